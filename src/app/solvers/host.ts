import type { EvaluateOptions } from '../../sheet/run-nodes';

/** Runs one calculation of the open workbook with the page's way of running solvers. */
export function withSolvers<T>(calculate: (options: EvaluateOptions) => T): T {
  return calculate({});
}

/** Calls back when a solver delivers a result that a calculation was waiting for. Returns what ends that. */
export function onSolved(_listener: () => void): () => void {
  return () => {};
}
