grid-plate-crack:
  notch near mid-span, Ss: スパン中央付近の切り欠き、Ss
  notch at mid-span: スパン中央の切り欠き
  "fixed-ended beam: WL/24 at mid-span": 両端固定はり：スパン中央で WL/24
  notch at the support: 支持端の切り欠き
  "fixed-ended beam: WL/12 at the ends": 両端固定はり：端部で WL/12
  thicker plate, notch in the hogging zone: 厚い板、負の曲げ領域の切り欠き
  large fuel reaction: 燃料集合体の反力が大きい場合
  crack longer than the ligament: 亀裂がリガメントより長い場合

pipe-seismic-class1:
  elbow, state IV_AS, range above 3 Sm: エルボ、許容応力状態ⅣAS、応力範囲が 3 Sm 超
  straight pipe at twice the shakedown limit: シェイクダウン限界の 2 倍の応力を受ける直管
  "closed form: K_e = 1 + 2.1 (1 - 1/2); N = 1e11 / S^3": 理論解：K_e = 1 + 2.1 (1 − 1/2)、N = 1e11/S³
  tee, state III_AS, elastic: ティー、許容応力状態ⅢAS、弾性範囲
  as-welded joint, high torsion, first line of K_e: 溶接のままの継手、大きなねじり、K_e は最初の直線
  sharp notch, tangent line of K_e: 鋭い切欠き、K_e は接線
  K_e from an elastic-plastic analysis: 弾塑性解析による K_e
  bending with torsion too high: 曲げとねじりの応力が過大
  too hot for the elastic-plastic rules: 簡易弾塑性解析の温度制限を超過
  pressure alone fails the membrane limit: 内圧のみで膜応力の制限を超過
  beyond the fatigue curve: 疲労線図の範囲外

pipe-seismic-class2:
  carbon steel line, state IV_AS, fatigue at the elbow: 炭素鋼配管、許容応力状態ⅣAS、エルボの疲労評価
  pressure alone: 内圧のみ
  "thin tube: axial stress PD/(4t)": 薄肉円筒：軸方向応力 PD/(4t)
  stainless line, state III_AS, 1.2 Sh governs: ステンレス鋼配管、許容応力状態ⅢAS、1.2 Sh で決定
  class B, primary stress only: 耐震Bクラス、一次応力のみ
  elbow overstressed in state III_AS: 許容応力状態ⅢAS でエルボが許容応力を超過
  elbow fails in fatigue: エルボが疲労評価を満足しない場合
  hoop stress fails though the primary stress passes: 一次応力は満足するが、周方向応力が超過
  wall thicker than the radius: 肉厚が半径より大きい場合

pipe-wall-thinning:
  "feedwater tee: fails at the minimum wall, passes at 40 years": 給水系のティー：必要最小肉厚では不適合、40 年時点では適合
  one millimetre in 100 000 hours: 100 000 時間で 1 mm の減肉
  linear thinning; axial stress PD/(4t): 一定速度の減肉、軸方向応力 PD/(4t)
  from the last measurement, state IV_AS: 最終測定を起点とする予測、許容応力状態ⅣAS
  no thinning measured: 測定で減肉が認められない場合
  wall falls below the minimum: 肉厚が必要最小肉厚を下回る場合
  the wall's own loss outruns the readings: 当該部位の減肉率が測定データを上回る場合
  wall is consumed: 肉厚が失われる場合

seismic-fatigue:
  notched shell weld, given cycles: 切欠きのある胴の溶接部、繰返し回数を直接入力
  core shroud, sum of usage factors: 炉心シュラウド、疲労累積係数の合計
  Kashiwazaki-Kariwa 2, seismic safety evaluation, annex 3, table 3-8: 柏崎刈羽2号機 耐震安全性評価 別紙3「低サイクル疲労割れに対する耐震安全性評価結果について」表3-8
  "The stresses and cycles are withheld, so this case tests only the final sum: the printed usage factors are entered in U_other and the stresses are zero.": 応力と繰返し回数は非公開のため、このケースで確認するのは最後の合計のみである。記載の疲労累積係数を U_other に入力し、応力は 0 とした。
  shroud support, sum of usage factors: シュラウドサポート、疲労累積係数の合計
  Kashiwazaki-Kariwa 2, seismic safety evaluation, annex 3, table 3-15: 柏崎刈羽2号機 耐震安全性評価 別紙3「低サイクル疲労割れに対する耐震安全性評価結果について」表3-15
  tension with shear on a power-law curve: 引張とせん断の組合せ、べき乗則の疲労線図
  "Mohr's circle: sqrt(60^2 + 4*40^2) = 100; Miner's rule with N = 1e11 / S^3": モールの応力円：√(60² + 4×40²) = 100。N = 1e11/S³ としたマイナー則
  log-log reading of a two-point curve: 2 点の疲労線図の両対数補間
  SOLIDWORKS Simulation help 2025, example of S-N interpolation schemes; https://help.solidworks.com/2025/portuguese-brazilian/SWConnected/swdotworks/c_example_s-n_interpolation_schemes.htm: SOLIDWORKS Simulation 2025 のヘルプ、S-N 線図の補間方法の例、https://help.solidworks.com/2025/portuguese-brazilian/SWConnected/swdotworks/c_example_s-n_interpolation_schemes.htm
  45000 psi between 40000 and 50000 psi. The result is printed as 10^3.944; the tolerance is that exponent's rounding.: 40000 psi と 50000 psi の間の 45000 psi で読む。結果は 10^3.944 と記載されており、許容差はこの指数の丸め幅である。
  "bending opposes membrane: the other face governs": 曲げ応力が膜応力と逆向き：反対側の面で決定
  equivalent cycles from a counted history: 時刻歴の計数による等価繰返し回数
  ranges given, plastic: 全振幅で入力、塑性域
  usage above one: 疲労累積係数が 1 を超過
  beyond the fatigue curve: 疲労線図の範囲外

skirt-vessel:
  pressure vessel, Ss, absolute sum: 圧力容器、Ss、絶対値和
  uniform cantilever without shear deformation: せん断変形のない一様な片持ちはり
  "beam theory: K = 3EI/L^3": はり理論：K = 3EI/L³
  propped cantilever loaded at mid-height: 高さの中央に載荷した一端固定・他端支持はり
  "beam theory: reaction 5/16, K = 768EI/(7L^3), base moment 3PL/16": はり理論：反力は 5/16、K = 768EI/(7L³)、下端のモーメントは 3PL/16
  neutral axis through the centre: 中立軸が中心を通る場合
  "half-ring integrals: e = pi/4, z = pi/8, C_t = C_c = 2": 半円環の積分：e = π/4、z = π/8、C_t = C_c = 2
  C_H is chosen so that the bolt stress is s times the bearing stress: ボルトの応力が基礎の圧縮応力の s 倍となるように C_H を定めた。
  eight bolts on a 180 in circle, by Troitsky's method: 直径 180 in の円周上のボルト 8 本、Troitsky の方法
  Circular Anchor Bolt Pattern Calculations (after Troitsky, Tubular Steel Structures), job CSP0000562, 2016; https://www.scribd.com/document/328934793/Circular-Bolt-Pattern: Circular Anchor Bolt Pattern Calculations（Troitsky, Tubular Steel Structures に基づく）、案件番号 CSP0000562、2016 年、https://www.scribd.com/document/328934793/Circular-Bolt-Pattern
  "Printed: 36 kip, 988 kip*ft, a bearing width of 9 in (here t_2), stresses of 27.44 and 0.20 ksi. m_0, l and C_H give those loads; d_b gives 0.606 in^2, printed as 0.61 each and 4.85 in all. The shell, skirt and strengths are illustrative. Its alpha, C_t and C_c belong to k = 0.054 exactly and are not compared.": 記載値は、36 kip、988 kip·ft、支圧幅 9 in（本シートの t_2）、応力 27.44 ksi と 0.20 ksi である。m_0、l、C_H はこの荷重を与える値とした。d_b による断面積は 0.606 in² で、記載値は 1 本あたり 0.61、合計 4.85 である。胴、スカート、強度は例示である。出典の α、C_t、C_c は k がちょうど 0.054 のときの値であり、比較しない。
  open stainless tank, Sd, SRSS, thin skirt: ステンレス鋼の開放タンク、Sd、SRSS法、薄いスカート
  top-supported, stocky skirt, bolts not in tension: 上端支持、頑丈なスカート、ボルトに引張力なし
  "top-supported: the shell fails at the centre of gravity": 上端支持：重心位置で胴が許容応力を超過
  too few bolts: ボルトの本数が不足
  skirt beyond the buckling curves: スカートが座屈評価式の範囲外

vertical-pump:
  pit-barrel pump, Ss: ピットバレル形ポンプ、Ss
  eight bolts tipping about the outermost one: 最外縁のボルトを支点に転倒するボルト 8 本
  "rigid base: F = M l_max / sum(l_i^2), summed bolt by bolt": 剛なベース：F = M l_max/Σ(l_i²) をボルト 1 本ごとに合計
  Sd, stainless column, motor bolts not in tension: Sd、ステンレス鋼のコラムパイプ、原動機取付ボルトに引張力なし
  high shear lowers the tensile allowable: 大きなせん断応力による許容引張応力の低下
  motor acceleration above the confirmed value: 原動機の加速度が機能確認済加速度を超過
  more tension bolts than bolts: 引張側の本数がボルトの本数を超過

vessel-brittle-fracture:
  core critical, axial flaw: 炉心が臨界、軸方向欠陥
  "minimum temperature: critical, above 20 %": 最低温度：臨界、20 % 超
  Kashiwazaki-Kariwa 2, seismic safety evaluation, annex 4, 1(5) and table 4-2: 柏崎刈羽2号機 耐震安全性評価 別紙4「原子炉圧力容器の中性子照射脆化を考慮した耐震安全性評価結果について」1(5)、表4-2
  Dimensions, loads, S_y, P_hydro, RT_other and T are not printed and are examples; the expected values do not depend on them, beyond the side of 20 % of P_hydro on which P lies.: 寸法、荷重、S_y、P_hydro、RT_other、T は記載がなく、例示である。参照値は、P が P_hydro の 20 % を超えるかどうかを除き、これらに依存しない。
  "minimum temperature: leak test, above 20 %": 最低温度：漏えい試験、20 % 超
  "minimum temperature: subcritical, up to 20 %": 最低温度：未臨界、20 % 以下
  "minimum temperature: before fuel loading": 最低温度：燃料装荷前
  "minimum temperature: leak test, up to 20 %": 最低温度：漏えい試験、20 % 以下
  elastic flaw under pressure alone: 内圧のみを受ける弾性体の欠陥
  "Irwin: K = G_0 (sigma + P) sqrt(pi a) / E(k), with the exact elliptic integral": Irwin の解：K = G_0 (σ + P) √(πa)/E(k)。だ円積分は厳密値
  the tolerances are the 0.2 % error of the closed form for E(k)^2: 許容差は、E(k)² の近似式の誤差 0.2 % である。
  circumferential flaw with earthquake: 周方向欠陥、地震荷重あり
  "heat-up: thermal compression is not credited": 昇温時：圧縮の熱応力は見込まない
  earthquake alone, below the lower shelf: 地震荷重のみ、下部棚未満
  leak test too cold: 漏えい試験の温度が不足
  gross yielding: 全断面降伏
