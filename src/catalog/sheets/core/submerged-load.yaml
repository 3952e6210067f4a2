id: submerged-load
version: 1
title: { en: Seismic load on a submerged plate, ja: 水中の板に作用する地震時荷重 }
purpose:
  en: Adds a plate's inertia, the difference of water levels across it and the hydrodynamic pressure.
  ja: 板の慣性力、前後の水位差による静水圧、動水圧を合計する。
keywords: [earthquake, gate, hydrostatic, 慣性力, ゲート]
source:
  en: Shimane Unit 2, supplementary material 2.3.1, “Seismic calculation of the Unit 1 intake flow restrictor”, sections 3.7.1 to 3.7.3
  ja: 島根2号機 補足説明資料 2.3.1「1号機取水槽流路縮小工の耐震性についての計算書に関する補足説明」3.7.1〜3.7.3

inputs:
  W: { default: 25 kN, min: 0, label: { en: Weight, ja: 重量 } }
  K_h: { default: 1.5, min: 0, label: { en: Horizontal seismic coefficient, ja: 設計水平震度 } }
  gamma_w: { default: 10.1 kN/m^3, above: 0, label: { en: Unit weight of water, ja: 水の単位体積重量 } }
  Delta_h: { default: 0.58 m, min: 0, symbol: Δh, label: { en: Difference of water levels, ja: 水位差 } }
  A: { default: 7.304 m^2, above: 0, label: { en: Loaded area, ja: 作用面積 } }
  p_dw: { default: 183.3 kN/m^2, min: 0, label: { en: Hydrodynamic pressure, ja: 動水圧 } }

steps:
  P_i: { formula: W * K_h, unit: kN, round: up 0, carry: true, label: { en: Inertia force, ja: 慣性力 } }
  F_h: { formula: gamma_w * Delta_h * A, unit: kN, round: up 0, carry: true, label: { en: Hydrostatic load, ja: 静水圧による荷重 } }
  P_dw: { formula: p_dw * A, unit: kN, round: up 0, carry: true, label: { en: Hydrodynamic load, ja: 動水圧による荷重 } }
  P: { formula: P_i + F_h + P_dw, unit: kN, round: up 0, headline: true, label: { en: Total load, ja: 合計荷重 } }

earthquakes: { coefficients: [K_h, p_dw] }

assumptions:
  - { en: The three loads act together in one direction., ja: 三つの荷重は同時に同じ向きに作用する。 }
not_checked:
  - { en: Drag of flowing water, ja: 流水の抗力 }
  - { en: The strength of the plate, ja: 板の強度 }
differences:
  - en: For its flange the source adds 69, 1339 and 43 kN to 1452 kN. This sheet gives their sum, 1451 kN.
    ja: 出典はフランジについて 69、1339、43 kN の合計を 1452 kN としている。本シートでは 1451 kN となる。
evidence:
  en: The cases reproduce the source's loads on the plate (the defaults). The rest is statics.
  ja: 出典の縮小板の荷重（既定値）を再現する。それ以外は静力学による。

figure: submerged-load
