title: { en: Root diameters of metric coarse threads, ja: メートル並目ねじの谷の径 }
source: { en: "Basic minor diameter, d − 1.082532 × pitch", ja: 基準寸法 d − 1.082532 × ピッチ }
columns:
  d_1: { unit: mm, label: { en: Root diameter, ja: 谷の径 } }
rows:
  m6: { label: M6, values: { d_1: 4.917 } }
  m8: { label: M8, values: { d_1: 6.647 } }
  m10: { label: M10, values: { d_1: 8.376 } }
  m12: { label: M12, values: { d_1: 10.106 } }
  m16: { label: M16, values: { d_1: 13.835 } }
  m20: { label: M20, values: { d_1: 17.294 } }
  m22: { label: M22, values: { d_1: 19.294 } }
  m24: { label: M24, values: { d_1: 20.752 } }
  m27: { label: M27, values: { d_1: 23.752 } }
  m30: { label: M30, values: { d_1: 26.211 } }
  m33: { label: M33, values: { d_1: 29.211 } }
  m36: { label: M36, values: { d_1: 31.670 } }
  m42: { label: M42, values: { d_1: 37.129 } }
  m48: { label: M48, values: { d_1: 42.587 } }
  m56: { label: M56, values: { d_1: 50.046 } }
  m64: { label: M64, values: { d_1: 57.505 } }
