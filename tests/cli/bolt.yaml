id: bolt-tension
title: { en: Bolt circle in tension, ja: 固定ボルトの引張 }   # any text may also be one plain string
inputs:
  P:     { default: 1420 kN, min: 0 kN, label: { en: Axial load, ja: 作用荷重 } }
  n:     { default: 40, integer: true, min: 1, label: Number of bolts }
  d:     { default: 30 mm }
  pitch: { default: 3.5 mm }
  f_t:   { default: 560 N/mm^2 }
steps:
  A_s:   { formula: "bolt_stress_area(d, pitch)", unit: mm^2, round: nearest 3s, carry: true }
  sigma: { formula: "P / (n * A_s)", unit: N/mm^2, round: up 0 }
checks:
  - { id: tension, test: "sigma <= f_t", label: Tension }
