const names = (list: string): string => `[${JSON.stringify(list.split(' '))},[`;

/** What deflate may refer back to in a link of packing 1. Links that were sent depend on it: it never changes. */
export const LINK_DICTIONARY = [
  '"signatures":{"prepared":{"name":"","date":"20"},"checked":{"name":"","date":"20","fingerprint":""},"approved":{"name":"',
  '"issues":[{"revision":"","date":"20","description":"","fingerprint":"","cases":[{"name":"Sd","inputs":{"case":"Ss","picks":{"override":true',
  '設計水平震度設計鉛直震度許容曲げせん断引張応力度荷重半径直径板厚長さ単位体積重量質量固有振動数ヤング係数断面二次モーメント',
  '耐震計算書の概要について、照査する。ボルトフランジ配管支持地震時',
  "Horizontal seismic coefficient Vertical Allowable bending shear stress Natural frequency Young's modulus Second moment of area ",
  'Unit weight of water Mass per length Outer Inner radius diameter thickness pressure load on the plate bolts flange pipe check and the ',
  '"definition":{"id":"","title":"","inputs":{"L":{"label":"","above":0,"min":0,"default":"1 mm"}," kN/m^3"," N/mm^2"," kg/m"," MPa"," Hz"',
  '"steps":{"f":{"formula":"sqrt(E * I / (2 * pi * L^2))","label":"","unit":"","round":"nearest 1"}},"checks":[{"id":"","test":" <= ","label":""}]},',
  '{"type":"text","id":"","name":"","lines":[""]},"part":"","material":"SS400","source":"","unit":"',
  '"results":{"":[{"verdict":"none","values":[["fail","error",',
  `"sheet":"westergaard","version":1,"inputs":${names('surface K_h K_v gamma_w H y L faces')}`,
  `"sheet":"submerged-load","version":1,"inputs":${names('W K_h gamma_w Delta_h A p_dw')}`,
  `"sheet":"annular-plate","version":1,"inputs":${names('edge load r_o r_i t P E nu f_b f_s')}"outer-fixed","uniform",`,
  `"sheet":"bolt-tension","version":1,"inputs":${names('P n d pitch M_r M_theta D l f_t')}"picks":{"size":"m "steel":"ss400"}},`,
  `"sheet":"pipe-stub","version":1,"inputs":${names('D_i t L t_f W P_1 P_2 P_3 M_f f_b f_s')}`,
  ...[
    'c p p_dw F y_F M g m_a p_v',
    'P_i F_h P_dw P',
    'a b beta A p kappa M_0 M_r M_theta M_theta_b M Z sigma tau D c_w w',
    'A_s T_1 M T_2 T sigma',
    'D_o A Z M_v M_h sigma_v sigma_h sigma_t sigma_f sigma tau_v tau_h tau',
  ].map((steps) => `"]]}],"":[{"verdict":"pass","values":${names(steps)}"`),
  '{"format":"shosa-workbook","version":1,"id":"","block":{"project":"","title":"","number":"","revision":"A","date":"20"},',
  '"shared":[{"id":"","name":"","label":"","value":""}],"sections":[{"type":"sheet","id":"","name":"","sheet":"","version":1,"inputs":[["',
  '"],["shared.",{"value":"","confirmed":true},{"value":"',
].join('');
