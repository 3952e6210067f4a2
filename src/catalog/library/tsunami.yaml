tsunami_pressure:
  label: { en: Tsunami wave pressure at the ground, ja: 地表面での津波波圧 }
  params:
    a: { unit: 1, label: { en: Depth coefficient, ja: 水深係数 } }
    rho: { unit: kg/m^3, label: { en: Density of sea water, ja: 海水の密度 } }
    h: { unit: m, label: { en: Design inundation depth, ja: 設計浸水深 } }
  unit: kPa
  formula: a * rho * standard_gravity() * h
  valid:
    - require: h >= 0
      message: { en: The inundation depth cannot be negative., ja: 浸水深は 0 以上にしてください。 }
  reference: { en: Interim guideline for tsunami evacuation buildings, ja: 津波避難ビル等の構造上の要件に係る暫定指針 }
  example: { args: "3, 1030 [kg/m^3], 10 [m]", result: 303.0255 kPa }

debris_impact:
  label: { en: Impact of floating debris, ja: 漂流物衝突荷重 }
  params:
    m_d: { unit: t, label: { en: Mass of the debris, ja: 漂流物の質量 } }
    v: { unit: m/s, label: { en: Surface velocity, ja: 表面流速 } }
  unit: kN
  formula: 0.1 [s/m] * m_d * standard_gravity() * v
  valid:
    - require: v >= 0
      message: { en: Give the magnitude of the velocity., ja: 流速は絶対値で与えてください。 }
  reference: { en: "Specifications for Highway Bridges, I and IV", ja: 道路橋示方書 I・IV }
  example: { args: "100 [t], 20 [m/s]", result: 1961.33 kN }
