import { expect } from './support';

export async function openExample(page, id = 'flow-restrictor') {
  await page.goto(`./#/example/${id}`);
  await expect(page.locator('[data-fingerprint]')).toBeVisible();
}

export async function goTo(page, name) {
  await page
    .getByRole('navigation', { name: /Workbook|ワークブック/ })
    .getByRole('link', { name })
    .first()
    .click();
  await expect(page.locator('.outline [aria-current]')).toContainText(name);
}

export async function addSheet(page, search) {
  await page.getByRole('navigation').getByRole('button', { name: 'Add sheet' }).click();
  await page.getByRole('searchbox').fill(search);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

export async function link(page, input, source) {
  await page.getByRole('button', { name: `Link ${input}`, exact: true }).click();
  await page.getByRole('dialog').getByRole('button', { name: source }).click();
}

export async function saved(page) {
  await expect(page.locator('[data-saving]')).toHaveAttribute('data-saving', 'saved');
}

export async function shareLink(page) {
  await page.getByRole('button', { name: 'Share', exact: true }).click();
  const url = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();
  await page.keyboard.press('Escape');
  return url;
}

export async function summaryOf(page) {
  await goTo(page, 'Summary');
  return {
    checks: await page.locator('.summary-table').innerText(),
    fingerprint: await page.locator('[data-fingerprint]').innerText(),
  };
}
