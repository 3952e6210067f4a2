title: { en: Short-term allowable stresses of steel, ja: 鋼材の短期許容応力度 }
source: { en: "AIJ Design Standard for Steel Structures, 2005", ja: 日本建築学会 鋼構造設計規準（2005） }
params:
  t: { unit: mm, label: { en: Thickness, ja: 板厚 } }
columns:
  f_b: { unit: N/mm^2, label: { en: Allowable bending stress, ja: 許容曲げ応力度 } }
  f_s: { unit: N/mm^2, label: { en: Allowable shear stress, ja: 許容せん断応力度 } }
rows:
  ss400:
    label: SS400
    values:
      f_b: "t <= 40 [mm] ? 235 [N/mm^2] : 215 [N/mm^2]"
      f_s: "t <= 40 [mm] ? 135 [N/mm^2] : 124 [N/mm^2]"
