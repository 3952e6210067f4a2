import { fault } from '../../message/problem';
import type { Solver } from '../../sheet/program';
import { equations } from './parts/equation';
import { lists, rowsOf } from './parts/signature';

const MOST_SEGMENTS = 500;

/** Cuts layers into segments, so that a sheet's own formulas can give the springs. */
const pileMesh: Solver = {
  params: lists({ H: 'm', n: '' }),
  results: {
    ...lists({ layer: '', l: 'm', foot: 'm' }),
    // By ground node: its depth, and the segments that meet there, or 0.
    ...lists({ depth: 'm', above: '', below: '' }),
  },
  equations: equations('l = {H}/{n}'),
  solve(args) {
    const layers = rowsOf<{ H: number; n: number }>(args, ['H', 'n']);
    const count = layers.reduce((sum, { n }) => sum + n, 0);
    if (count < 2 || count > MOST_SEGMENTS)
      throw fault(
        `The layers need 2 to ${MOST_SEGMENTS} segments in all; they have ${count}.`,
        `分割数の合計は 2〜${MOST_SEGMENTS} にしてください（現在 ${count}）。`,
      );
    const segments = layers.flatMap(({ H, n }, row) => Array.from({ length: n }, () => ({ layer: row + 1, l: H / n })));
    const depth = [0];
    for (const { l } of segments) depth.push(depth.at(-1)! + l);
    return {
      layer: segments.map(({ layer }) => layer),
      l: segments.map(({ l }) => l),
      foot: depth.slice(1),
      depth,
      above: depth.map((_, node) => node),
      below: depth.map((_, node) => (node < segments.length ? node + 1 : 0)),
    };
  },
};

export default pileMesh;
