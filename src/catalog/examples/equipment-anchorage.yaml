order: 3
title: { en: Pump anchorage for Sd and Ss, ja: ポンプの基礎ボルト・取付ボルト（Sd・Ss） }
purpose:
  en: The foundation bolts and motor bolts of a pump set, with two earthquakes side by side, each against its own allowable stresses.
  ja: ポンプの基礎ボルトと原動機取付ボルトを、Sd と Ss の二つの荷重ケースについて、それぞれの許容応力状態で照査する。

shared:
  - { id: m_p, name: m_p, label: { en: Mass of the pump and its base, ja: ポンプと共通床板の質量 }, value: 1450 kg }
  - { id: m_m, name: m_m, label: { en: Mass of the motor, ja: 原動機の質量 }, value: 620 kg }
  - { id: h_p, name: h_p, label: { en: Height of the pump's and base's centre of gravity, ja: ポンプと共通床板の重心高さ }, value: 420 mm }
  - { id: h_m, name: h_m, label: { en: Height of the motor's centre of gravity, ja: 原動機の重心高さ }, value: 650 mm }
  - { id: h_b, name: h_b, label: { en: Height of the motor's seat, ja: 原動機取付面の高さ }, value: 370 mm }

sections:
  - id: outline
    name: { en: Outline, ja: 概要 }
    text:
      en: >-
        An illustrative pump and its motor stand on one base, {{base.m}} in all. The seismic coefficients are entered once for
        each earthquake, with the foundation bolts, and the motor bolts follow them.
      ja: 例示のポンプと原動機（合計 {{base.m}}）を共通床板に据え付ける。設計震度は基礎ボルトのシートで地震動ごとに一度だけ入力し、原動機取付ボルトはこれを参照する。
  - id: base
    name: { en: Foundation bolts, ja: 基礎ボルト }
    sheet: floor-anchorage
    material: SS400
    inputs:
      m: { link: shared.m_p + shared.m_m }
      h: { link: (shared.m_p * shared.h_p + shared.m_m * shared.h_m) / (shared.m_p + shared.m_m) }
      C_Hy: { link: base.C_Hx }
      d: 16
      n: 6
      L_x: 850
      rows_x: [{ N: 2, l: 1700 }, { N: 2, l: 850 }]
      L_y: 320
      rows_y: [{ N: 3, l: 640 }]
      running: true
      P_m: 0
      S_y: 245
      S_u: 400
    cases:
      - { name: Sd, inputs: { C_Hx: 1.1, C_V: 0.7, state: iii-as } }
      - { name: Ss, inputs: { C_Hx: 2.2, C_V: 1.4, state: iv-as } }
  - id: motor
    name: { en: Motor bolts, ja: 原動機取付ボルト }
    sheet: floor-anchorage
    material: SS400
    inputs:
      m: { link: shared.m_m }
      h: { link: shared.h_m - shared.h_b }
      C_Hx: { link: base.C_Hx }
      C_Hy: { link: base.C_Hy }
      C_V: { link: base.C_V }
      d: 12
      n: 4
      L_x: 210
      rows_x: [{ N: 2, l: 420 }]
      L_y: 228
      rows_y: [{ N: 2, l: 456 }]
      running: true
      H_p: { link: base.H_p }
      N_r: { link: base.N_r }
      S_y: { link: base.S_y }
      S_u: { link: base.S_u }
    cases:
      - { name: Sd, inputs: { state: iii-as } }
      - { name: Ss, inputs: { state: iv-as } }
