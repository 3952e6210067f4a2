fatigue_life:
  label: { en: Allowable cycles on a design fatigue curve, ja: 設計疲労線図による許容繰返し回数 }
  params:
    S_a: { unit: MPa, label: { en: Stress amplitude, ja: 繰返しピーク応力強さ } }
    S: { unit: MPa, list: true, label: { en: Amplitudes of the curve, ja: 線図の繰返しピーク応力強さ } }
    N: { unit: 1, list: true, label: { en: Cycles of the curve, ja: 線図の許容繰返し回数 } }
  unit: 1
  where:
    i: interval(S_a, S)
    m_f: ln(at(N, i) / at(N, i + 1)) / ln(at(S, i + 1) / at(S, i))
  formula: >-
    S_a <= at(S, 1) ? at(N, 1)
    : at(N, i + 1) * (at(S, i + 1) / S_a)^m_f
  valid:
    - require: count(S) >= 2 and all(S > previous(S, 0) and 0 < N < previous(N, 2 * N))
      message:
        en: The fatigue curve needs at least two rows, with the amplitude rising and the cycles falling.
        ja: 設計疲労線図には、応力が増加し繰返し回数が減少する 2 行以上が必要です。
    - require: S_a <= max(S)
      message:
        en: The stress amplitude is beyond the fatigue curve.
        ja: 繰返しピーク応力強さが設計疲労線図の範囲を超えています。
  reference: { en: Interpolation on logarithmic axes, ja: 両対数補間 }
  example: { args: "200 [MPa], [100 [MPa], 400 [MPa]], [1e6, 1e4]", result: 100000 }

k_e_jsme:
  label: { en: Factor of the simplified elastic-plastic analysis, ja: 簡易弾塑性解析の割増し係数 }
  params:
    S_n: { unit: MPa, label: { en: Primary plus secondary stress range, ja: 一次＋二次応力 } }
    S_p: { unit: MPa, label: { en: Peak stress range, ja: ピーク応力 } }
    S_m: { unit: MPa, label: { en: Design stress intensity, ja: 設計応力強さ } }
    q: { unit: 1, label: { en: Material constant q, ja: 材料定数 q } }
    A_0: { unit: 1, label: { en: Material constant A0, ja: 材料定数 A0 } }
    B_0: { unit: 1, label: { en: Material constant B0, ja: 材料定数 B0 } }
  unit: 1
  where:
    r_n: S_n / (3 * S_m)
    K_p: max(1, S_p / S_n)
    b_e: q + A_0 / K_p - 1
    c_e: A_0 * (1 - 1 / K_p)
    a_e: c_e + (q - 1) - 2 * sqrt(c_e * (q - 1))
    r_e: >-
      K_p < B_0 ? (b_e - sqrt(b_e^2 - 4 * A_0 * (q - 1))) / (2 * A_0)
      : ((q - 1) - sqrt(c_e * (q - 1))) / a_e
  formula: >-
    r_n < 1 ? 1
    : r_n >= r_e ? 1 + (q - 1) * (1 - 1 / r_n)
    : K_p < B_0 ? 1 + A_0 * (r_n - 1 / K_p)
    : a_e * r_n + c_e + 1 - a_e
  reference: JSME S NC1-2005/2007 PPB-3536
  example: { args: "600 [MPa], 600 [MPa], 100 [MPa], 3.1, 0.7, 2.15", result: 2.05 }
