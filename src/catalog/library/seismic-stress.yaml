membrane_allowable:
  label: { en: Allowable general primary membrane stress in an earthquake, ja: 地震時の一次一般膜応力の許容応力 }
  params:
    level: { choices: [sd, ss], label: { en: Earthquake, ja: 地震動 } }
    S_y: &S_y { unit: MPa, label: { en: Yield strength, ja: 設計降伏点 } }
    S_u: &S_u { unit: MPa, label: { en: Tensile strength, ja: 設計引張強さ } }
    S: &S { unit: MPa, label: { en: Allowable tensile stress, ja: 許容引張応力 } }
    austenitic: &austenitic { type: boolean, label: { en: Austenitic or high-nickel, ja: オーステナイト系ステンレス鋼又は高ニッケル合金 } }
  unit: MPa
  formula: 'level == "ss" ? 0.6 * S_u : austenitic ? max(min(S_y, 0.6 * S_u), 1.2 * S) : min(S_y, 0.6 * S_u)'
  reference: JEAG 4601
  example: { args: '"sd", 150 [MPa], 440 [MPa], 137 [MPa], true', result: 164.4 MPa }

pipe_primary:
  label: { en: Primary stress of a class 2 or lower pipe, ja: クラス2以下の管の一次応力 }
  params:
    P: { unit: MPa, label: { en: Internal pressure, ja: 内圧 } }
    D_o: { unit: mm, label: { en: Outside diameter, ja: 外径 } }
    t: { unit: mm, label: { en: Wall thickness, ja: 厚さ } }
    i: { unit: 1, label: { en: Stress intensification factor, ja: 応力係数 } }
    M: { unit: kN*m, label: { en: Resultant moment, ja: 合成モーメント } }
    Z: { unit: mm^3, label: { en: Section modulus, ja: 断面係数 } }
  unit: MPa
  formula: pipe_pressure_stress(P, D_o, t) + 0.75 * max(i, 1.33) * M / Z
  reference: JEAG 4601
  example: { args: "2 [MPa], 200 [mm], 8 [mm], 1, 20 [kN*m], 200000 [mm^3]", result: 112.25 MPa }

pipe_allowable:
  label: { en: Allowable primary stress of a class 2 or lower pipe in an earthquake, ja: クラス2以下の管の地震時の一次応力の許容応力 }
  params:
    state: { choices: [iii, iv, b], label: { en: Allowable stress state, ja: 許容応力状態 } }
    austenitic: *austenitic
    S_y: *S_y
    S_u: *S_u
    S_h: *S
  unit: MPa
  formula: 'state == "iv" ? 0.9 * S_u : austenitic ? max(S_y, 1.2 * S_h) : S_y'
  reference: JEAG 4601
  example: { args: '"iv", false, 220 [MPa], 405 [MPa], 103 [MPa]', result: 364.5 MPa }
