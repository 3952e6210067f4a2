import type { Variable } from '../../formula/term';
import { both, compose, type Text } from '../../message/text';
import type { Evaluation } from '../../sheet/evaluate';

import { valueText } from '../../sheet/report';
import { withUnit } from '../../units/format';
import { cellText } from './inputs';
import { resultText } from './steps';

const MOST_ITEMS = 6;

/** A value with its unit, as people read it; of a long list, its length. */
export function variableText({ program, values }: Evaluation, variable: Variable): Text {
  const node = program.nodes.get(variable.name.split('.')[0]!)!;
  const words = node.is === 'step' ? node.definition.words : undefined;
  const value = values[variable.slot];
  const items = typeof value === 'object' && value ? value : [value];
  if (items.length > MOST_ITEMS) return both(`${items.length} values`, `${items.length} 個の値`);
  const texts = items.map((item) => {
    if (typeof item === 'number' && !words) return withUnit(valueText(item, variable), variable.unit);
    return node.is === 'input'
      ? cellText(item, node.fields[node.variables.indexOf(variable)]!, variable)
      : resultText(item, variable, words);
  });
  return compose((pick) => texts.map(pick).join('; '));
}
