clamp:
  label: { en: A value kept between two bounds, ja: 上下限で制限した値 }
  params:
    x: { type: number, label: { en: Value, ja: 値 } }
    low: { type: number, label: { en: Lower bound, ja: 下限 } }
    high: { type: number, label: { en: Upper bound, ja: 上限 } }
  formula: min(max(x, low), high)
  valid:
    - require: low <= high
      message: { en: The lower bound lies above the upper one., ja: 下限が上限を超えています。 }
  example: { args: "5 [mm], 1 [mm], 3 [mm]", result: 3 mm }
