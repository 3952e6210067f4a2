standard_gravity:
  label: { en: Standard acceleration of gravity, ja: 標準重力加速度 }
  unit: m/s^2
  formula: 9.80665 [m/s^2]
  reference: ISO 80000-3
  example: { args: "", result: 980.665 gal }

westergaard_pressure:
  label: { en: Westergaard's hydrodynamic pressure, ja: Westergaard の動水圧 }
  params:
    c: { unit: 1, label: { en: Narrow-channel factor, ja: 補正係数 } }
    K_h: &K_h { unit: 1, label: { en: Horizontal seismic coefficient, ja: 設計水平震度 } }
    gamma_w: { unit: kN/m^3, label: { en: Unit weight of water, ja: 水の単位体積重量 } }
    H: { unit: m, label: { en: Water depth, ja: 水深 } }
    y: { unit: m, label: { en: Depth of the point, ja: 水面からの深さ } }
  unit: kN/m^2
  formula: 7 / 8 * c * K_h * gamma_w * sqrt(H * y)
  valid:
    - require: 0 <= y <= H
      message: { en: The point must lie between the surface and the bottom., ja: 着目点は水面と水底の間にしてください。 }
  reference: { en: "Technical Standards for Port and Harbour Facilities in Japan, 2007", ja: 港湾の施設の技術上の基準・同解説（2007） }
  example: { args: "1, 1, 10 [kN/m^3], 20.73 [m], 17.768571 [m]", result: 167.932 kN/m^2 }

seismic_load_factor:
  label: { en: Weight and earthquake as a multiple of the weight, ja: 自重と地震力の荷重倍率 }
  params:
    combine: { choices: [sum, vector], label: { en: Absolute sum or resultant, ja: 絶対値和かベクトル合成か } }
    K_h: *K_h
    K_v: { unit: 1, label: { en: Vertical seismic coefficient, ja: 設計鉛直震度 } }
  unit: 1
  formula: 'combine == "sum" ? 1 + sqrt(K_h^2 + K_v^2) : sqrt((1 + K_v)^2 + K_h^2)'
  reference: { en: Statics, ja: 静力学 }
  example: { args: '"sum", 0.8, 0.6', result: 2 }
