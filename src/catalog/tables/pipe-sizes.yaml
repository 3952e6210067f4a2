title: { en: Steel pipe sizes, ja: 鋼管の寸法 }
columns:
  D_o: { unit: mm, label: { en: Outside diameter, ja: 外径 } }
  t: { unit: mm, label: { en: Nominal thickness, ja: 公称厚さ } }
rows:
  15a: { label: "15A (21.7 × 2.8)", values: { D_o: 21.7, t: 2.8 } }
  25a: { label: "25A (34.0 × 3.4)", values: { D_o: 34.0, t: 3.4 } }
  40a: { label: "40A (48.6 × 3.7)", values: { D_o: 48.6, t: 3.7 } }
  50a: { label: "50A (60.5 × 3.9)", values: { D_o: 60.5, t: 3.9 } }
  80a: { label: "80A (89.1 × 5.5)", values: { D_o: 89.1, t: 5.5 } }
  100a: { label: "100A (114.3 × 6.0)", values: { D_o: 114.3, t: 6.0 } }
  150a: { label: "150A (165.2 × 7.1)", values: { D_o: 165.2, t: 7.1 } }
  200a: { label: "200A (216.3 × 8.2)", values: { D_o: 216.3, t: 8.2 } }
