import { largest } from '../../../solvers/dust';
import { MEMBER_PARTS } from '../../../solvers/frame-member';
import type { Point } from '../kit/drawing';
import { along, between, clamp, direction, distance, offset, rightOf } from '../kit/geometry';
import type { Sketch } from '../kit/sketch';
import { type Bar, type FrameView, LabelSpace, shortNumber } from './frame-view.parts';

/** The most that a diagram stands off its member. */
export const AMPLITUDE = 17;
const MOST_BARS_ALL_LABELLED = 4;

/** The stations of a member that are worth drawing at its size, as indices into the solver's lines. */
function stationsOf({ row, from, to }: Bar): { index: number; share: number }[] {
  const stride = distance(from, to) > 30 ? 1 : 5;
  return Array.from({ length: MEMBER_PARTS / stride + 1 }, (_, at) => ({
    index: row * (MEMBER_PARTS + 1) + at * stride,
    share: (at * stride) / MEMBER_PARTS,
  }));
}

function outline(sketch: Sketch, { bars }: FrameView, pen: 'faint' | 'thin' | 'outline'): void {
  sketch.strokes(
    bars.map(({ from, to }) => [from, to]),
    { pen },
  );
}

export function drawDeflection(sketch: Sketch, view: FrameView, u_x: readonly number[], u_y: readonly number[]): void {
  const factor = AMPLITUDE / (largest(u_x.map((x, index) => Math.hypot(x, u_y[index]!))) || 1);
  outline(sketch, view, 'faint');
  sketch.strokes(
    view.bars.map((bar) =>
      stationsOf(bar).map(({ index, share }) =>
        offset(between(bar.from, bar.to, share), u_x[index]! * factor, -u_y[index]! * factor),
      ),
    ),
    { pen: view.bars.length > 100 ? 'thin' : 'result', name: 'u_a' },
  );
}

/** The places of the greatest and the least of some values. */
function extremes(line: readonly number[], first: number, count: number): number[] {
  let [most, least] = [first, first];
  for (let index = first; index < first + count; index++) {
    if (line[index]! > line[most]!) most = index;
    if (line[index]! < line[least]!) least = index;
  }
  return most === least ? [first + MEMBER_PARTS / 2] : [most, least];
}

/** Labelled in thousands. `side` is 1 to draw positive values on a member's −y side, and −1 on its +y side. */
export function drawDiagram(sketch: Sketch, view: FrameView, line: readonly number[], side: 1 | -1): void {
  const { bars } = view;
  const longest = largest(bars.map(({ from, to }) => distance(from, to)));
  const factor = clamp(longest * 0.6, 6, AMPLITUDE) / (largest(line) || 1);
  const normal = ({ from, to }: Bar): Point => along([0, 0], rightOf(direction(from, to)), side);
  const tip = (bar: Bar, index: number, share: number): Point =>
    along(between(bar.from, bar.to, share), normal(bar), line[index]! * factor);
  const shapes = bars.map((bar) => [
    bar.from,
    ...stationsOf(bar).map(({ index, share }) => tip(bar, index, share)),
    bar.to,
  ]);
  sketch.strokes(shapes, { pen: 'none', fill: 'water' }, true);
  sketch.strokes(shapes, { pen: 'water' });
  outline(sketch, view, bars.length > 100 ? 'thin' : 'outline');

  const perMember = MEMBER_PARTS + 1;
  const peaks =
    bars.length <= MOST_BARS_ALL_LABELLED
      ? bars.flatMap(({ row }) => extremes(line, row * perMember, perMember))
      : extremes(line, 0, line.length);
  const labels = new LabelSpace();
  const written = new Set<string>();
  for (const index of peaks.sort((a, b) => Math.abs(line[b]!) - Math.abs(line[a]!))) {
    const [bar, value] = [bars[Math.floor(index / perMember)]!, line[index]!];
    const text = shortNumber(value / 1e3);
    if (Math.abs(value) * factor < 1 || written.has(text)) continue;
    const away = along([0, 0], normal(bar), Math.sign(value));
    const at = along(
      tip(bar, index, (index % perMember) / MEMBER_PARTS),
      away,
      7 + Math.abs(away[0]) * (text.length * 3.3 - 4),
    );
    if (!labels.claim(at, text)) continue;
    sketch.text(at, text);
    written.add(text);
  }
}
