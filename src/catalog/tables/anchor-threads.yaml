title: { en: Threaded anchor rods, ja: アンカーボルトのねじ部 }
source: ISO 898-1, JIS B 1082
columns:
  d: { unit: mm, label: { en: Nominal diameter, ja: 呼び径 } }
  A_s: { unit: mm^2, round: nearest 3s, label: { en: Tensile stress area, ja: 有効断面積 } }
rows:
  m6: { label: M6, values: { d: 6, A_s: "bolt_stress_area(6 [mm], 1 [mm])" } }
  m8: { label: M8, values: { d: 8, A_s: "bolt_stress_area(8 [mm], 1.25 [mm])" } }
  m10: { label: M10, values: { d: 10, A_s: "bolt_stress_area(10 [mm], 1.5 [mm])" } }
  m12: { label: M12, values: { d: 12, A_s: "bolt_stress_area(12 [mm], 1.75 [mm])" } }
  m16: { label: M16, values: { d: 16, A_s: "bolt_stress_area(16 [mm], 2 [mm])" } }
  m20: { label: M20, values: { d: 20, A_s: "bolt_stress_area(20 [mm], 2.5 [mm])" } }
  m22: { label: M22, values: { d: 22, A_s: "bolt_stress_area(22 [mm], 2.5 [mm])" } }
  m24: { label: M24, values: { d: 24, A_s: "bolt_stress_area(24 [mm], 3 [mm])" } }
  m27: { label: M27, values: { d: 27, A_s: "bolt_stress_area(27 [mm], 3 [mm])" } }
  m30: { label: M30, values: { d: 30, A_s: "bolt_stress_area(30 [mm], 3.5 [mm])" } }
  m36: { label: M36, values: { d: 36, A_s: "bolt_stress_area(36 [mm], 4 [mm])" } }
