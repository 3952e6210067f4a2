strength_at:
  label: { en: Design strength at a temperature, ja: 各温度における設計強度 }
  params:
    T: { unit: degC, label: { en: Temperature, ja: 温度 } }
    T_i: { unit: degC, list: true, label: { en: "Temperatures of the table, rising", ja: 表の温度（昇順） } }
    S_i: { unit: MPa, list: true, label: { en: Strengths of the table, ja: 表の強度 } }
  unit: MPa
  formula: interp(max(T, min(T_i)), T_i, S_i)
  valid:
    - require: T >= -30 [degC]
      message:
        en: The table starts at −30 °C. Type the strength at this temperature.
        ja: 表の値は −30℃ からです。この温度での強度を入力してください。
    - require: T <= max(T_i)
      message:
        en: The table does not give this strength at so high a temperature. Type it.
        ja: この温度での値は表にありません。強度を直接入力してください。
  reference: { en: Linear interpolation, ja: 比例法 }
  example: { args: "50 [degC], [40 [degC], 75 [degC]], [205 [MPa], 183 [MPa]]", result: 198.7143 MPa }
