import { readFileSync } from 'node:fs';
import { expect, expectVerdict, test } from './support';
import { goTo } from './workbook';

test('the browser storage of format 1 opens whole', async ({ page }) => {
  await page.goto('./icon.svg');
  await page.evaluate(
    async (records) => {
      const opening = indexedDB.open('shosa');
      opening.onupgradeneeded = () => {
        const store = opening.result.createObjectStore('documents');
        for (const [key, value] of Object.entries(records)) store.put(value, key);
      };
      await new Promise((resolve) => (opening.onsuccess = resolve));
    },
    JSON.parse(readFileSync('tests/fixtures/format-1/storage.json', 'utf8')),
  );
  await page.goto('./');
  await expect(page.getByRole('list', { name: 'My sheets' })).toContainText('Rows');
  await page.getByRole('link', { name: 'Format 1' }).click();
  await expectVerdict(page, 'pass');
  await expect(page.locator('[data-fingerprint]')).toHaveText('9c69-d6ca-c98c');
  await goTo(page, 'Sign-off');
  await expect(page.locator('main')).toContainText(/Approver.*As issued/);
});
