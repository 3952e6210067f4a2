import { execFileSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { expect, test } from './support';
import { openExample } from './workbook';

const withoutMarginBoxes = (page) => page.addInitScript(() => delete window.CSSMarginRule);
const printedStamp = (page) => page.evaluate(() => getComputedStyle(document.body, '::after').content);

test('a browser that is too old gets a message in place of the app', async ({ page }) => {
  await openExample(page);
  await expect(page.getByText('This browser is too old')).toBeHidden();
  await page.addInitScript(() => delete Intl.Segmenter);
  await page.reload();
  await expect(page.getByText('This browser is too old')).toBeVisible();
  await expect(page.locator('#root')).toHaveCount(0);
});

test('without margin boxes the preview says what is lost, and the print keeps its stamp', async ({ page }) => {
  await withoutMarginBoxes(page);
  await openExample(page);
  await page.getByRole('link', { name: 'Print / Export' }).click();
  await expect(page.getByText('This browser prints the note without running heads')).toBeVisible();
  await expect(page.locator('[data-pages]')).toBeAttached({ timeout: 60_000 });
  await expect(page.locator('[data-page-of]').first()).toBeEmpty();
  await page.emulateMedia({ media: 'print' });
  expect(await printedStamp(page)).toContain('DRAFT');
});

test('an HTML note prints a stamp of its own only where there are no margin boxes', async ({ page }) => {
  const path = test.info().outputPath('note.html');
  execFileSync(process.execPath, ['lib/cli.js', 'export', 'flow-restrictor', '--out', path]);
  await page.emulateMedia({ media: 'print' });
  await page.goto(pathToFileURL(path).href);
  expect(await printedStamp(page)).toBe('none');
  await withoutMarginBoxes(page);
  await page.reload();
  expect(await printedStamp(page)).toContain('DRAFT');
});
