import type { Text } from '../../message/text';
import type { Verdict } from '../../sheet/evaluate';
import type { Calculated } from '../outcome';

export interface TableOutcome {
  readonly verdict: Verdict;
  readonly ratio: number | null;
  /** One line for the summary: how many rows there are, and how many pass. */
  readonly summary: Text;
}

export function calculateTables(
  _sheets: Omit<Calculated, 'tables' | 'verdict'>,
  _previous: Calculated | undefined,
  _options: unknown,
): Map<string, TableOutcome> {
  return new Map();
}
