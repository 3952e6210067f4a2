import { prettyNumber } from '../../../units/format';
import type { Point } from '../kit/drawing';
import type { FigureValues } from '../kit/figure';

/** A member as it lies on the page. */
export interface Bar {
  readonly row: number;
  readonly from: Point;
  readonly to: Point;
}

/** The frame fitted into one panel. */
export interface FrameView {
  readonly nodes: readonly Point[];
  /** Those members whose nodes exist. */
  readonly bars: readonly Bar[];
  readonly width: number;
  readonly height: number;
}

/** A column's values, or none while the table has an error: the rest of the model is still drawn. */
export function column<T extends number | string | boolean = number>(values: FigureValues, name: string): readonly T[] {
  return values.has(name) ? values.list<T>(name) : [];
}

/** `place` gives the top left corner for the size that the frame takes. */
export function frameView(
  values: FigureValues,
  [mostWidth, mostHeight]: Point,
  place: (width: number) => Point,
): FrameView {
  const [xs, ys] = [values.list('nodes.x'), values.list('nodes.y')];
  const [left, top] = [Math.min(...xs), Math.max(...ys)];
  const [across, down] = [Math.max(...xs) - left, top - Math.min(...ys)];
  const scale = across + down > 0 ? Math.min(mostWidth / across, mostHeight / down) : 1;
  const [x0, y0] = place(across * scale);
  const nodes = xs.map((x, row): Point => [x0 + (x - left) * scale, y0 + (top - ys[row]!) * scale]);
  const ends = column(values, 'members.j');
  const bars = column(values, 'members.i').flatMap((i, row) => {
    const [from, to] = [nodes[i - 1], nodes[(ends[row] ?? 0) - 1]];
    return from && to ? [{ row, from, to }] : [];
  });
  return { nodes, bars, width: across * scale, height: down * scale };
}

const LINE_HEIGHT = 12;
const DIGIT_WIDTH = 6.6;

/** Keeps short labels apart: one that would cover an earlier one is left out. */
export class LabelSpace {
  private readonly taken: (readonly [at: Point, halfWidth: number])[] = [];

  claim(at: Point, text: string): boolean {
    const half = (text.length * DIGIT_WIDTH) / 2 + 1;
    const isFree = this.taken.every(
      ([[x, y], other]) => Math.abs(at[0] - x) >= half + other || Math.abs(at[1] - y) >= LINE_HEIGHT,
    );
    if (isFree) this.taken.push([at, half]);
    return isFree;
  }
}

/** Four figures at most, without trailing zeros. */
export function shortNumber(value: number): string {
  const rounded = Number(value.toPrecision(4));
  return prettyNumber(Math.abs(rounded) < 1e-3 && rounded !== 0 ? rounded.toExponential(1) : String(rounded));
}
