export interface Measurement {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  /** In the same unit, from the same run. */
  readonly baseline?: { readonly name: string; readonly value: number };
  readonly target?: string;
  readonly met?: boolean;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]!;
}
