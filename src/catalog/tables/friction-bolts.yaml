title: { en: "High-strength bolts, one zinc-painted friction face", ja: 摩擦接合用高力ボルト（1 摩擦面、無機ジンクリッチペイント） }
source: { en: "Specifications for Highway Bridges, Part II, 3.2.3, as quoted in Tokai No. 2 TK-1-1146, V-5-51", ja: 道路橋示方書 II 3.2.3（東海第二 TK-1-1146 V-5-51 の引用による） }
columns:
  rho_F8T: { unit: kN, label: { en: "Allowable force, F8T", ja: 許容力（F8T） } }
  rho_F10T: { unit: kN, label: { en: "Allowable force, F10T and S10T", ja: 許容力（F10T・S10T） } }
  d_h: { unit: mm, label: { en: Hole diameter for design, ja: 設計上の孔径 } }
rows:
  m20: { label: M20, values: { rho_F8T: 35, rho_F10T: 44, d_h: 23 } }
  m22: { label: M22, values: { rho_F8T: 44, rho_F10T: 54, d_h: 25 } }
  m24: { label: M24, values: { rho_F8T: 51, rho_F10T: 63, d_h: 27 } }
