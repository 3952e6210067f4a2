import { own } from '../../../sheet/entries';
import { withEntries } from '../../../workbook/cases';
import type { SheetSession } from '../../sheet/context';
import type { ShownSection } from '../context';
import { LineActions, LineNotes, LinkOrigin } from './Lines';

/** A workbook's sheet under one load case, as the sheet page sees it. */
export function sessionOf({ outcome, run, change }: ShownSection, readOnly: boolean): SheetSession {
  const { entries, evaluation, unconfirmed, name } = run;
  return {
    sheet: outcome.method,
    entries,
    evaluation,
    unconfirmed,
    readOnly,
    change: (edited, field) => change((section) => withEntries(section, name, edited), field && `${name} ${field}`),
    originOf: (input) => {
      const link = own(entries.inputs, input.name)?.link;
      return link !== undefined && <LinkOrigin link={link} />;
    },
    LineActions,
    LineNotes,
  };
}
