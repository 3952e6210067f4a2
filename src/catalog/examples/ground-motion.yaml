order: 4
title: { en: From ground motion to anchor bolt, ja: 地震動から機器の基礎ボルトまで }
purpose:
  en: An acceleration record shakes a building; the spectrum of its top floor gives the seismic coefficient for which a pump's bolts are checked.
  ja: 地震動による建屋の応答から床応答曲線を作り、設計震度を定めて、機器の基礎ボルトを照査する。

shared:
  - { id: a_max, name: a_max, label: { en: Peak acceleration of the ground, ja: 入力地震動の最大加速度 }, value: 400 gal }
  - { id: T_e, name: T_e, label: { en: Period of the equipment, ja: 機器の固有周期 }, value: 0.14 s }

sections:
  - id: outline
    name: { en: Outline, ja: 概要 }
    text:
      en: |
        A pump stands on the top floor of a four-storey building. Each sheet takes its inputs by links from those before it, so a
        change of the ground's peak acceleration, a shared input, reaches the bolts.

        1. The record is scaled to that peak.
        2. The building's time history gives the motion of the top floor.
        3. The spectrum of that motion, broadened by 10 %, is read at the pump's period.
        4. The design coefficient is that reading, but at least 1.2 times the floor's own peak.
        5. The bolts are checked for tipping and shear.

        The record is a sum of sine waves with random phases, and **no design motion**. Vertical motion is not analysed: its
        coefficient is taken as a share of the floor's horizontal peak. The pump and both factors are illustrative.
      ja: |
        4層の建屋の最上階にポンプを据え付ける。各シートは前のシートの結果をリンクで受け取るため、共通入力の最大加速度を変えると、ボルトの照査まで更新される。

        1. 入力波を所定の最大加速度に基準化する。
        2. 建屋の時刻歴応答解析により、最上階の応答を求める。
        3. その床応答曲線を 10 % 拡幅し、ポンプの固有周期で読み取る。
        4. 設計震度はその読取値とし、床の最大応答加速度の 1.2 倍を下限とする。
        5. 転倒とせん断に対してボルトを照査する。

        入力波は位相を乱数とした正弦波の重ね合わせであり、**設計用地震動ではない**。鉛直動は解析せず、鉛直震度は床の水平最大応答に比率を掛けて定める。ポンプの諸元と二つの係数は例示である。
  - id: motion
    name: { en: Ground motion, ja: 入力地震動 }
    sheet: scaled-record
    definition:
      id: scaled-record
      inputs:
        wave:
          label: { en: "Record, in any unit", ja: 入力波（単位は任意） }
          symbol: w
          record: { dt: dt }
          default: [0, 1]
        dt: { label: { en: Sampling interval, ja: 時間刻み }, symbol: Δt, default: 0.01 s, above: 0 }
        a_max: { label: { en: Peak acceleration, ja: 最大加速度 }, default: 400 gal, above: 0 }
      steps:
        w_max: { formula: max(abs(wave)), label: { en: Peak of the record, ja: 入力波の最大値 } }
        scale: { formula: a_max / w_max, symbol: a_unit, unit: gal, label: { en: Acceleration of one unit, ja: 入力波の 1 に当たる加速度 } }
      charts:
        - title: { en: Ground motion, ja: 入力地震動 }
          x: { unit: s, label: { en: Time, ja: 時間 } }
          y: { unit: gal, label: { en: Acceleration, ja: 加速度 } }
          series: [{ x: (row(wave) - 1) * dt, y: wave * scale }]
    inputs:
      a_max: { link: shared.a_max }
      wave: [
        0, 0, 0, 0, 0, 1, 1, 2, 2, 1, 2, 2, 2, 0, -2, -2, 2, 5, 6, 3, -2, -8, -14, -19, -24, -26, -26, -22, -13, 0, 15, 21, 12,
        -10, -28, -26, -6, 12, 7, -19, -43, -43, -24, -7, -8, -18, -19, -7, -2, -22, -65, -102, -105, -68, -4, 62, 112, 133, 124,
        102, 91, 101, 114, 106, 79, 66, 95, 147, 169, 128, 53, 0, -15, -36, -106, -200, -247, -209, -134, -104, -140, -178, -152,
        -72, -3, 34, 91, 219, 362, 389, 240, 20, -85, -2, 140, 136, -85, -385, -562, -536, -400, -281, -228, -169, -37, 154, 327,
        422, 435, 400, 351, 298, 242, 178, 91, -39, -223, -437, -618, -691, -629, -482, -357, -328, -364, -348, -189, 67, 262,
        273, 147, 69, 178, 421, 598, 563, 358, 158, 83, 93, 73, -29, -149, -207, -204, -206, -243, -268, -219, -109, -21, -20,
        -98, -207, -335, -496, -663, -726, -574, -219, 183, 443, 482, 364, 211, 102, 60, 97, 217, 382, 507, 520, 451, 418, 512,
        692, 810, 753, 542, 293, 97, -50, -191, -323, -394, -375, -322, -321, -390, -447, -397, -242, -84, -23, -41, -17, 141,
        388, 559, 513, 261, -34, -193, -162, -31, 66, 82, 78, 130, 227, 273, 188, 0, -184, -279, -300, -315, -351, -370, -339,
        -299, -332, -455, -565, -533, -330, -56, 163, 291, 377, 451, 472, 393, 250, 153, 170, 243, 258, 174, 66, 30, 64, 67, -33,
        -199, -318, -313, -196, -33, 112, 198, 203, 141, 80, 85, 134, 103, -102, -414, -621, -563, -305, -69, -5, -44, -3, 185,
        406, 515, 511, 506, 547, 524, 312, -54, -377, -501, -458, -391, -359, -279, -69, 200, 355, 317, 198, 166, 246, 295, 181,
        -59, -256, -296, -222, -163, -191, -276, -343, -340, -250, -76, 137, 286, 271, 96, -114, -225, -222, -217, -300, -433,
        -486, -396, -234, -125, -108, -118, -82, -16, 11, -27, -75, -71, -20, -1, -76, -226, -365, -413, -352, -232, -132, -105,
        -137, -162, -122, -40, -14, -112, -279, -341, -157, 242, 669, 935, 1000, 965, 948, 977, 1000, 967, 870, 745, 609, 463,
        314, 170, 29, -118, -257, -348, -351, -273, -166, -81, -41, -41, -78, -146, -217, -245, -198, -103, -24, -9, -52, -112,
        -154, -156, -107, -15, 78, 103, 31, -84, -140, -84, 32, 107, 106, 82, 100, 142, 122, -3, -176, -288, -293, -232, -168,
        -115, -54, 4, 12, -48, -123, -131, -61, 10, 8, -57, -97, -53, 43, 117, 135, 131, 143, 158, 130, 51, -31, -63, -43, -6, 19,
        39, 73, 115, 145, 147, 123, 74, -9, -118, -210, -231, -170, -80, -24, -19, -30, -24, -14, -35, -90, -137, -138, -101, -63,
        -41, -11, 50, 123, 160, 136, 76, 20, -29, -98, -195, -276, -287, -221, -127, -63, -40, -26, 9, 57, 85, 77, 48, 23, 21, 44,
        91, 151, 203, 220, 196, 152, 117, 99, 78, 36, -20, -59, -63, -49, -48, -73, -100, -91, -33, 53, 130, 177, 190, 182, 161,
        129, 87, 47, 27, 35, 63, 87, 85, 52, 7, -30, -55, -82, -122, -170, -203, -205, -181, -151, -131, -119, -108, -95, -84,
        -71, -47, -6, 43, 79, 85, 63, 32, 7, -10, -23, -32, -27, -3, 30, 52, 49, 26, 1, -8, 2, 24, 47, 69, 90, 111, 124, 122, 103,
        76, 50, 26, -6, -56, -118, -174, -203, -195, -158, -108, -57, -16, 6, 2, -21, -44, -49, -33, -6, 15, 26, 31, 35, 35, 27,
        17, 17, 33, 57, 74, 77, 70, 62, 54, 42, 26, 14, 11, 13, 12, 3, -3, 3, 17, 23, 9, -15, -33, -32, -22, -17, -24, -34, -32,
        -19, -5, 0, -2, -7, -10, -11, -12, -8, 5, 21, 28, 15, -12, -34, -36, -16, 11, 28, 28, 20, 13, 9, 9, 11, 17, 27, 35, 36,
        27, 14, 2, -10, -22, -34, -38, -29, -11, 2, 0, -12, -18, -8, 14, 31, 31, 17, 2, -7, -10, -14, -21, -23, -18, -9, -4, -6,
        -10, -9, -1, 9, 11, 1, -16, -30, -30, -16, 7, 26, 32, 25, 13, 5, 6, 9, 10, 8, 6, 5, 3, -3, -10, -15, -13, -7, -4, -6, -9,
        -7, 0, 9, 14, 14, 10, 4, -5, -15, -20, -18, -10, -3, -1, -2, -3, 1, 9, 15, 17, 16, 14, 13, 11, 9, 6, 1, -3, -5, -6, -5,
        -5, -8, -13, -19, -22, -23, -21, -17, -13, -7, 0, 5, 9, 11, 13, 15, 15, 15, 14, 12, 9, 4, -2, -7, -8, -5, -1, 1, 0, -2,
        -4, -4, -2, 1, 3, 2, -2, -10, -15, -16, -10, -1, 5, 7, 6, 4, 5, 8, 10, 10, 6, 1, -2, -2, 2, 4, 2, -6, -13, -16, -14, -10,
        -6, -4, -1, 4, 9, 11, 9, 5, 4, 6 ]
  - id: building
    name: { en: Building, ja: 建屋の応答 }
    sheet: stick-time-history
    inputs:
      record: { link: motion.wave }
      scale: { link: motion.scale }
      dt: { link: motion.dt }
  - id: floor
    name: { en: Floor spectrum, ja: 床応答曲線 }
    sheet: response-spectrum
    inputs:
      record: { link: building.floor_record }
      dt: { link: building.dt }
      h: 0.02
      T_e: { link: shared.T_e }
      C_a: 2.5
      periods: [0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12, 0.13, 0.14, 0.15, 0.165, 0.18, 0.2, 0.22, 0.24, 0.26, 0.28,
        0.3, 0.32, 0.34, 0.36, 0.38, 0.4, 0.425, 0.45, 0.478, 0.5, 0.53, 0.56, 0.6, 0.65, 0.7, 0.8, 1, 1.5, 2]
  - id: coefficient
    name: { en: Seismic coefficients, ja: 設計震度 }
    sheet: design-coefficients
    definition:
      id: design-coefficients
      inputs:
        C_e: { label: { en: Coefficient from the floor spectrum, ja: 床応答曲線による震度 }, default: 1 }
        a_f: { label: { en: Peak acceleration of the floor, ja: 床の最大応答加速度 }, default: 1 m/s^2 }
        k_r: { label: { en: Factor for rigid equipment, ja: 剛な機器に対する割増係数 }, default: 1.2, min: 1 }
        k_v: { label: { en: Vertical over horizontal peak, ja: 水平に対する鉛直の比 }, default: 0.67, min: 0 }
      steps:
        g: { formula: standard_gravity(), unit: m/s^2, label: { en: Acceleration of gravity, ja: 重力加速度 } }
        C_H:
          formula: max(C_e, k_r * a_f / g)
          round: up 2
          carry: true
          headline: true
          label: { en: Horizontal seismic coefficient, ja: 水平方向設計震度 }
        C_V:
          formula: k_v * k_r * a_f / g
          round: up 2
          carry: true
          headline: true
          label: { en: Vertical seismic coefficient, ja: 鉛直方向設計震度 }
    inputs:
      C_e: { link: floor.C_e }
      a_f: { link: floor.a_peak }
  - id: anchorage
    name: { en: Pump anchorage, ja: ポンプの基礎ボルト }
    sheet: floor-anchorage
    inputs:
      C_Hx: { link: coefficient.C_H }
      C_Hy: { link: coefficient.C_H }
      C_V: { link: coefficient.C_V }
      d: 12
      S_y: 245
      S_u: 400
