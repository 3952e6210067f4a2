title: { en: Metric coarse threads, ja: メートル並目ねじ }
columns:
  d: { unit: mm, label: { en: Nominal diameter, ja: 呼び径 } }
  pitch: { unit: mm, label: { en: Pitch, ja: ピッチ } }
rows:
  m6: { label: M6, values: { d: 6, pitch: 1 } }
  m8: { label: M8, values: { d: 8, pitch: 1.25 } }
  m10: { label: M10, values: { d: 10, pitch: 1.5 } }
  m12: { label: M12, values: { d: 12, pitch: 1.75 } }
  m16: { label: M16, values: { d: 16, pitch: 2 } }
  m20: { label: M20, values: { d: 20, pitch: 2.5 } }
  m22: { label: M22, values: { d: 22, pitch: 2.5 } }
  m24: { label: M24, values: { d: 24, pitch: 3 } }
  m27: { label: M27, values: { d: 27, pitch: 3 } }
  m30: { label: M30, values: { d: 30, pitch: 3.5 } }
  m33: { label: M33, values: { d: 33, pitch: 3.5 } }
  m36: { label: M36, values: { d: 36, pitch: 4 } }
  m42: { label: M42, values: { d: 42, pitch: 4.5 } }
  m48: { label: M48, values: { d: 48, pitch: 5 } }
  m56: { label: M56, values: { d: 56, pitch: 5.5 } }
  m64: { label: M64, values: { d: 64, pitch: 6 } }
