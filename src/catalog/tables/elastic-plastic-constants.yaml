title: { en: Constants of the simplified elastic-plastic analysis, ja: 簡易弾塑性解析の材料定数 }
source:
  en: "JSME S NC1-2005/2007 PPB-3536 and MITI Notice 501, as quoted in Kashiwazaki-Kariwa 7, V-3-2 “Strength calculation methods”"
  ja: JSME S NC1-2005/2007 PPB-3536、告示第501号（柏崎刈羽7号機 V-3-2「強度計算方法」による）
columns:
  q: { label: { en: Constant q, ja: 定数 q } }
  A_0: { label: { en: Constant A0, ja: 定数 A0 } }
  B_0: { label: { en: Constant B0, ja: 定数 B0 } }
  m_k: { label: { en: Constant m of Notice 501, ja: 告示第501号の定数 m } }
  n_k: { label: { en: Constant n of Notice 501, ja: 告示第501号の定数 n } }
  C_4: { label: { en: Thermal ratchet constant, ja: 熱ラチェットの係数 C4 } }
  T_jsme: { unit: degC, label: { en: "Highest temperature, JSME", ja: 温度の制限値（設計・建設規格） } }
  T_notice: { unit: degC, label: { en: "Highest temperature, Notice 501", ja: 温度の制限値（告示第501号） } }
rows:
  low-alloy:
    label: { en: Low-alloy steel, ja: 低合金鋼 }
    values: { q: 3.1, A_0: 1.0, B_0: 1.25, m_k: 2.0, n_k: 0.2, C_4: 1.1, T_jsme: 370, T_notice: 375 }
  martensitic:
    label: { en: Martensitic stainless steel, ja: マルテンサイト系ステンレス鋼 }
    values: { q: 3.1, A_0: 1.0, B_0: 1.25, m_k: 2.0, n_k: 0.2, C_4: 1.1, T_jsme: 370, T_notice: 375 }
  carbon:
    label: { en: Carbon steel, ja: 炭素鋼 }
    values: { q: 3.1, A_0: 0.66, B_0: 2.59, m_k: 3.0, n_k: 0.2, C_4: 1.1, T_jsme: 370, T_notice: 375 }
  austenitic:
    label: { en: Austenitic stainless steel, ja: オーステナイト系ステンレス鋼 }
    values: { q: 3.1, A_0: 0.7, B_0: 2.15, m_k: 1.7, n_k: 0.3, C_4: 1.3, T_jsme: 430, T_notice: 425 }
  high-nickel:
    label: { en: High-nickel alloy, ja: 高ニッケル合金 }
    values: { q: 3.1, A_0: 0.7, B_0: 2.15, m_k: 1.7, n_k: 0.3, C_4: 1.3, T_jsme: 430, T_notice: 425 }
