import type { SheetDefinition } from '../src/sheet/schema';

/** A water-filled pipe span and its support bolts. It is a workload, not a design rule. */
export const INPUTS: Readonly<Record<string, string | number>> = {
  D: '114.3 mm',
  t: '6 mm',
  L: '4 m',
  E: '195 GPa',
  rho_s: '7850 kg/m^3',
  rho_w: '1000 kg/m^3',
  g: '9.80665 m/s^2',
  P: '1.5 MPa',
  S: '180 MPa',
  A_b: '84.3 mm^2',
  h: '300 mm',
  l: '150 mm',
  C_h: 1.2,
  C_v: 0.6,
};

export const STEPS: readonly (readonly [name: string, formula: string, unit: string])[] = [
  ['d', 'D - 2*t', 'mm'],
  ['A', 'pi*(D^2 - d^2)/4', 'mm^2'],
  ['A_w', 'pi*d^2/4', 'mm^2'],
  ['I', 'pi*(D^4 - d^4)/64', 'mm^4'],
  ['Z', '2*I/D', 'mm^3'],
  ['i', 'sqrt(I/A)', 'mm'],
  ['m_p', 'rho_s*A', 'kg/m'],
  ['m_w', 'rho_w*A_w', 'kg/m'],
  ['m', 'm_p + m_w', 'kg/m'],
  ['w', 'm*g', 'N/m'],
  ['w_h', 'C_h*w', 'N/m'],
  ['w_v', '(1 + C_v)*w', 'N/m'],
  ['M_h', 'w_h*L^2/8', 'N*m'],
  ['M_v', 'w_v*L^2/8', 'N*m'],
  ['M', 'sqrt(M_h^2 + M_v^2)', 'N*m'],
  ['sigma_b', 'M/Z', 'MPa'],
  ['sigma_p', 'P*D/(4*t)', 'MPa'],
  ['sigma', 'sigma_b + sigma_p', 'MPa'],
  ['u', 'sigma/S', ''],
  ['delta', '5*w*L^4/(384*E*I)', 'mm'],
  ['f', 'pi/(2*L^2)*sqrt(E*I/m)', 'Hz'],
  ['T', '1/f', 's'],
  ['R_h', 'w_h*L', 'N'],
  ['R_v', '(1 - C_v)*w*L', 'N'],
  ['M_o', 'R_h*h - R_v*l/2', 'N*m'],
  ['F', 'M_o/(2*l)', 'N'],
  ['sigma_n', 'F/A_b', 'MPa'],
  ['tau', 'R_h/(4*A_b)', 'MPa'],
  ['sigma_e', 'sqrt(sigma_n^2 + 3*tau^2)', 'MPa'],
  ['u_b', 'sigma_e/S', ''],
];

/** In their display units, for L = 4 m. */
export const EXPECTED: Readonly<Record<string, number>> = { sigma: 25.24806181, f: 15.25543657, sigma_e: 13.72450004 };

export const SHEET: SheetDefinition = {
  id: 'workload',
  inputs: Object.fromEntries(Object.entries(INPUTS).map(([name, value]) => [name, { default: value }])),
  steps: Object.fromEntries(STEPS.map(([name, formula, unit]) => [name, { formula, unit }])),
  checks: [{ test: 'sigma <= S' }, { test: 'sigma_e <= S' }],
};
