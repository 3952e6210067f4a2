import { appendFileSync, cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { serveFolder } from '../../src/cli/static-server';
import { field, result } from './support';

test.use({ serviceWorkers: 'allow' });

test('after one visit the app works without its server, and an update waits for the user', async ({ page }) => {
  const folder = mkdtempSync(join(tmpdir(), 'shosa-'));
  cpSync('dist', folder, { recursive: true });
  const server = await serveFolder(folder, 0);
  const base = `http://127.0.0.1:${server.address().port}/`;
  try {
    await page.goto(`${base}#/sheet/annular-plate`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await field(page, 't').fill('44 -');
    appendFileSync(join(folder, 'sw.js'), '\n// another version');
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(page.locator('.toast')).toContainText('A new version');
    await expect(field(page, 't')).toBeFocused();
    await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Update now' }).click()]);
    await expect(field(page, 't')).toHaveValue('44 -');
  } finally {
    server.closeAllConnections();
    server.close();
    rmSync(folder, { recursive: true });
  }
  await page.goto('about:blank');
  await page.goto(`${base}#/sheet/westergaard`);
  await expect(result(page, 'p_dw')).toHaveText('183.3');
  await expect(page.locator('.chart-card')).toBeVisible();
});
