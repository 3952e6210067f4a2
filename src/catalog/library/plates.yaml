plate_rigidity:
  label: { en: Flexural rigidity of a plate, ja: 板剛度 }
  params:
    E: { unit: N/mm^2, label: { en: Young's modulus, ja: ヤング係数 } }
    t: { unit: mm, label: { en: Thickness, ja: 板厚 } }
    nu: &nu { unit: 1, label: { en: Poisson's ratio, ja: ポアソン比 } }
  unit: kN*mm
  formula: E * t^3 / (12 * (1 - nu^2))
  valid:
    - require: -1 < nu <= 0.5
      message: { en: Poisson's ratio cannot exceed 0.5., ja: ポアソン比は 0.5 以下にしてください。 }
  reference: { en: Kirchhoff plate theory, ja: キルヒホッフの板理論 }
  example: { args: "200000 [N/mm^2], 40 [mm], 0.3", result: 1172161 kN*mm }

annular_kappa:
  label: { en: Coefficient of an annular plate, ja: 有孔円板の係数 }
  params:
    fixed: &fixed { type: boolean, label: { en: The held edge is fixed and not simply supported, ja: 支持縁が固定（単純支持でない） } }
    ring: &ring { type: boolean, label: { en: A line load on the free edge and not a pressure, ja: 自由縁の線荷重（等分布荷重でない） } }
    beta: &beta { unit: 1, label: { en: Radius of the free edge over that of the held edge, ja: 自由縁と支持縁の半径比 } }
    nu: *nu
  unit: 1
  formula: >-
    fixed and not ring ? beta^2 * (((1 - nu) * beta^2 + (1 + nu) * (1 + 4 * beta^2 * ln(beta))) / (1 - nu + (1 + nu) * beta^2))
    : not ring ? beta^2 * (3 + nu + 4 * (1 + nu) * beta^2 * ln(beta) / (1 - beta^2))
    : fixed ? beta^2 * ((1 + (1 + nu) * ln(beta)) / (1 - nu + (1 + nu) * beta^2))
    : beta^2 * ln(beta) / (1 - beta^2)
  valid:
    - require: beta > 0 and beta != 1
      message: { en: The two radii must differ and be above zero., ja: 二つの半径は正で、互いに異なる値にしてください。 }
  reference: &jsce { en: "JSCE, Structural Mechanics Handbook, 1986", ja: 土木学会 構造力学公式集（1986） }
  example: { args: "true, false, 0.61039, 0.3", result: 0.19013 }

annular_radial_moment:
  label: { en: Radial moment factor of an annular plate, ja: 有孔円板の半径方向モーメント係数 }
  params: &moment
    fixed: *fixed
    ring: *ring
    beta: *beta
    nu: *nu
    kappa: &kappa { unit: 1, label: { en: Coefficient of the plate, ja: 有孔円板の係数 } }
    rho: { unit: 1, label: { en: Radius of the point over that of the held edge, ja: 着目点と支持縁の半径比 } }
  unit: 1
  formula: >-
    fixed and not ring ? (1 + nu) * (1 - kappa) + 4 * beta^2 - (3 + nu) * rho^2 - (1 - nu) * kappa / rho^2 + 4 * beta^2 * (1 + nu) * ln(rho)
    : not ring ? (3 + nu) * (1 - rho^2) + kappa * (1 - 1 / rho^2) + 4 * (1 + nu) * beta^2 * ln(rho)
    : fixed ? -1 + (1 + nu) * kappa + (1 - nu) * kappa / rho^2 - (1 + nu) * ln(rho)
    : (1 + nu) * (kappa * (1 / rho^2 - 1) - ln(rho))
  reference: *jsce
  example: { args: "true, false, 0.5, 0.3, 0.2, 1", result: -1.40000 }

annular_hoop_moment:
  label: { en: Hoop moment factor of an annular plate, ja: 有孔円板の周方向モーメント係数 }
  params: *moment
  unit: 1
  formula: >-
    fixed and not ring ? (1 + nu) * (1 - kappa) + 4 * nu * beta^2 - (1 + 3 * nu) * rho^2 + (1 - nu) * kappa / rho^2 + 4 * beta^2 * (1 + nu) * ln(rho)
    : not ring ? 2 * (1 - nu) * (1 - 2 * beta^2) + (1 + 3 * nu) * (1 - rho^2) + kappa * (1 + 1 / rho^2) + 4 * (1 + nu) * beta^2 * ln(rho)
    : fixed ? -nu + (1 + nu) * kappa - (1 - nu) * kappa / rho^2 - (1 + nu) * ln(rho)
    : 1 - nu - (1 + nu) * (kappa * (1 / rho^2 + 1) + ln(rho))
  reference: *jsce
  example: { args: "true, false, 0.5, 0.3, 0.2, 1", result: -0.42000 }

annular_deflection:
  label: { en: Deflection factor of an annular plate's free edge, ja: 有孔円板の自由縁のたわみ係数 }
  params: { fixed: *fixed, ring: *ring, beta: *beta, nu: *nu, kappa: *kappa }
  unit: 1
  formula: >-
    fixed and not ring ? (1 - beta^2) * (1 - 2 * kappa - 5 * beta^2) / 4 - (kappa + 2 * beta^4) * ln(beta)
    : not ring ? (1 - beta^2) * ((3 + nu + kappa - 4 * beta^2) / (2 * (1 + nu)) - (1 + 5 * beta^2) / 4) - (kappa / (1 - nu) + 2 * beta^4) * ln(beta)
    : fixed ? (1 - beta^2) * (1 + 2 * kappa) / 4 + (kappa + beta^2 / 2) * ln(beta)
    : (1 - beta^2) * ((3 + nu) / (4 * (1 + nu)) - kappa / 2) + ((1 + nu) * kappa / (1 - nu) + beta^2 / 2) * ln(beta)
  reference: *jsce
  example: { args: "true, false, 0.5, 0.3, 0.2", result: 0.103398 }
