import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CLEAN_PLATES, JAPANESE_PLATES, manyPlates } from '../support/case-files';
import { scratchFiles, shosa, shosaJson } from './helpers';

const file = scratchFiles();
const batch = (path, ...more) => shosaJson('batch', 'annular-plate', path, ...more);

describe('shosa batch on spreadsheets', () => {
  it('gives a Shift_JIS file with a title the results of a clean one, which are those of run', async () => {
    const clean = await batch(file('clean.csv', CLEAN_PLATES));
    expect(await batch(file('板.csv', JAPANESE_PLATES))).toEqual(clean);
    expect([clean.code, ...clean.json.map(({ verdict }) => verdict)]).toEqual([1, 'pass', 'fail', 'pass']);
    const settings = ['edge=inner-fixed', 'r_o=1500.5', 't=28', 'P=850'].flatMap((pair) => ['--set', pair]);
    expect(clean.json[2]).toEqual((await shosaJson('run', 'annular-plate', ...settings)).json);
  });

  it.each(['csv', 'xlsx'])('writes %s that it reads back', async (format) => {
    const [rows, out] = [file('many.csv', manyPlates(2003)), file(`out.${format}`, '')];
    const first = await batch(rows, '--out', out);
    expect(first.json).toHaveLength(2003);
    expect(await batch(out)).toEqual(first);
  });

  it('writes the results of JSON rows, and prints only the count', async () => {
    const out = file('results.csv', '');
    const { code, out: printed } = await shosa(
      'batch',
      'annular-plate',
      file('rows.json', '[{ "t": "32 mm" }, {}]'),
      '--out',
      out,
    );
    expect([code, printed.split('\n')[0]]).toEqual([1, '2 rows: 1 OK, 1 not OK.']);
    expect(readFileSync(out, 'utf8')).toMatch(
      /^.Row,t,.*Bending stress sigma \[N\/mm\^2\].*\r\n1,32 mm,.*,246,.*,1\.05,NOT OK,Bending,\r\n2,,.*,157,/,
    );
  });

  it('keeps a --set material bound, and reports a stray column and a bad row', async () => {
    const { code, json } = await batch(
      file('stray.csv', 't,colour\n45,red\n,red\n2024-01-02,red'),
      '--set',
      'steel=ss400',
    );
    expect([code, ...json.map(({ verdict }) => verdict)]).toEqual([2, 'pass', 'error', 'error']);
    expect(json[0].values.f_b.text).toBe('215');
    expect(json[0].problems[0]).toMatchObject({ severity: 'warning', at: 'colour' });
  });

  it('refuses an ambiguous number until the mark is stated', async () => {
    const path = file('marks.csv', 't;P\n40;1.420');
    expect(await shosa('batch', 'annular-plate', path)).toMatchObject({
      code: 2,
      error: expect.stringContaining('--decimal'),
    });
    expect((await batch(path, '--decimal', 'comma')).json[0].values.P.si).toBe(1420e3);
  });

  it('takes a workbook, with rows in either format', async () => {
    const run = (path) => shosaJson('batch', 'flow-restrictor', path);
    const fromCsv = await run(file('chain.csv', 'K_h,plate.t\n1.5,40\n2.5,30'));
    expect(await run(file('chain.json', '[{ "K_h": 1.5, "plate.t": 40 }, { "K_h": 2.5, "S4.t": "30 mm" }]'))).toEqual(
      fromCsv,
    );
    expect(fromCsv).toMatchObject({ code: 1, json: [{ verdict: 'pass' }, { verdict: 'fail' }] });
    expect((await run(file('which.json', '[{ "t": 40 }]'))).json[0]).toMatchObject({
      verdict: 'error',
      problems: [{ at: 't' }],
    });
  });

  it('refuses an --out that is of no known kind, cannot be written, or is the file being read', async () => {
    const rows = file('kept.csv', CLEAN_PLATES);
    for (const out of [`${rows}.pdf`, `${rows}/x.csv`, rows])
      expect(await batch(rows, '--out', out)).toMatchObject({ code: 2, json: { verdict: 'error' } });
    expect(readFileSync(rows, 'utf8')).toBe(CLEAN_PLATES);
  });
});
