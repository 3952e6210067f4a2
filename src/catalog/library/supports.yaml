bolt_shank_area:
  label: { en: Area of a bolt's shank, ja: ボルトの軸断面積 }
  params:
    d: { unit: mm, label: { en: Nominal diameter, ja: 呼び径 } }
  unit: mm^2
  formula: pi / 4 * d^2
  reference: { en: Geometry, ja: 幾何学 }
  example: { args: "20 [mm]", result: 314.1593 mm^2 }

support_F:
  label: { en: "Reference strength of a support, F or F*", ja: 支持構造物の基準強度（F 又は F*） }
  params:
    S_y: { unit: MPa, label: { en: Yield strength, ja: 設計降伏点 } }
    S_u: { unit: MPa, label: { en: Tensile strength, ja: 設計引張強さ } }
    k: { unit: 1, label: { en: "1 for F, 1.2 for F*", ja: F は 1、F* は 1.2 } }
  unit: MPa
  formula: min(k * S_y, 0.7 * S_u)
  reference: JSME S NC1-2005/2007 SSB-3121
  example: { args: "245 [MPa], 400 [MPa], 1.2", result: 280 MPa }

support_f_t:
  label: { en: Allowable tension of a support member in an earthquake, ja: 支持構造物の地震時の許容引張応力 }
  params: &strength
    F: { unit: MPa, label: { en: Reference strength, ja: 基準強度 } }
  unit: MPa
  formula: F / 1.5 * 1.5
  reference: JSME S NC1-2005/2007 SSB-3121.1
  example: { args: "280 [MPa]", result: 280 MPa }

support_f_s:
  label: { en: "Allowable shear of a member, weld or bolt in an earthquake", ja: 部材・溶接部・ボルトの地震時の許容せん断応力 }
  params: *strength
  unit: MPa
  formula: F / (1.5 * sqrt(3)) * 1.5
  reference: JSME S NC1-2005/2007 SSB-3121.1, SSB-3131
  example: { args: "280 [MPa]", result: 161.6581 MPa }

bolt_f_to:
  label: { en: Allowable stress of a bolt in tension alone, ja: 引張力のみを受けるボルトの許容引張応力 }
  params: *strength
  unit: MPa
  formula: F / 2 * 1.5
  reference: JSME S NC1-2005/2007 SSB-3131
  example: { args: "280 [MPa]", result: 210 MPa }

bolt_f_ts:
  label: { en: Allowable tension of a bolt that also carries shear, ja: 引張力とせん断力を同時に受けるボルトの許容引張応力 }
  params:
    f_to: { unit: MPa, label: { en: Allowable stress in tension alone, ja: 引張力のみを受けるときの許容引張応力 } }
    tau: { unit: MPa, label: { en: Shear stress, ja: せん断応力 } }
  unit: MPa
  formula: max(min(1.4 * f_to - 1.6 * tau, f_to), 0)
  valid:
    - require: tau >= 0
      message: { en: Give the magnitude of the shear stress., ja: せん断応力は絶対値で与えてください。 }
  reference: JSME S NC1-2005/2007 SSB-3133
  example: { args: "210 [MPa], 100 [MPa]", result: 134 MPa }

rotor_coefficient:
  label: { en: Seismic coefficient of a rotor's vibration, ja: 回転体振動による震度 }
  params:
    H_p: { unit: mm, label: { en: "Amplitude, peak to peak", ja: 予想最大両振幅 } }
    N_r: &speed { unit: rpm, label: { en: Speed of rotation, ja: 回転速度 } }
  unit: 1
  formula: H_p / 2 * (2 * pi * N_r)^2 / standard_gravity()
  reference: { en: Peak acceleration of a harmonic vibration, ja: 調和振動の最大加速度 }
  example: { args: "0.06 [mm], 1500 [rpm]", result: 0.07548159 }

rotor_torque:
  label: { en: Torque of a motor, ja: 回転により作用するモーメント }
  params:
    P_m: { unit: kW, label: { en: Motor output, ja: 原動機出力 } }
    N_r: *speed
  unit: N*m
  formula: P_m / (2 * pi * N_r)
  valid:
    - require: N_r > 0
      message: { en: The speed must be above zero., ja: 回転速度は 0 より大きくしてください。 }
  reference: { en: Power over angular speed, ja: 動力と角速度の関係 }
  example: { args: "55 [kW], 1500 [rpm]", result: 350.1409 N*m }
