rounded_square_area:
  label: { en: Area of a solid square with rounded corners, ja: 角に丸みのある正方形の面積 }
  params: &square
    B: { unit: mm, label: { en: Side, ja: 辺の長さ } }
    r: { unit: mm, label: { en: Corner radius, ja: 角部の半径 } }
  unit: mm^2
  formula: B^2 - (4 - pi) * r^2
  valid: &corners-fit
    - require: 0 <= r <= B / 2
      message: { en: The corner radius must lie between zero and half the side., ja: 角部の半径は 0 以上、辺の長さの 1/2 以下にしてください。 }
  reference: { en: Geometry, ja: 幾何学 }
  example: { args: "100 [mm], 10 [mm]", result: 9914.159 mm^2 }

rounded_square_inertia:
  label: { en: Second moment of area of a solid square with rounded corners, ja: 角に丸みのある正方形の断面二次モーメント }
  params: *square
  unit: mm^4
  formula: B^4 / 12 - r^4 / 3 - r^2 * (B - r)^2 + pi * r^4 / 4 + 8 / 3 * r^3 * (B / 2 - r) + pi * r^2 * (B / 2 - r)^2
  valid: *corners-fit
  reference: { en: Geometry, ja: 幾何学 }
  example: { args: "100 [mm], 10 [mm]", result: 8137175 mm^4 }
