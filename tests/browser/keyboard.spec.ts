import { button, expect, expectVerdict, field, result, test } from './support';
import { openExample } from './workbook';

const isFocusInContent = (page) => page.evaluate(() => !!document.activeElement.closest('main'));

async function tabTo(page, target, key = 'Tab') {
  for (let presses = 0; presses < 200; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press(key);
  }
  throw new Error(`${key} does not reach ${target}`);
}

async function press(page, target, key) {
  await tabTo(page, target, key);
  await page.keyboard.press('Enter');
}

test('a sheet is opened, changed and changed back without a pointer', async ({ page }) => {
  await openExample(page);
  await press(page, page.getByRole('navigation').getByRole('link', { name: 'Restrictor plate' }));
  await expect(result(page, 'sigma')).toHaveText('157');
  await expect(page.locator('main')).toBeFocused();

  await tabTo(page, field(page, 't'));
  await page.keyboard.type('28');
  await expectVerdict(page, 'fail');

  await press(page, button(page, 'Undo'), 'Shift+Tab');
  await expect(button(page, 'Undo')).toBeDisabled();
  await page.keyboard.press('Enter');
  await expect(button(page, 'Undo')).toBeFocused();
  await expect(result(page, 'sigma')).toHaveText('157');
});

test('a dialog gives the focus back, or to the page to which it led', async ({ page }) => {
  await openExample(page);
  const add = page.getByRole('navigation').getByRole('button', { name: 'Add sheet' });
  await press(page, add);
  await expect(page.getByRole('searchbox')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(add).toBeFocused();

  await page.keyboard.press('Enter');
  await page.keyboard.type('westergaard');
  await page.keyboard.press('Enter');
  await expect(field(page, 'K_h')).toBeVisible();
  await expect.poll(() => isFocusInContent(page)).toBe(true);
});

test('the focus stays in the content when its control goes away', async ({ page }) => {
  await openExample(page);
  await press(page, page.getByRole('navigation').getByRole('link', { name: 'Plate load' }));
  await press(page, button(page, 'Section menu'));
  await press(page, button(page, 'Delete'));
  await expectVerdict(page, 'error');
  await expect.poll(() => isFocusInContent(page)).toBe(true);
});
