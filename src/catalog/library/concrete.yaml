tie_ratio:
  label: { en: Ratio of shear reinforcement, ja: せん断補強筋比 }
  params:
    a_w: { unit: mm^2, label: { en: Area of the ties in one spacing, ja: 一組のせん断補強筋の断面積 } }
    b: { unit: mm, label: { en: Width, ja: 断面の幅 } }
    s: { unit: mm, label: { en: Spacing, ja: 間隔 } }
  formula: a_w / (b * s)
  reference: { en: Definition, ja: 定義 }
  example: { args: "1275 [mm^2], 1000 [mm], 200 [mm]", result: "0.006375" }

shear_span_ratio:
  label: { en: Shear span ratio, ja: せん断スパン比 }
  params:
    M: { unit: kN*m, label: { en: Moment, ja: 曲げモーメント } }
    Q: { unit: kN, label: { en: Shear force, ja: せん断力 } }
    d: { unit: mm, label: { en: Effective depth, ja: 有効せい } }
  formula: abs(M) / (Q * d)
  valid:
    - require: Q > 0
      message: { en: The shear force must be above zero., ja: せん断力は 0 より大きくしてください。 }
  reference: { en: AIJ RC standard, ja: 日本建築学会 RC規準 }
  example: { args: "3400 [kN*m], 2781 [kN], 1400 [mm]", result: "0.873273" }

root_strength:
  label: { en: Root of a strength in an empirical formula, ja: 実験式に用いる強度の平方根 }
  params:
    f: { unit: N/mm^2, label: { en: Strength, ja: 強度 } }
  unit: N/mm^2
  formula: sqrt(f / 1 [N/mm^2]) * 1 [N/mm^2]
  valid:
    - require: f >= 0
      message: { en: The strength must not be negative., ja: 強度は 0 以上にしてください。 }
  example: { args: "22.1 [N/mm^2]", result: 4.701064 N/mm^2 }

segment_G:
  label: { en: First moment of a circular segment about its chord, ja: 弓形の弦に関する断面一次モーメント }
  params: &segment
    R: { unit: mm, label: { en: Radius, ja: 半径 } }
    y: { unit: mm, label: { en: Distance from the centre to the chord, ja: 中心から弦までの距離 } }
  where: &half-angle
    w: acos(min(y / R, 1))
  unit: mm^3
  formula: R^3 / 3 * (sin(w) * (2 + cos(w)^2) - 3 * w * cos(w))
  valid: &chord
    - require: R > 0 and y >= -R
      message:
        en: The radius must be above zero, and the distance to the chord at least minus the radius.
        ja: 半径は 0 より大きく、弦までの距離は半径の −1 倍以上にしてください。
  reference: { en: Geometry, ja: 幾何学 }
  example: { args: "300 [mm], 0 [mm]", result: 18000000 mm^3 }

segment_I:
  label: { en: Second moment of a circular segment about its chord, ja: 弓形の弦に関する断面二次モーメント }
  params: *segment
  where: *half-angle
  unit: mm^4
  formula: R^4 * (w * (1 / 4 + cos(w)^2) - sin(w) * cos(w) * (5 / 4 - sin(w)^2 / 6))
  valid: *chord
  reference: { en: Geometry, ja: 幾何学 }
  example: { args: "100 [mm], 0 [mm]", result: 39269908 mm^4 }
