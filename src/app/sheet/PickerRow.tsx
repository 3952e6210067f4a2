import { type ReactNode, useId } from 'react';
import { entryOf, own, withEntry, withPick } from '../../sheet/entries';
import type { Picker } from '../../sheet/program';
import { writeShort } from '../../units/format';
import { fromSI } from '../../units/unit';
import { useText } from '../language';
import { lineId, useSheet } from './context';

export function PickerRow({ picker: { name, definition, table } }: { picker: Picker }): ReactNode {
  const t = useText();
  const id = useId();
  const { entries, evaluation, change, readOnly } = useSheet();
  const { program, values } = evaluation;
  const pick = (row: string): void => {
    let next = withPick(entries, program, name, row || undefined);
    // Letting go of the table keeps its numbers, and does not bring back those typed long before.
    for (const input of row ? [] : program.inputs.filter(({ filled }) => filled?.picker === name)) {
      const { slot, unit } = input.variables[0]!;
      const value = values[slot];
      if (typeof value !== 'number' || entryOf(input, entries).override) continue;
      next = withEntry(next, input, { value: writeShort(fromSI(value, unit)), unit: undefined, confirmed: true });
    }
    change(next);
  };
  return (
    <div className="input-row" id={lineId(name)}>
      <label htmlFor={id}>{t(definition.label ?? table.title)}</label>
      <select
        id={id}
        className="wide"
        name={name}
        disabled={readOnly}
        value={own(entries.picks, name) ?? ''}
        onChange={({ target }) => pick(target.value)}
      >
        <option value="">{t('Typed below', '下の欄に直接入力')}</option>
        {Object.entries(table.rows).map(([key, { label }]) => (
          <option key={key} value={key}>
            {t(label ?? key)}
          </option>
        ))}
      </select>
    </div>
  );
}
