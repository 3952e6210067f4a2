mises_plane:
  label: { en: Equivalent stress in a plane, ja: 平面応力の組合せ応力 }
  params:
    sigma_x: { unit: MPa, label: { en: Normal stress along x, ja: x 方向の垂直応力 } }
    sigma_y: { unit: MPa, label: { en: Normal stress along y, ja: y 方向の垂直応力 } }
    tau: { unit: MPa, label: { en: Shear stress, ja: せん断応力 } }
  unit: MPa
  formula: sqrt(sigma_x^2 + sigma_y^2 - sigma_x * sigma_y + 3 * tau^2)
  reference: { en: Von Mises' criterion, ja: von Mises の降伏条件 }
  example: { args: "80 [MPa], 30 [MPa], 40 [MPa]", result: 98.48858 MPa }

critical_slenderness:
  label: { en: Limiting slenderness of a steel column, ja: 限界細長比 }
  params:
    E: { unit: MPa, label: { en: Young's modulus, ja: ヤング係数 } }
    F: &F { unit: MPa, label: { en: Reference strength, ja: 基準強度 } }
  unit: 1
  formula: sqrt(pi^2 * E / (0.6 * F))
  reference: &aij { en: "AIJ Design Standard for Steel Structures, 5.1", ja: 日本建築学会 鋼構造設計規準 5.1 }
  example: { args: "205 [GPa], 235 [MPa]", result: 119.7891 }

column_allowable:
  label: { en: Long-term allowable compression of a steel column, ja: 長期許容圧縮応力度 }
  params:
    lambda: { unit: 1, label: { en: Slenderness, ja: 細長比 } }
    Lambda: { unit: 1, label: { en: Limiting slenderness, ja: 限界細長比 } }
    F: *F
  unit: MPa
  formula: >-
    lambda <= Lambda ? (1 - 0.4 * (lambda / Lambda)^2) * F / (1.5 + 2 / 3 * (lambda / Lambda)^2)
    : 0.277 * F * (Lambda / lambda)^2
  valid:
    - require: lambda >= 0
      message: { en: The slenderness cannot be negative., ja: 細長比は 0 以上にしてください。 }
  reference: *aij
  example: { args: "60, 120, 235 [MPa]", result: 126.9 MPa }
