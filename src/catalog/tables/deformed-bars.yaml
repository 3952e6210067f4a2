title: { en: Nominal areas of deformed bars, ja: 異形鉄筋の公称断面積 }
source:
  en: "JIS G 3112, from a reprint of its table (gaiheki-katorihome.com)"
  ja: JIS G 3112（gaiheki-katorihome.com に転載された表による）
params:
  n: { unit: 1, label: { en: Number of bars, ja: 鉄筋の本数 } }
columns:
  A: { unit: mm^2, label: { en: Area of the bars, ja: 鉄筋の断面積 } }
rows:
  # The reprint has 0.713 cm² for D10; published design programs give the fourth figure.
  d10: { label: D10, values: { A: "n * 71.33 [mm^2]" } }
  d13: { label: D13, values: { A: "n * 126.7 [mm^2]" } }
  d16: { label: D16, values: { A: "n * 198.6 [mm^2]" } }
  d19: { label: D19, values: { A: "n * 286.5 [mm^2]" } }
  d22: { label: D22, values: { A: "n * 387.1 [mm^2]" } }
  d25: { label: D25, values: { A: "n * 506.7 [mm^2]" } }
  d29: { label: D29, values: { A: "n * 642.4 [mm^2]" } }
  d32: { label: D32, values: { A: "n * 794.2 [mm^2]" } }
  d35: { label: D35, values: { A: "n * 956.6 [mm^2]" } }
  d38: { label: D38, values: { A: "n * 1140 [mm^2]" } }
  d41: { label: D41, values: { A: "n * 1340 [mm^2]" } }
  d51: { label: D51, values: { A: "n * 2027 [mm^2]" } }
