import { expect, PHONE, test } from './support';

const MARKUP = '<img src=x data-injected onerror=alert(1)></td></svg><b data-injected>';
const LATEX = String.raw`\href{javascript:alert(1)}{x}\htmlData{injected=1}{y}}$%&#_^{\def\a{\a\a}\a`;
const TEXT = `=HYPERLINK("x")${MARKUP} ${LATEX} \u0000\u001b\u202eevil\u2066 __proto__ ${'W'.repeat(150)}`;
const signature = { name: TEXT, date: TEXT };
const signatures = { prepared: signature };
const typed = (value) => ({ value, source: TEXT, confirmed: true });
const worded = { label: TEXT, heading: TEXT, text: TEXT, after: TEXT };
const remark = { section: 'constructor', line: 'x', case: TEXT, by: TEXT.slice(0, 100), time: 1, value: TEXT };

const definition = {
  id: 'constructor',
  ...Object.fromEntries(['title', 'purpose', 'source', 'text', 'caution', 'evidence'].map((key) => [key, TEXT])),
  ...Object.fromEntries(['standards', 'assumptions', 'not_checked', 'differences'].map((key) => [key, [TEXT]])),
  figure: 'constructor',
  inputs: {
    x: { default: '1 m', symbol: TEXT, help: TEXT, ...worded },
    constructor: { default: TEXT, choices: [TEXT, '__proto__', 'constructor'], label: TEXT },
    words: { default: TEXT, type: 'text' },
    limit: { default: '5 m' },
    rows: {
      default: [{ tag: TEXT, l: 1 }],
      row_label: TEXT,
      columns: { tag: { type: 'text', label: TEXT }, l: { unit: 'm', label: TEXT, symbol: LATEX, help: TEXT } },
    },
  },
  tables: {
    toString: {
      title: TEXT,
      source: TEXT,
      columns: { v: { unit: 'm', label: TEXT } },
      rows: { [TEXT]: { values: { v: '9 [m]' } } },
    },
  },
  pickers: { valueOf: { label: TEXT, table: 'toString', fills: { limit: 'v' } } },
  steps: {
    y: { formula: '2 * x', unit: 'm', symbol: LATEX, reference: TEXT, headline: true, ...worded },
    z: { formula: 'rows.l + x', unit: 'm', label: TEXT },
  },
  checks: [
    { id: '__proto__', test: 'y <= limit', part: TEXT, ...worded },
    { id: TEXT, test: 'z <= limit' },
  ],
  warnings: [{ when: 'x > 0', message: TEXT }],
  charts: [
    {
      title: TEXT,
      x: { name: 'x', unit: 'm', from: 0, to: '2 [m]', label: TEXT },
      y: { unit: 'm', label: TEXT },
      series: [{ label: TEXT, y: 'y' }],
    },
  ],
  cases: [{ name: TEXT, kind: 'pinned', source: TEXT, note: TEXT, inputs: {}, expect: {}, verdict: 'pass' }],
};

const WORKBOOK = {
  format: 'shosa-workbook',
  version: 1,
  id: 'constructor',
  block: { project: TEXT, title: TEXT, number: TEXT, revision: TEXT, date: TEXT },
  signatures,
  issues: [{ revision: `0${TEXT}`, date: TEXT, description: TEXT, fingerprint: TEXT, signatures }],
  shared: [
    { id: 'valueOf', name: 'constructor', label: TEXT, value: '1 m', source: TEXT },
    { id: 'toString', name: TEXT, value: TEXT, type: 'text' },
  ],
  formulas: { twice: { label: TEXT, params: ['a'], formula: '2 * a', reference: TEXT } },
  sections: [
    {
      type: 'sheet',
      id: 'constructor',
      name: TEXT,
      part: TEXT,
      material: TEXT,
      sheet: 'constructor',
      version: 1,
      definition,
      inputs: { x: { value: '', link: 'shared.valueOf' }, constructor: typed(TEXT), words: typed(TEXT) },
      picks: { valueOf: TEXT },
      cases: [TEXT, '__proto__'].map((name) => ({ name, inputs: { constructor: typed(name) } })),
    },
    { type: 'sheet', id: 'broken', sheet: 'annular-plate', version: 1, inputs: { t: typed(TEXT), [TEXT]: typed(1) } },
    { type: 'sheet', id: 'unknown', sheet: '__proto__', version: 1, inputs: {} },
    {
      type: 'text',
      id: 'prose',
      name: TEXT,
      lines: [TEXT, '', `# ${TEXT}`, `$${LATEX}$ [a](javascript:alert(1)) {{${TEXT}}}`],
    },
    {
      type: 'table',
      id: 'rows',
      name: TEXT,
      sheets: ['constructor'],
      columns: [{ owner: 'constructor', name: 'words' }],
      results: [],
      rows: [
        [TEXT, TEXT],
        ['__proto__', 'constructor'],
      ],
    },
  ],
  note: { company: TEXT.slice(0, 200), pagePrefix: MARKUP.slice(0, 40), review: true },
  review: { ticks: [{ ...remark, covers: 'x' }], comments: [{ ...remark, id: 'constructor', text: TEXT }] },
  audit: { printed: [{ section: 'constructor', step: 'y', case: TEXT, value: TEXT }] },
  drift: [{ section: 'constructor', case: TEXT, of: 'value', name: TEXT, old: TEXT, new: TEXT }],
};

const VIEWS = [
  ...['', 'shared', 'sign-off', 'review', 'review/print', 'compare', 'verification', 'note', 'row/rows/1'],
  ...WORKBOOK.sections.map(({ id }) => `section/${id}`),
  ...['', '/about', '/source'].map((view) => `edit/constructor${view}`),
];

/** The way down to an element that makes the page scroll sideways; empty if it does not. */
function overflowing() {
  const overflows = () => document.documentElement.scrollWidth > innerWidth;
  const descend = (parent) => {
    const children = [...parent.children].map((child) => [child, child.style.display]);
    const culprit = children.find(([child]) => {
      child.style.display = 'none';
      return !overflows();
    });
    if (culprit) culprit[0].style.display = culprit[1];
    const path = culprit ? descend(culprit[0]) : [];
    for (const [child, display] of children) child.style.display = display;
    return [`${parent.localName}.${parent.getAttribute('class') ?? ''}`, ...path];
  };
  return overflows() ? descend(document.body).join(' > ') : '';
}

test('hostile text in every field stays text in every view', async ({ page }) => {
  async function expectPlain(view) {
    await expect(page.locator('main')).toBeVisible();
    await expect(page.getByText('Loading…')).toHaveCount(0);
    for (const size of [
      { width: 1440, height: 3000 },
      { ...PHONE, height: 3000 },
    ]) {
      await page.setViewportSize(size);
      await page.waitForTimeout(250);
      expect.soft(await page.evaluate(overflowing), `${view} at ${size.width}`).toBe('');
    }
    expect.soft(await page.locator('[data-injected], img[src="x"], [href^="javascript"]').count(), view).toBe(0);
    expect.soft(await page.getByText('could not be loaded or shown').allInnerTexts(), view).toEqual([]);
    expect.soft(await page.locator('#root').textContent(), view).toContain(MARKUP);
  }

  await page.goto('./');
  const chooser = page.waitForEvent('filechooser');
  await page.getByRole('button', { name: 'Open a file…' }).click();
  const buffer = Buffer.from(JSON.stringify(WORKBOOK));
  await (await chooser).setFiles({ name: 'hostile.shosa.json', mimeType: 'application/json', buffer });
  await expect(page.locator('[data-fingerprint]')).toBeVisible();
  const address = page.url();
  for (const view of VIEWS) {
    await page.goto(`${address}/${view}`);
    await expectPlain(view);
  }
  await page.goto(`${address}/section/constructor`);
  await expect(page.locator('[data-result="y"]').first()).toContainText('2');
  await page.getByRole('button', { name: 'Link limit', exact: true }).click();
  await expect(page.getByRole('dialog')).toContainText(MARKUP);
  await expectPlain('link dialog');
  await page.goto('./#/');
  await expect(page.locator('.workbook-list')).toBeVisible();
  await expectPlain('home');
});
