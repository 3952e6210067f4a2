t_tube:
  label: { en: Thickness of a pipe for internal pressure, ja: 内圧に対する管の必要厚さ }
  params:
    P: &P { unit: MPa, label: { en: Internal pressure, ja: 内圧 } }
    D: &D_o { unit: mm, label: { en: Outside diameter, ja: 外径 } }
    S_e: &S_e { unit: MPa, label: { en: Allowable stress times joint efficiency, ja: 許容引張応力と継手効率の積 } }
  unit: mm
  formula: P * D / (2 * S_e + 0.8 * P)
  reference: { en: "容器等の材料及び構造に関する設計方針, Art. 14.1", ja: 容器等の材料及び構造に関する設計方針 第14条 }
  example: { args: "1 [MPa], 1004 [mm], 100 [MPa]", result: 5 mm }

t_sphere_thick:
  label: { en: Thickness of a thick sphere for internal pressure, ja: 内圧に対する厚肉の球の必要厚さ }
  params:
    P: *P
    R: { unit: mm, label: { en: Inside radius, ja: 内半径 } }
    S_e: *S_e
  unit: mm
  formula: R * ((2 * (S_e + P) / (2 * S_e - P))^(1/3) - 1)
  valid:
    - require: P < 2 * S_e
      message: { en: No thickness can hold this pressure., ja: 圧力が高すぎて、必要厚さが求まりません。 }
  reference: &shells { en: "容器等の材料及び構造に関する設計方針, Art. 7.3", ja: 容器等の材料及び構造に関する設計方針 第7条 }
  example: { args: "140 [MPa], 50 [mm], 100 [MPa]", result: 50 mm }

t_external:
  label: { en: Thickness of a cylinder for external pressure, ja: 外圧に対する円筒の必要厚さ }
  params:
    P_e: { unit: MPa, label: { en: External pressure, ja: 外圧 } }
    D: *D_o
    t: &t { unit: mm, label: { en: Actual thickness, ja: 実際の厚さ } }
    B: &B { unit: MPa, label: { en: Chart stress, ja: 外圧チャートの値 B } }
    S_2: { unit: MPa, label: { en: Stress limit of a thick wall, ja: 厚肉の場合の許容応力 } }
  unit: mm
  formula: "t <= 0.1 * D ? 3 * P_e * D / (4 * B) : max(D * (P_e / B + 0.0833) / 2.167, D / 2 * (1 - sqrt(1 - 2 * P_e / S_2)))"
  valid:
    - require: t <= 0.1 * D or 2 * P_e < S_2
      message: { en: This external pressure yields even a solid section., ja: 外圧が大きすぎ、必要厚さが求まりません。 }
  reference: *shells
  example: { args: "0.1 [MPa], 1600 [mm], 10 [mm], 30 [MPa], 140 [MPa]", result: 4 mm }

# The greater of the long tube's strain and Windenburg and Trilling's, within the bounds of the chart.
buckling_strain:
  label: { en: Buckling strain of a cylinder (chart value A), ja: 円筒の座屈ひずみ（外圧チャートの値 A） }
  params:
    t: *t
    D: *D_o
    l: { unit: mm, label: { en: Length between stiffeners, ja: 強め輪間の有効長さ } }
  unit: 1
  where:
    lambda: min(50, max(0.05, l / D))
    A_long: 1.1 * (t / D)^2
    A_short: 1.3 * (t / D)^1.5 / max(lambda - 0.45 * sqrt(t / D), 0.001)
  formula: min(0.1, max(A_long, A_short))
  reference:
    en: 容器等の材料及び構造に関する設計方針, notes to the external pressure charts
    ja: 容器等の材料及び構造に関する設計方針 外圧チャートの備考
  example: { args: "10 [mm], 1000 [mm], 2045 [mm]", result: 0.00065 }

# The 15 % allows for reading a chart.
chart_stress:
  label: { en: "Chart stress B, bounded by elastic buckling", ja: 弾性座屈で制限した外圧チャートの値 B }
  params:
    B: *B
    B_el: { unit: MPa, label: { en: Its elastic value, ja: 弾性域の B } }
  unit: MPa
  formula: "B <= 1.15 * B_el ? B : B_el"
  example: { args: "60 [MPa], 50 [MPa]", result: 50 MPa }

knuckle_factor:
  label: { en: Shape factor of a knuckle, ja: すみの丸みの形状による係数 }
  params:
    R: { unit: mm, label: { en: Crown radius, ja: 中央部の半径 } }
    r: { unit: mm, label: { en: Knuckle radius, ja: すみの丸みの半径 } }
  unit: 1
  formula: (3 + sqrt(R / r)) / 4
  reference: &heads { en: "容器等の材料及び構造に関する設計方針, Art. 8.2", ja: 容器等の材料及び構造に関する設計方針 第8条 }
  example: { args: "1600 [mm], 100 [mm]", result: 1.75 }

crown_factor:
  label: { en: Equivalent crown radius of an ellipsoid over its major axis, ja: 半だ円形鏡板の等価半径と長径の比 }
  params:
    x: { unit: 1, label: { en: Axis ratio, ja: 長径と短径の比 } }
  unit: 1
  formula: >-
    interp(x, [1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.2, 2.4, 2.6, 2.8, 3.0],
    [0.50, 0.57, 0.65, 0.73, 0.81, 0.90, 0.99, 1.08, 1.18, 1.27, 1.36])
  reference: *heads
  example: { args: "2.1", result: 0.945 }

plate_minimum:
  label: { en: Least thickness of a shell plate, ja: 胴板の規格上必要な厚さ }
  params:
    steel: { type: choice, choices: [carbon, other], label: { en: Material class, ja: 材料の区分 } }
  unit: mm
  formula: 'steel == "carbon" ? 3 [mm] : 1.5 [mm]'
  reference: *shells
  example: { args: '"carbon"', result: 3 mm }

span_factor:
  label: { en: Shape constant of a non-circular plate, ja: 円形以外の平板の形状による定数 }
  params:
    d: { unit: mm, label: { en: Short span, ja: 最小スパン } }
    D: { unit: mm, label: { en: Long span, ja: 最大スパン } }
  unit: 1
  formula: min(2.5, 3.4 - 2.4 * d / D)
  valid:
    - require: d <= D
      message: { en: The short span exceeds the long one., ja: 最小スパンが最大スパンを超えています。 }
  reference: { en: "容器等の材料及び構造に関する設計方針, Art. 8-2.1", ja: 容器等の材料及び構造に関する設計方針 第8条の2 }
  example: { args: "400 [mm], 800 [mm]", result: 2.2 }
