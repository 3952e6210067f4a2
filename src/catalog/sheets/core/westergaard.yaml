id: westergaard
version: 1
title: { en: Hydrodynamic pressure (Westergaard), ja: 動水圧（Westergaard式） }
purpose:
  en: How hard water presses on a rigid wall during an earthquake, and the mass of water that moves with the wall.
  ja: 地震時に剛な壁に作用する動水圧と、水の付加質量を求める。
keywords: [seismic, added mass, ウェスタガード, ウエスターガード]
source:
  en: Shimane Unit 2, supplementary material 2.3.1, “Seismic calculation of the Unit 1 intake flow restrictor”, sections 3.7.1 and 4.3.4
  ja: 島根2号機 補足説明資料 2.3.1「1号機取水槽流路縮小工の耐震性についての計算書に関する補足説明」3.7.1、4.3.4
standards:
  - { en: "Technical Standards for Port and Harbour Facilities in Japan, 2007", ja: 港湾の施設の技術上の基準・同解説（2007） }

inputs:
  surface:
    label: { en: Water surface, ja: 自由水面 }
    default: free
    choices:
      free: { en: Free, ja: あり }
      full: { en: None (running full), ja: なし（満水） }
  K_h: { default: 1.5, min: 0, label: { en: Horizontal seismic coefficient, ja: 設計水平震度 } }
  K_v: { default: 1.5, min: 0, label: { en: Vertical seismic coefficient, ja: 設計鉛直震度 } }
  gamma_w: { default: 10.1 kN/m^3, above: 0, label: { en: Unit weight of water, ja: 水の単位体積重量 } }
  H: { default: 7 m, above: 0, label: { en: Water depth (inner height when full), ja: 水深（満水時は内空高） } }
  y: { default: 6.825 m, min: 0, label: { en: Depth of the point, ja: 水面からの深さ } }
  L: { default: 20 m, above: 0, label: { en: Length of water in the direction of shaking, ja: 水路幅 } }
  faces:
    default: 2
    integer: true
    min: 1
    max: 2
    symbol: n_f
    label: { en: Wetted faces, ja: 水に接する面の数 }
    help: { en: "With 2, suction on one face adds to the pressure on the other.", ja: 2 の場合、一方の面の圧力に他方の面の負圧が加わります。 }

steps:
  c: { when: surface == "free", formula: "min(L / (1.5 * H), 1)", round: nearest 3, label: { en: Narrow-channel factor, ja: 補正係数 } }
  p:
    formula: 'surface == "free" ? westergaard_pressure(c, K_h, gamma_w, H, y) : K_h * gamma_w * L / 2'
    unit: kN/m^2
    round: up 1
    label: { en: Pressure on one face, ja: 片面の動水圧 }
  p_dw: { formula: faces * p, unit: kN/m^2, round: up 1, headline: true, label: { en: Net pressure, ja: 動水圧 } }
  F:
    formula: 'surface == "free" ? faces * (7 / 12) * c * K_h * gamma_w * H^2 : faces * p * H'
    unit: kN/m
    round: up 1
    headline: true
    label: { en: Resultant per unit width, ja: 動水圧の合力 }
  y_F: { formula: 'surface == "free" ? 0.6 * H : H / 2', unit: m, round: nearest 3, label: { en: Depth of the resultant, ja: 合力の作用深さ } }
  M: { formula: F * (H - y_F), unit: kN*m/m, round: up 1, label: { en: Moment about the bottom, ja: 底面まわりのモーメント } }
  g: { formula: standard_gravity(), unit: m/s^2, label: { en: Acceleration of gravity, ja: 重力加速度 } }
  m_a:
    formula: 'surface == "free" ? faces * (7 / 8) * c * (gamma_w / g) * sqrt(H * y) : faces * (gamma_w / g) * (L / 2)'
    unit: kg/m^2
    round: nearest 0
    label: { en: Added mass per area, ja: 付加質量 }
  p_v:
    formula: 'surface == "free" ? K_v * gamma_w * H : K_v * gamma_w * H / 2'
    unit: kN/m^2
    round: up 1
    label: { en: Pressure on the floor from vertical motion, ja: 鉛直方向の動水圧 }

limits:
  - require: y <= H
    at: y
    message: { en: The point lies below the bottom. Make its depth at most the water depth., ja: 着目点が水底より下にあります。深さを水深以下にしてください。 }
warnings:
  - when: surface == "free" and L < H
    at: L
    message:
      en: In so narrow a channel the formula falls below potential flow, by up to 22 % in F and 38 % in M. Running full is an upper bound.
      ja: 水路幅が水深より狭いため、この式はポテンシャル流の解を下回ります（F で最大 22 %、M で最大 38 %）。満水として計算すれば上限値になります。

earthquakes: { coefficients: [K_h, K_v] }

assumptions:
  - { en: The wall is rigid and the water incompressible., ja: 壁は剛体、水は非圧縮性とする。 }
not_checked:
  - { en: Sloshing, ja: スロッシング }
  - { en: The strength of the wall, ja: 壁の強度 }
differences:
  - en: The source's formula gives 91.6 kN/m² and its table 183.3, without a reason. This sheet reads that as pressure on one face and suction on the other.
    ja: 出典の式では 91.6 kN/m²、表では 183.3 kN/m² であり、理由は書かれていない。本シートは、一方の面の圧力と他方の面の負圧の和と解釈した。
evidence:
  en: >-
    The cases reproduce the source's pressure (the defaults, except that L is illustrative) and two ordinates of one outside
    calculation sheet, all with c = 1. No published number exercises c below 1, F, M, the vertical pressure or a conduit running
    full: these are the sources' rules and their integrals. Where L is at least H, F and M lie 2 to 29 % above exact potential flow.
  ja: >-
    出典の動水圧（既定値。ただし L は例示）と、外部の計算書一件の 2 点の値を再現する。いずれも c = 1 である。c が 1
    未満の場合、F、M、鉛直方向の動水圧、満水の場合には公表値がなく、出典の規定とその積分による。L が H 以上のとき、F と M はポテンシャル流の厳密解より 2〜29 % 大きい。

figure: westergaard
charts:
  - title: { en: Pressure with depth, ja: 水圧の深さ方向分布 }
    x: { name: y, from: 0, to: H, unit: m, label: { en: Depth, ja: 深さ } }
    y: { unit: kN/m^2, label: { en: Pressure, ja: 水圧 } }
    x_runs: down
    series:
      - { y: p_dw, label: { en: Hydrodynamic, ja: 動水圧 } }
      - { y: gamma_w * y, style: dashed, label: { en: Hydrostatic, ja: 静水圧 } }
    marks:
      - { x: y, y: p_dw, label: { en: The point, ja: 着目点 } }
