import type { Variable } from '../../formula/term';
import type { Text } from '../../message/text';
import { ownerOf } from '../../sheet/context';
import type { Evaluation } from '../../sheet/evaluate';
import { cellText } from './inputs';
import { resultText, type RowsView, rowValue } from './steps';

/** The earlier values that a table of results shows again: lists as its first columns, single values above it. */
export function repeatedIn(
  { program, absent }: Evaluation,
  { steps }: RowsView,
): Record<'columns' | 'above', Variable[]> {
  const all = [...new Set(steps.flatMap(({ name }) => program.repeated.get(name) ?? []))].filter(
    (variable) => !absent.has(variable.name) && !absent.has(ownerOf(variable)),
  );
  return { columns: all.filter(({ list }) => list), above: all.filter(({ list }) => !list) };
}

/** As it is written where it first stands, without its unit. */
export function repeatedText(evaluation: Evaluation, variable: Variable, row = 0): Text {
  const node = evaluation.program.nodes.get(ownerOf(variable))!;
  const whole = evaluation.values[variable.slot];
  const value = typeof whole === 'object' ? whole?.[row] : whole;
  if (node.is === 'input') return cellText(value, node.fields[node.variables.indexOf(variable)]!, variable);
  const isOnRows = node.is === 'step' && variable.list && value != null;
  return resultText(isOnRows ? rowValue(evaluation, node, row) : value, variable, node.definition.words);
}
