order: 5
title: { en: Audit of a published flange, ja: 公開資料のフランジ計算の照合 }
purpose:
  en: The numbers that a paper note prints, set beside the sheet's. It finds where an error starts, and what only inherits it.
  ja: 紙の計算書の記載値をシートの計算値と並べ、誤りの発生箇所と、その波及を見分ける。

sections:
  - id: outline
    name: { en: What is audited, ja: 照合の対象 }
    text:
      en: |
        Section 3.9.3 of Shimane Unit 2's supplementary material 2.3.1, “Seismic calculation of the Unit 1 intake flow restrictor”, checks a pipe flange. The next sheet has its inputs, and under each step the value that it prints.

        Its substitution lines use 1.1063 for $\beta$ and 0.60433 for $\kappa$, where the inputs give {{flange.beta}} and {{flange.kappa}}. The error starts at $\beta$, and $\kappa$ inherits it. The note's moments and stresses agree, so they were computed from the right values, which it also prints: only the substitution lines are wrong.

        The note prints the moments as magnitudes. They are entered with the sheet's sign.
      ja: |
        島根2号機 補足説明資料 2.3.1「1号機取水槽流路縮小工の耐震性についての計算書に関する補足説明」の 3.9.3 は、取水管のフランジを照査している。次のシートにはその入力を、各計算式の下にはその記載値を入れてある。

        資料の代入式は $\beta$ に 1.1063、$\kappa$ に 0.60433 を用いているが、入力からは {{flange.beta}} と {{flange.kappa}} になる。誤りは $\beta$ で発生し、$\kappa$ に波及している。モーメントと応力度は一致するので、これらは資料にも記載のある正しい値で計算されており、誤りは代入式だけである。

        資料はモーメントを絶対値で記載している。ここではシートの符号を付けて入力した。
  - id: flange
    name: { en: Pipe flange, ja: 取水管フランジ }
    sheet: annular-plate
    material: SS400
    picks: { steel: ss400 }
    inputs:
      edge: inner-fixed
      load: ring
      r_o: 1814
      r_i: 1675
      t: 46
      P: 1452

audit:
  printed:
    - { section: flange, step: beta, value: "1.1063" }
    - { section: flange, step: q, value: "0.127" }
    - { section: flange, step: kappa, value: "0.60433" }
    - { section: flange, step: M_r, value: "-18.85" }
    - { section: flange, step: M_theta, value: "-5.66" }
    - { section: flange, step: Z, value: "352.7" }
    - { section: flange, step: sigma, value: 0.0558 kN/mm^2 }
    - { section: flange, step: tau, value: "3" }
