title: { en: Allowable stresses of pipes, ja: 配管の許容応力 }
source: { en: "配管の耐震性に関する説明書, tables 3-2-4 to 3-2-14", ja: 配管の耐震性に関する説明書 表3-2-4〜3-2-14 }
columns:
  S_L: { unit: MPa, label: { en: Long-term allowable stress, ja: 長期許容応力 } }
  S_S: { unit: MPa, label: { en: Short-term allowable stress, ja: 短期許容応力 } }
rows:
  stainless:
    label: { en: "Austenitic stainless steel, up to 150 °C", ja: オーステナイト系ステンレス鋼（150℃以下） }
    values: { S_L: 102, S_S: 154 }
  carbon-steel:
    label: { en: "Carbon steel, up to 150 °C", ja: 炭素鋼（150℃以下） }
    values: { S_L: 107, S_S: 161 }
  sgp:
    label: { en: "SGP carbon steel pipe, up to 150 °C", ja: SGP（150℃以下） }
    values: { S_L: 73, S_S: 110 }
  pvc:
    label: { en: "Rigid PVC, up to 25 °C", ja: 塩化ビニル（25℃以下） }
    values: { S_L: 30, S_S: 45 }
