t_cylinder:
  label: { en: Thickness of a cylinder for internal pressure, ja: 内圧に対する円筒の必要厚さ }
  params:
    P: &P { unit: MPa, label: { en: Internal pressure, ja: 内圧 } }
    D: { unit: mm, label: { en: Inside diameter, ja: 内径 } }
    S_e: &S_e { unit: MPa, label: { en: Allowable stress times joint efficiency, ja: 許容引張応力と継手効率の積 } }
  unit: mm
  formula: P * D / (2 * S_e - 1.2 * P)
  valid:
    - require: 1.2 * P < 2 * S_e
      message: &too-high { en: No thickness can hold this pressure., ja: 圧力が高すぎて、必要厚さが求まりません。 }
  reference: &rule { en: "容器等の材料及び構造に関する設計方針, Art. 7.3.2", ja: 容器等の材料及び構造に関する設計方針 第7条 }
  example: { args: "1 [MPa], 1988 [mm], 100 [MPa]", result: 10 mm }

t_sphere:
  label: { en: Thickness of a sphere for internal pressure, ja: 内圧に対する球の必要厚さ }
  params:
    P: *P
    R: { unit: mm, label: { en: Inside radius, ja: 内半径 } }
    S_e: *S_e
  unit: mm
  formula: P * R / (2 * S_e - 0.2 * P)
  valid:
    - require: 0.2 * P < 2 * S_e
      message: *too-high
  reference: *rule
  example: { args: "1 [MPa], 999 [mm], 100 [MPa]", result: 5 mm }

bellows_movement_stress:
  label: { en: Stress in a bellows from axial movement, ja: 伸縮による伸縮継手の応力 }
  params:
    E: { unit: MPa, label: { en: Young's modulus, ja: 縦弾性係数 } }
    t: &t { unit: mm, label: { en: Thickness of one ply, ja: 一層の板の厚さ } }
    delta: { unit: mm, label: { en: Total axial movement, ja: 全伸縮量 } }
    n: { unit: 1, label: { en: Twice the number of convolutions, ja: 波数の2倍 } }
    b: { unit: mm, label: { en: Half the pitch, ja: 波のピッチの1/2 } }
    h: &h { unit: mm, label: { en: Height of a convolution, ja: 波の高さ } }
  unit: MPa
  formula: 1.5 * E * t * delta / (n * sqrt(b * h^3))
  valid:
    - require: delta >= 0
      message: { en: Give the magnitude of the movement., ja: 伸縮量は絶対値で与えてください。 }
  reference: &bellows { en: "容器等の材料及び構造に関する設計方針, Art. 15-3.2", ja: 容器等の材料及び構造に関する設計方針 第15条の3 }
  example: { args: "200 [GPa], 1 [mm], 10 [mm], 10, 16 [mm], 25 [mm]", result: 600 MPa }

bellows_pressure_stress:
  label: { en: Stress in a bellows from pressure, ja: 圧力による伸縮継手の応力 }
  params:
    P: *P
    h: *h
    t: *t
    c: { unit: 1, label: { en: Number of plies, ja: 層数 } }
    rings: { type: boolean, label: { en: Has equalising rings, ja: 調整リングの有無 } }
  unit: MPa
  formula: "rings ? P * h / (t * c) : P * h^2 / (2 * t^2 * c)"
  reference: *bellows
  example: { args: "0.3 [MPa], 35 [mm], 1 [mm], 1, false", result: 183.75 MPa }
