mass_span_ratio:
  label: { en: Span ratio with a mass at mid-span, ja: 集中質量がある場合の支持間隔比 }
  params:
    mu: { unit: 1, label: { en: Mass over that of the straight span, ja: 直管部の質量に対する集中質量の比 } }
  unit: 1
  formula: sqrt(1 + mu^2) - mu
  valid:
    - require: mu >= 0
      message: { en: The mass ratio cannot be negative., ja: 質量比は 0 以上にしてください。 }
  reference: { en: Beam theory, ja: はり理論 }
  example: { args: "1", result: 0.4142136 }
