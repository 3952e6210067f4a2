id: plain-concrete-safety
version: 1
title: { en: "Plain concrete, local safety factors", ja: 無筋コンクリートの局所安全係数 }
purpose:
  en: The factors of safety of mass or infill concrete against shear and tension at its most stressed points.
  ja: マスコンクリートや充填コンクリートの最大応力を、せん断強度および引張強度と比較する。
keywords: [mass concrete, infill, unreinforced, MMR, 充填コンクリート, 置換コンクリート, 健全性]
source:
  en: Shimane Unit 2, supplementary material 2.3.1, “Seismic calculation of the Unit 1 intake flow restrictor”, section 4.6
  ja: 島根2号機 補足説明資料 2.3.1「1号機取水槽流路縮小工の耐震性についての計算書に関する補足説明」4.6
standards:
  - { en: "JSCE Standard Specifications for Concrete Structures, 2002 (tension)", ja: 土木学会 コンクリート標準示方書［構造性能照査編］（2002）の引張強度 }
  - { en: "JSCE Standard Specifications, Dam Concrete, 2013 (shear)", ja: 土木学会 コンクリート標準示方書［ダムコンクリート編］（2013）のせん断強度 }

inputs:
  f_ck:
    default: 20.6 N/mm^2
    above: 0
    max: 80
    label: { en: Design strength, ja: 設計基準強度 }
    help: { en: "The formulas are for ordinary concrete, so this sheet stops at 80 N/mm².", ja: 式は普通コンクリートを対象とするため、本シートでは 80 N/mm² を上限とする。 }
  F_req: { default: 1.0, min: 1, label: { en: Required safety factor, ja: 所要安全係数 } }
  stresses:
    label: { en: Peak stresses, ja: 発生応力 }
    columns:
      name: { type: text, label: { en: Load case, ja: 解析ケース・地震動 } }
      tau: { unit: N/mm^2, above: 0, label: { en: Shear stress, ja: せん断応力 } }
      sigma_t: { unit: N/mm^2, above: 0, label: { en: Tensile stress, ja: 引張応力 } }
    default:
      - { name: "base, Ss-D ++", tau: 1.66, sigma_t: 0.54 }
      - { name: "base, Ss-D -+", tau: 1.73, sigma_t: 0.74 }
      - { name: "base, Ss-D +-", tau: 1.60, sigma_t: 0.54 }
      - { name: "base, Ss-D --", tau: 1.79, sigma_t: 0.70 }
      - { name: "base, Ss-F1 ++", tau: 1.20, sigma_t: 0.29 }
      - { name: "base, Ss-F2 ++", tau: 1.46, sigma_t: 0.53 }

steps:
  tau_R: { heading: { en: Strengths, ja: 強度 }, formula: f_ck / 5, unit: N/mm^2, round: down 2, carry: true, label: { en: Shear strength, ja: せん断強度 } }
  f_t:
    formula: 0.23 * (f_ck / 1 [N/mm^2])^(2/3) * 1 [N/mm^2]
    unit: N/mm^2
    round: down 2
    carry: true
    label: { en: Tensile strength, ja: 引張強度 }
  F_s: { heading: { en: Safety factors, ja: 局所安全係数 }, formula: tau_R / tau, round: down 2, label: { en: "Safety factor, shear", ja: 局所安全係数（せん断） } }
  F_t: { formula: f_t / sigma_t, round: down 2, label: { en: "Safety factor, tension", ja: 局所安全係数（引張） } }
  F_smin: { formula: min(F_s), symbol: F_s_min, round: down 2, headline: true, label: { en: "Smallest factor, shear", ja: 最小局所安全係数（せん断） } }
  F_tmin: { formula: min(F_t), symbol: F_t_min, round: down 2, headline: true, label: { en: "Smallest factor, tension", ja: 最小局所安全係数（引張） } }

checks:
  - { id: shear, test: F_req <= F_s, label: { en: Shear failure, ja: せん断破壊 } }
  - { id: tension, test: F_req <= F_t, label: { en: Tensile failure, ja: 引張破壊 } }

earthquakes: { coefficients: [stresses] }

assumptions:
  - { en: The stresses come from a separate analysis., ja: 発生応力は別途の解析による。 }
  - { en: A shear strength of one fifth of the design strength is a rule for dam concrete., ja: せん断強度を設計基準強度の 1/5 とするのは、ダムコンクリートの規定による。 }
not_checked:
  - { en: Compression, ja: 圧縮 }
  - { en: Shear and tension together, ja: せん断と引張の組合せ }
evidence:
  en: The cases reproduce both strengths and the safety factors that the source prints. The defaults are that example, whose concrete is specified as 21.0 N/mm² and evaluated as 20.6.
  ja: 出典の二つの強度と局所安全係数を再現する。既定値は出典の例で、設計基準強度 21.0 N/mm² のコンクリートを 20.6 N/mm² として評価している。

figure: plain-concrete-safety
charts:
  - title: { en: Safety factors of each load case, ja: 各ケースの局所安全係数 }
    type: bars
    y: { label: { en: Safety factor, ja: 局所安全係数 } }
    series:
      - { y: F_s, label: { en: Shear, ja: せん断 } }
      - { y: F_t, label: { en: Tension, ja: 引張 } }
    marks:
      - { y: F_req }
