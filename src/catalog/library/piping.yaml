pipe_pressure_stress:
  label: { en: Axial stress of a closed pipe under pressure, ja: 内圧による管の軸方向応力 }
  params: &pipe
    P: { unit: MPa, label: { en: Internal pressure, ja: 内圧 } }
    D_o: { unit: mm, label: { en: Outside diameter, ja: 外径 } }
    t: { unit: mm, label: { en: Wall thickness, ja: 厚さ } }
  unit: MPa
  formula: P * D_o / (4 * t)
  reference: { en: Usual form of piping codes, ja: 配管規格の慣用式 }
  example: { args: "0.97 [MPa], 114.3 [mm], 6 [mm]", result: 4.619625 MPa }

pipe_hoop_stress:
  label: { en: Hoop stress of a pipe under pressure, ja: 内圧による管の周方向応力 }
  params: *pipe
  unit: MPa
  formula: P * (D_o - 0.8 * t) / (2 * t)
  reference: { en: Wall-thickness rule of piping codes, ja: 配管規格の必要厚さの式 }
  example: { args: "1 [MPa], 104 [mm], 5 [mm]", result: 10 MPa }

span_by_moment:
  label: { en: Span at an allowable moment, ja: 許容モーメントによる支持間隔 }
  params:
    M_a: { unit: N*m, label: { en: Allowable moment, ja: 許容曲げモーメント } }
    k_M: { unit: 1, label: { en: Moment coefficient, ja: 曲げモーメント係数 } }
    w: &w { unit: N/m, label: { en: Uniform load, ja: 等分布荷重 } }
  unit: mm
  formula: sqrt(M_a / (k_M * w))
  valid:
    - require: M_a >= 0
      message: { en: No moment is left for the span to carry., ja: 許容曲げモーメントが負のため、支持間隔が求まりません。 }
  reference: &beam { en: Beam theory, ja: はり理論 }
  example: { args: "2 [kN*m], 1 / 8, 1 [kN/m]", result: 4 m }

span_by_frequency:
  label: { en: Span at a first natural frequency, ja: 固有振動数による支持間隔 }
  params:
    lambda_1: { unit: 1, label: { en: Frequency coefficient, ja: 振動数係数 } }
    f: { unit: Hz, label: { en: Natural frequency, ja: 固有振動数 } }
    EI: &EI { unit: N*m^2, label: { en: Bending stiffness, ja: 曲げ剛性 } }
    m: { unit: kg/m, label: { en: Mass per length, ja: 単位長さ当たり質量 } }
  unit: mm
  formula: lambda_1 * sqrt(sqrt(EI / m) / (2 * pi * f))
  reference: *beam
  example: { args: "pi, 20 [Hz], 160000 [N*m^2], 100 [kg/m]", result: 1.772454 m }

span_by_deflection:
  label: { en: Span at an allowable sag, ja: たわみによる支持間隔 }
  params:
    delta: { unit: mm, label: { en: Allowable sag, ja: 許容たわみ } }
    k_delta: { unit: 1, label: { en: Deflection coefficient, ja: たわみ係数 } }
    EI: *EI
    w: *w
  unit: mm
  formula: (delta * EI / (k_delta * w))^(1/4)
  reference: *beam
  example: { args: "10 [mm], 1 / 8, 200000 [N*m^2], 1 [kN/m]", result: 2 m }
