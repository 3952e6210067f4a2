import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { result } from './support';

const PROGRAM = `
import { evaluateFormula, listSheets, loadSheet, parseSheet, runWorkbook, type SheetReport } from 'shosa';
const report: SheetReport = (await loadSheet('annular-plate')).run({ t: '28 mm' });
// @ts-expect-error The verdict is one of four words.
const mistyped: 'unheard-of' = report.verdict;
const own = await parseSheet('{ id: a, inputs: { x: { default: 1 m } }, steps: { y: { formula: 2 * x } } }');
const workbook = await runWorkbook(LINK, { K_h: '3' });
console.log(JSON.stringify([mistyped, listSheets()[0]?.id, own.run().values.y?.text, (await evaluateFormula('2 [tf]', {}, { to: 'kN' })).text, workbook.verdict]));
`;

/** A copy without its scripts, since packing would otherwise build again under the other tests. */
function packable(folder) {
  const { scripts: _scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  for (const part of manifest.files) cpSync(part, join(folder, 'source', part), { recursive: true });
  writeFileSync(join(folder, 'source/package.json'), JSON.stringify(manifest));
  return join(folder, 'source');
}

test('the packed product serves the app, calculates, and can be imported with types', async ({ page }) => {
  const folder = mkdtempSync(join(tmpdir(), 'shosa-'));
  const run = (command, ...args) =>
    execFileSync(command, args, {
      cwd: folder,
      encoding: 'utf8',
      stdio: ['ignore', 'pipe', 'inherit'],
      shell: command === 'npm' && process.platform === 'win32',
    });
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');

  const [{ filename }] = JSON.parse(run('npm', 'pack', packable(folder), '--json'));
  run('npm', 'install', filename, '--prefer-offline', '--no-audit', '--no-fund');
  const bin = join(folder, 'node_modules/shosa/lib/cli.js');
  expect(run('npm', 'exec', '--no', 'shosa', 'run', 'annular-plate')).toContain('Verdict: OK, largest ratio 0.67');

  writeFileSync(
    join(folder, 'use.ts'),
    PROGRAM.replace('LINK', JSON.stringify(run(process.execPath, bin, 'link', 'flow-restrictor').trim())),
  );
  run(
    process.execPath,
    resolve('node_modules/typescript/bin/tsc'),
    'use.ts',
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
  );
  expect(JSON.parse(run(process.execPath, 'use.js'))).toEqual(['fail', 'annular-plate', '2', '19.6133', 'fail']);

  const server = spawn(process.execPath, [bin, '--port', '0']);
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')));
    await page.goto(`${address}#/sheet/annular-plate`);
    await expect(result(page, 'sigma')).toHaveText('157');
  } finally {
    server.kill();
    rmSync(folder, { recursive: true });
  }
});
