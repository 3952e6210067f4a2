# The three-term energy solution of a tapered cylinder that ASME VIII-1 tabulates, in a shorter notation:
# m is the stiffness matrix, n its inverse, p, q and r the load vectors, k_1 and k_2 the constants set by the attached shell.
hub_F:
  label: { en: Flange hub factor F, ja: フランジのハブの係数 F }
  params: &params
    ratio: { unit: 1, label: { en: Thickness at the ring over that at the small end, ja: ハブの背面と先端の厚さの比 } }
    length: { unit: 1, label: { en: Hub length over its reference length, ja: ハブの長さと基準長さの比 } }
    attached: { type: boolean, label: { en: The hub is integral with the shell, ja: ハブが胴と一体 } }
  unit: 1
  workings: false
  where: &hub
    a: ratio - 1
    c: 43.68 * length^4
    s: (c / 4)^0.25
    m11: 1 / 3 + a / 12
    m12: 5 / 42 + 17 * a / 336
    m13: 1 / 210 + a / 360
    m22: 215 / 2772 + 51 * a / 1232 + (60 / 7 + 225 * a / 14 + 75 * a^2 / 7 + 5 * a^3 / 2) / c
    m23: 31 / 6930 + 128 * a / 45045 + (6 / 7 + 15 * a / 7 + 12 * a^2 / 7 + 5 * a^3 / 11) / c
    m33: 1 / 2925 + 71 * a / 300300 + (8 / 35 + 18 * a / 35 + 156 * a^2 / 385 + 6 * a^3 / 55) / c
    p1: 11 / 360 + 59 * a / 5040 + (1 + 3 * a) / c
    p2: 533 / 30240 + 653 * a / 73920 + (1 / 2 + 33 * a / 14 + 39 * a^2 / 28 + 25 * a^3 / 84) / c
    p3: 761 / 831600 + 937 * a / 1663200 + (1 / 35 + 6 * a / 35 + 11 * a^2 / 70 + 3 * a^3 / 70) / c
    q1: 1 / 90 + 5 * a / 1008 - (1 + a)^3 / c
    q2: 29 / 3780 + 3 * a / 704 - (1 / 2 + 33 * a / 14 + 81 * a^2 / 28 + 13 * a^3 / 12) / c
    q3: 197 / 415800 + 103 * a / 332640 - (1 / 35 + 6 * a / 35 + 17 * a^2 / 70 + a^3 / 10) / c
    r1: 1 / 120 + 17 * a / 5040 + 1 / c
    r2: 31 / 6048 + 1763 * a / 665280 + (1 / 2 + 6 * a / 7 + 15 * a^2 / 28 + 5 * a^3 / 42) / c
    r3: 233 / 831600 + 97 * a / 554400 + (1 / 35 + 3 * a / 35 + a^2 / 14 + 2 * a^3 / 105) / c
    det: m11 * (m22 * m33 - m23^2) + m12 * (m13 * m23 - m12 * m33) + m13 * (m12 * m23 - m13 * m22)
    n11: (m22 * m33 - m23^2) / det
    n12: (m13 * m23 - m12 * m33) / det
    n13: (m12 * m23 - m13 * m22) / det
    n22: (m11 * m33 - m13^2) / det
    n23: (m12 * m13 - m11 * m23) / det
    n33: (m11 * m22 - m12^2) / det
    u1: n11 * p1 + n12 * p2 + n13 * p3
    u2: n12 * p1 + n22 * p2 + n23 * p3
    u3: n13 * p1 + n23 * p2 + n33 * p3
    v1: n11 * q1 + n12 * q2 + n13 * q3
    v2: n12 * q1 + n22 * q2 + n23 * q3
    v3: n13 * q1 + n23 * q2 + n33 * q3
    w1: n11 * r1 + n12 * r2 + n13 * r3
    w2: n12 * r1 + n22 * r2 + n23 * r3
    w3: n13 * r1 + n23 * r2 + n33 * r3
    a11: u2 - (1 + s) * u1 - 5 / 12 - 1 / (2 * s)
    a12: w2 - (1 + s) * w1 - 1 / 12
    a21: 1.5 * a + s^3 * u1 - s / 2
    a22: 1 / 2 + s^3 * w1
    b1: 1 / 12 + (1 + s) * v1 - v2
    b2: "-(s^3) * v1"
    k_1: "attached ? (b1 * a22 - a12 * b2) / (a11 * a22 - a12 * a21) : 0"
    k_2: "attached ? (a11 * b2 - a21 * b1) / (a11 * a22 - a12 * a21) : 0"
    e1: u1 * k_1 + v1 + w1 * k_2
    e2: u2 * k_1 + v2 + w2 * k_2
    e3: u3 * k_1 + v3 + w3 * k_2
    k_theta: 1 / 4 + k_1 / 4 + k_2 / 12 - e1 - 1.5 * e2 - e3 / 5
    k_Q: 1 / 40 + a / 72 + k_1 * (7 / 120 + a / 36 + 3 * a / c) + k_2 * (1 / 60 + a / 120 + 1 / c) - e1 * (1 / 2 + a / 6) - e2 * (1 / 4 + 11 * a / 84) - e3 * (1 / 70 + a / 105)
  formula: k_Q * c / ((c / 2.73)^0.25 * (1 + a)^3)
  valid: &range
    - require: 1 <= ratio <= 5 and 0.05 <= length <= 2
      message:
        en: The hub factors hold for a thickness ratio of 1 to 5 and a length ratio of 0.05 to 2.
        ja: ハブの係数の適用範囲は、厚さの比 1〜5、長さの比 0.05〜2 です。
  reference: &table { en: "ASME VIII-1, table 2-7.1", ja: ASME VIII-1 表 2-7.1 }
  example: { args: "2, 0.5, true", result: 0.825662 }

hub_V:
  label: { en: Flange hub factor V, ja: フランジのハブの係数 V }
  params: *params
  unit: 1
  workings: false
  where: *hub
  formula: k_theta * (c / 2.73)^0.25 / (1 + a)^3
  valid: *range
  reference: *table
  example: { args: "2, 0.5, false", result: 0.917693 }

hub_f:
  label: { en: Hub stress correction factor, ja: ハブ応力修正係数 }
  params: *params
  unit: 1
  workings: false
  where: *hub
  formula: max(1, k_1 / (1 + a))
  valid: *range
  reference: *table
  example: { args: "2, 0.5, true", result: 1.22607 }
