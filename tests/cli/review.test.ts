import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { linkTo } from '../../src/workbook/file/share-link';
import { writeWorkbook } from '../../src/workbook/file/text';
import { example, typed } from '../workbook/review/helpers';
import { scratchFiles, shosa, shosaJson } from './helpers';

const file = scratchFiles();
const base = await example();
const old = file('old.shosa.json', writeWorkbook(base));
const thin = file('thin.shosa.json', writeWorkbook(typed(base, 'plate', 't', '30')));

test('diff exits by the verdict of the new side', async () => {
  expect(await shosa('diff', old, old)).toMatchObject({ code: 0, out: expect.stringContaining('no difference') });
  expect(await shosa('diff', old, thin)).toMatchObject({
    code: 1,
    out: expect.stringContaining('Thickness t: 40 mm → 30 mm'),
  });
  expect((await shosa('diff', thin, old)).code).toBe(0);
  expect((await shosa('diff', old, 'missing.json')).code).toBe(2);
});

test('diff reads a link, and prints JSON with what weakens first', async () => {
  const { json } = await shosaJson('diff', old, linkTo(typed(base, 'plate', 'P', '1000'), 'https://example.org/'));
  expect(json.changes[0]).toMatchObject({
    kind: 'input',
    weakens: 'link-replaced',
    section: 'plate',
    name: 'P',
    new: '1000 kN',
  });
  expect(json.old.fingerprint).not.toBe(json.new.fingerprint);
});

test('diff and verify write their documents', async () => {
  const [list, report] = [file('changes.html', ''), file('report.html', '')];
  await shosa('diff', old, thin, '--out', list, '--lang', 'ja');
  expect(readFileSync(list, 'utf8')).toContain('変更点一覧');
  expect(await shosa('verify', old, '--out', report)).toMatchObject({
    code: 0,
    out: expect.stringContaining('westergaard'),
  });
  expect(readFileSync(report, 'utf8')).toContain('Fitness for this use');
  expect((await shosa('verify', 'bolt-tension', '--out', file('report.txt', ''))).code).toBe(2);
}, 60_000);
