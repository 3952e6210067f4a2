id: quay-residual-displacement
version: 1
title: { en: Residual displacement of a quay wall, ja: 岸壁の残留変形量の照査 }
purpose:
  en: Whether a quay stays usable after the permanent movement that an earthquake causes.
  ja: 地震後に残る岸壁の変形量を、供用を続けられる変形量と比較する。
keywords: [port, harbour, seawall, sheet pile, caisson, 港湾, 護岸, 係船岸, 残留変位]
source:
  en: Shimane Unit 2, supplementary material 2.5.3, “Seismic calculation of the drift prevention device's foundation (unloading quay)”, sections 3.7 to 4 and reference 1
  ja: 島根2号機 補足説明資料 2.5.3「漂流防止装置基礎（荷揚護岸）の耐震性についての計算書に関する補足説明」3.7〜4、参考資料1
standards:
  - { en: "Technical Standards for Port and Harbour Facilities, 1999", ja: 港湾の施設の技術上の基準・同解説（1999） }

tables:
  guides:
    title: { en: Displacements for continued use, ja: 供用の観点から見た変形量の目安 }
    source: { en: "Shimane Unit 2, supplementary material 2.5.3, reference 1, table 2.2-1", ja: 島根2号機 補足説明資料 2.5.3 参考資料1 表2.2-1 }
    columns:
      delta_g1: { unit: m, label: { en: "Gravity wall, 7.5 m or deeper", ja: 重力式、水深 7.5 m 以上 } }
      delta_g2: { unit: m, label: { en: "Gravity wall, shallower", ja: 重力式、水深 7.5 m 未満 } }
      delta_p1: { unit: m, label: { en: "Sheet piles, 7.5 m or deeper", ja: 矢板式、水深 7.5 m 以上 } }
      delta_p2: { unit: m, label: { en: "Sheet piles, shallower", ja: 矢板式、水深 7.5 m 未満 } }
    rows:
      unrestricted: { label: { en: Unrestricted, ja: 供用可能 }, values: { delta_g1: 0.3, delta_g2: 0.2, delta_p1: 0.3, delta_p2: 0.2 } }
      restricted: { label: { en: Restricted, ja: 供用制限 }, values: { delta_g1: 1.0, delta_g2: 0.5, delta_p1: 0.5, delta_p2: 0.3 } }

inputs:
  wall:
    label: { en: Type of wall, ja: 構造形式 }
    default: gravity
    choices:
      gravity: { en: Gravity wall, ja: 重力式 }
      sheet-pile: { en: Sheet piles, ja: 矢板式 }
  H_w: { default: 10 m, above: 0, label: { en: Water depth at the wall, ja: 岸壁水深 } }
  service: { default: unrestricted, table: guides, label: { en: Use after the earthquake, ja: 供用条件 } }
  delta_op: { default: 75 m, above: 0, label: { en: Limit from the site's own needs, ja: 使用条件から要求される許容限界 } }
  runs:
    label: { en: Residual displacements, ja: 残留変位 }
    columns:
      name: { type: text, label: { en: Load case, ja: 解析ケース・地震動 } }
      delta_x: { unit: m, label: { en: Horizontal, ja: 水平方向の相対変位量 } }
      delta_z: { unit: m, label: { en: Vertical, ja: 鉛直方向の相対変位量 } }
    default:
      - { name: Ss-D ++, delta_x: 0.03, delta_z: 0 }
      - { name: Ss-D -+, delta_x: 0.04, delta_z: 0 }
      - { name: Ss-D +-, delta_x: 0.03, delta_z: 0 }
      - { name: Ss-D --, delta_x: 0.04, delta_z: 0 }
      - { name: Ss-F1 ++, delta_x: 0.02, delta_z: 0 }
      - { name: Ss-F2 ++, delta_x: 0.03, delta_z: 0 }

steps:
  delta_s:
    formula: >-
      wall == "gravity" ? (H_w >= 7.5 [m] ? service.delta_g1 : service.delta_g2) : (H_w >= 7.5 [m] ? service.delta_p1 : service.delta_p2)
    unit: m
    label: { en: Limit for continued use, ja: 供用の観点から許容される変形量 }
  delta_a: { formula: "min(delta_s, delta_op)", unit: m, headline: true, label: { en: Allowable displacement, ja: 許容残留変形量 } }
  delta: { formula: sqrt(delta_x^2 + delta_z^2), unit: m, round: up 2, label: { en: Residual displacement, ja: 残留変形量 } }
  ratio: { formula: delta / delta_a, round: up 2, label: { en: Check ratio, ja: 照査値 } }
  ratio_max: { formula: max(ratio), round: up 2, headline: true, label: { en: Largest ratio, ja: 最大照査値 } }

checks:
  - { id: displacement, test: ratio <= 1, label: { en: Residual displacement, ja: 残留変形量 } }

earthquakes: { coefficients: [runs] }

assumptions:
  - { en: The displacements come from a separate analysis., ja: 残留変位は別途の解析による。 }
  - { en: The limits are the upper ends of guide ranges drawn from damaged quays., ja: 許容値は、被災事例に基づく目安の範囲の上限である。 }
not_checked:
  - { en: Tilt and steps in the apron, ja: 傾斜とエプロンの段差 }
  - { en: Strength and stability of the wall, ja: 壁体の強度と安定 }
evidence:
  en: The table of limits is printed in the source, and the cases reproduce its ratios for a deep gravity wall (the defaults). The other walls have computed cases only.
  ja: 許容値の表は出典に記載があり、水深の大きい重力式岸壁（既定値）について出典の照査値を再現する。他の形式は別実装の計算例との比較のみである。

figure: quay-residual-displacement
charts:
  - title: { en: Ratio of each load case, ja: 各ケースの照査値 }
    type: bars
    y: { label: { en: Ratio, ja: 照査値 } }
    series:
      - { y: ratio, label: { en: Residual displacement, ja: 残留変形量 } }
    marks:
      - { y: 1 }
