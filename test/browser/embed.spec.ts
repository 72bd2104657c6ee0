import { expect } from '@playwright/test';
import { button, enter, expectResult, test } from './fixtures.ts';

test('a cell runs on another origin, under the documented security policy', async ({
  page,
  embed,
  baseURL,
}) => {
  const { origin } = new URL(baseURL ?? '');
  const policy = `default-src 'none'; script-src ${origin}; font-src ${origin}; worker-src blob: ${origin}; style-src 'unsafe-inline'`;
  await embed('<sym-cell>\n  syms x\n  diff(x^3)\n</sym-cell>', { 'Content-Security-Policy': policy });
  const event = page.evaluate(
    () => new Promise((fired) => addEventListener('sym-result', (e) => fired(e.detail))),
  );
  const cell = page.locator('sym-cell');
  await button(cell, 'Run').click();
  await expectResult(cell, '3*x^2');
  expect(await event).toMatchObject({ code: 'syms x\ndiff(x^3)', text: 'ans =\n3*x^2\n' });
  const hasFont = () =>
    [...document.fonts].some((font) => font.family.includes('KaTeX') && font.status === 'loaded');
  await expect.poll(() => page.evaluate(hasFont)).toBe(true);
});

test('cells share variables by session, and are otherwise alone', async ({ page, embed }) => {
  await embed(`<sym-cell session="a"><script type="text/plain">n = 5; m = n<7;</script></sym-cell>
    <sym-cell session="a" autorun>n + m</sym-cell><sym-cell autorun>n</sym-cell>`);
  await expectResult(page.locator('sym-cell').nth(1), '6');
  await expect(page.locator('sym-cell').nth(2).locator('.sym-error')).toContainText('syms n');
});

test("stopping one cell does not lose another's run", async ({ page, embed }) => {
  await embed('<sym-cell autorun>while true, end</sym-cell><sym-cell autorun>6*7</sym-cell>');
  await button(page.locator('sym-cell').first(), 'Stop').click();
  await expectResult(page.locator('sym-cell').last(), '42');
});

test('only the tags in use are loaded, those added later too', async ({ page, embed }) => {
  await embed('<sym-cell>1</sym-cell>');
  await expect(button(page.locator('sym-cell'), 'Run')).toBeVisible();
  expect(await page.evaluate(() => customElements.get('sym-console') !== undefined)).toBe(false);
  await page.evaluate(() => document.body.append(document.createElement('sym-console')));
  await enter(page.locator('sym-console'), 'sym(4)/6');
  await expectResult(page.locator('sym-console'), '2/3');
});

test('styles cross the boundary in neither direction', async ({ page, embed }) => {
  await embed(`<style>* { color: red; font: italic 40px serif; letter-spacing: 9px; text-transform: uppercase }</style>
    <p class="katex-display sym-problem">Host</p><sym-cell autorun>syms x; x/2</sym-cell>`);
  await expectResult(page.locator('sym-cell'), 'x/2');
  const code = page.locator('sym-cell pre');
  const expected = {
    'font-size': '14px',
    'font-style': 'normal',
    'letter-spacing': 'normal',
    'text-transform': 'none',
  };
  for (const [property, value] of Object.entries(expected)) await expect(code).toHaveCSS(property, value);
  await expect(code).not.toHaveCSS('color', 'rgb(255, 0, 0)');
  await expect(page.getByText('Host')).toHaveCSS('text-align', 'start');
  await expect(page.getByText('Host')).toHaveCSS('padding-left', '0px');
});

test('code, output and errors stay text', async ({ page, embed }) => {
  await embed('<sym-cell></sym-cell>');
  const cell = page.locator('sym-cell');
  await enter(cell, "s = '<img src=x>', disp(s), error(s)");
  await expect(cell.locator('.sym-error')).toContainText('<img src=x>');
  await expect(cell.locator('img[src=x]')).toHaveCount(0);
});

test('an engine that fails to load says so, and the next run tries again', async ({
  page,
  context,
  embed,
}) => {
  await context.route(/cell-worker/, (route) => route.abort());
  await embed('<sym-cell autorun>6*7</sym-cell>');
  const cell = page.locator('sym-cell');
  await expect(cell.getByText('The engine failed')).toBeVisible();
  await context.unrouteAll();
  await button(cell, 'Run').click();
  await expectResult(cell, '42');
});

test('packs beyond the core load on another origin', async ({ page, embed }) => {
  await embed('<sym-cell autorun>syms x; simplify(sin(x)^2 + cos(x)^2) + sum(diag(magic(3)))</sym-cell>');
  await expectResult(page.locator('sym-cell'), '16');
});
