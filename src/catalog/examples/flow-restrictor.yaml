order: 1
title: { en: Intake flow restrictor, ja: 取水槽流路縮小工の耐震計算 }
purpose:
  en: From the earthquake's water pressure to the plate, bolts, flange and pipe, as in a published seismic note for Shimane Unit 2.
  ja: 島根2号機の公開資料にならい、地震時の動水圧から縮小板、ボルト、フランジ、管胴部までを照査する。

shared:
  - { id: K_h, name: K_h, label: { en: Horizontal seismic coefficient, ja: 設計水平震度 }, value: "1.5" }
  - { id: gamma_w, name: gamma_w, label: { en: Unit weight of water, ja: 水の単位体積重量 }, value: 10.1 kN/m^3 }
  - { id: r_o, name: r_o, label: { en: Outer radius, ja: 外半径 }, value: 1925 mm }
  - { id: r_i, name: r_i, label: { en: Inner radius of the plate, ja: 縮小板の内半径 }, value: 1175 mm }
  - { id: r_p, name: r_p, label: { en: Inner radius of the pipe, ja: 管の内半径 }, value: 1675 mm }

sections:
  - id: outline
    name: { en: Outline, ja: 概要 }
    text:
      en: >-
        A ring plate is bolted to the flange of an intake pipe. An earthquake with $K_h$ = {{shared.K_h}} loads it with
        {{load.P}}. The plate, bolts, flange and pipe are checked for this load.
      ja: 取水管のフランジにボルトで固定した縮小板に、$K_h$ = {{shared.K_h}} の地震時荷重 {{load.P}} が作用する。縮小板、ボルト、フランジ、管胴部を照査する。
  - id: water
    name: { en: Water pressure, ja: 動水圧 }
    sheet: westergaard
    inputs:
      K_h: { link: shared.K_h }
      gamma_w: { link: shared.gamma_w }
  - id: load
    name: { en: Plate load, ja: 縮小板の荷重 }
    sheet: submerged-load
    inputs:
      K_h: { link: shared.K_h }
      gamma_w: { link: shared.gamma_w }
      A: { link: plate.A }
      p_dw: { link: water.p_dw }
  - id: plate
    name: { en: Restrictor plate, ja: 縮小板 }
    sheet: annular-plate
    material: SS400
    picks: { steel: ss400 }
    inputs:
      r_o: { link: shared.r_o }
      r_i: { link: shared.r_i }
      P: { link: load.P }
  - id: bolts
    name: { en: Fixing bolts, ja: 固定ボルト }
    sheet: bolt-tension
    picks: { size: m30 }
    inputs:
      P: { link: load.P }
      M_r: { link: plate.M_r }
      M_theta: { link: plate.M_theta }
      D: { link: 2 * shared.r_o }
  - id: flange_load
    name: { en: Flange load, ja: フランジの荷重 }
    sheet: submerged-load
    inputs:
      W: 46
      K_h: { link: shared.K_h }
      gamma_w: { link: shared.gamma_w }
      Delta_h: { link: load.Delta_h }
      A: { link: plate.A }
      p_dw: { link: water.p_dw }
  - id: flange
    name: { en: Pipe flange, ja: 取水管フランジ }
    sheet: annular-plate
    material: SS400
    picks: { steel: ss400 }
    inputs:
      edge: inner-fixed
      load: ring
      r_o: { link: shared.r_o - bolts.l }
      r_i: { link: shared.r_p }
      t: 50 - 4
      P: { link: flange_load.P }
  - id: pipe_water
    name: { en: Pressure on the pipe, ja: 管胴部の動水圧 }
    sheet: westergaard
    inputs:
      K_h: { link: shared.K_h }
      K_v: { link: water.K_v }
      gamma_w: { link: shared.gamma_w }
      H: { link: water.H }
      y: 6.603
      L: { link: water.L }
  - id: pipe_load
    name: { en: Pipe load, ja: 管胴部の荷重 }
    sheet: submerged-load
    inputs:
      W: 50.6
      K_h: { link: shared.K_h }
      gamma_w: { link: shared.gamma_w }
      Delta_h: 0
      A: 1.533
      p_dw: { link: pipe_water.p_dw }
  - id: pipe
    name: { en: Pipe barrel, ja: 管胴部 }
    sheet: pipe-stub
    material: SS400
    picks: { steel: ss400 }
    inputs:
      D_i: { link: 2 * shared.r_p }
      t_f: { link: flange.t }
      P_1: { link: pipe_load.P }
      P_2: { link: flange_load.P_i }
      P_3: { link: load.P }
      M_f: { link: flange.M }
  - id: rigidity
    name: { en: Rigidity, ja: 剛性の確認 }
    sheet: rigidity
    definition:
      id: rigidity
      inputs:
        L: { label: { en: Assumed length, ja: 仮定した長さ }, default: 750 mm }
        E: { label: { en: Young's modulus, ja: ヤング係数 }, default: 200000 N/mm^2 }
        I: { label: { en: Second moment of area, ja: 断面二次モーメント }, default: 7099 mm^4 }
        m: { label: { en: Mass per length, ja: 単位長さの質量 }, default: 3.4569e-4 kg/mm }
      steps:
        f:
          formula: 1.8751^2 / (2 * pi * L^2) * sqrt(E * I / m)
          label: { en: Natural frequency, ja: 固有振動数 }
          unit: Hz
          round: down 1
      checks:
        - { test: "f >= 20 [Hz]", label: { en: Natural frequency, ja: 固有振動数 } }
    inputs:
      L: { link: shared.r_o - shared.r_i }
      E: { link: plate.E }
