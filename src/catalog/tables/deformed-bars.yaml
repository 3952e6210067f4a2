title: { en: Nominal areas of deformed bars, ja: 異形鉄筋の公称断面積 }
params:
  n: { unit: 1, label: { en: Number of bars, ja: 鉄筋の本数 } }
columns:
  A: { unit: mm^2, label: { en: Area of the bars, ja: 鉄筋の断面積 } }
rows:
  d16: { label: D16, values: { A: "n * 198.6 [mm^2]" } }
  d25: { label: D25, values: { A: "n * 506.7 [mm^2]" } }
  d29: { label: D29, values: { A: "n * 642.4 [mm^2]" } }
  d35: { label: D35, values: { A: "n * 956.6 [mm^2]" } }
  d38: { label: D38, values: { A: "n * 1140 [mm^2]" } }
