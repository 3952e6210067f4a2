import { describe, expect, it } from 'vitest';
import { noteContext } from '../../../src/note/context';
import { noteSettings } from '../../../src/note/settings';
import { caseTableBlocks, sweepBlocks } from '../../../src/note/table/blocks';
import { withSection } from '../../../src/workbook/sections';
import { again } from '../../support/workbook';
import { lone, withTable } from '../../workbook/table/support';

async function printed(isPublic) {
  const base = withTable(
    await lone(),
    ['sheet'],
    ['sheet.t', 'sheet.P'],
    ['sheet.sigma'],
    [
      ['A', '41.7', '1333'],
      ['B', '31.9', '1444'],
      ['C', '-7.7', '1'],
    ],
  );
  const pinned = withSection(base.workbook, 'sheet', (section) => ({
    ...section,
    sweeps: [{ input: { name: 't' }, from: '20', to: '50' }],
  }));
  const workbook = again(base, { ...pinned, note: { withheld: ['sheet.t', 'sheet.r_i'] } });
  const context = noteContext(workbook, noteSettings(workbook.workbook, 'en', { isPublic }));
  return { table: JSON.stringify(caseTableBlocks(context, 'table')), sweeps: sweepBlocks(context, 'sheet') };
}

describe('a case table and a sweep in the note', () => {
  const SECRETS = ['41.7', '31.9', '7.7', '1175', '"251"', '1.07'];

  it('prints every row, the common values, the governing row and the errors', async () => {
    const { table, sweeps } = await printed(false);
    for (const text of [...SECRETS, '▶ B', '1 OK, 1 not OK, 1 in error', '(unconfirmed)', 'must be more than 0'])
      expect(table).toContain(text);
    expect(sweeps).toMatchObject([{ is: 'figure', caption: 'Ratio against Thickness' }]);
  });

  it('keeps withheld values, and what follows from them, out of the public edition', async () => {
    const { table, sweeps } = await printed(true);
    for (const text of SECRETS) expect(table).not.toContain(text);
    for (const text of ['1333', '"verdict":"fail"', '"verdict":"error"']) expect(table).toContain(text);
    expect(sweeps).toEqual([]);
  });
});
