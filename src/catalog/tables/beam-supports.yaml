title: { en: Support conditions, ja: 支持条件による係数 }
source: { en: Beam theory, ja: はり理論 }
columns:
  k_M: { label: { en: Moment coefficient, ja: 曲げモーメント係数 } }
  k_delta: { label: { en: Deflection coefficient, ja: たわみ係数 } }
  lambda_1: { label: { en: Frequency coefficient, ja: 振動数係数 } }
  k_R: { label: { en: Reaction coefficient, ja: 反力係数 } }
rows:
  two-span:
    label: { en: Continuous on three supports, ja: 3点支持連続はり }
    values: { k_M: 1/8, k_delta: 0.005416, lambda_1: pi, k_R: 1.25 }
  simple:
    label: { en: Simply supported, ja: 両端単純支持 }
    values: { k_M: 1/8, k_delta: 5/384, lambda_1: pi, k_R: 1 }
  multi-span:
    label: { en: Three or more equal spans, ja: 多スパン連続はり }
    values: { k_M: 3/28, k_delta: 0.006884, lambda_1: pi, k_R: 8/7 }
  semi-fixed:
    label: { en: Between simple and fixed (a convention), ja: 半固定（慣用値） }
    values: { k_M: 1/10, k_delta: 1/100, lambda_1: pi, k_R: 1.1 }
  fixed-pinned:
    label: { en: One end anchored, ja: 一端固定・他端支持 }
    values: { k_M: 1/8, k_delta: 0.005416, lambda_1: 3.9266, k_R: 1.25 }
  fixed:
    label: { en: Both ends anchored, ja: 両端固定 }
    values: { k_M: 1/12, k_delta: 1/384, lambda_1: 4.7300, k_R: 1 }
  cantilever:
    label: { en: Overhang from an anchor, ja: 片持ち }
    values: { k_M: 1/2, k_delta: 1/8, lambda_1: 1.8751, k_R: 1 }
