import { expect } from '@playwright/test';
import { button, DIFFERENTIATION, enter, expectResult, test } from './fixtures.ts';

test.beforeEach(({ page }) => page.goto(DIFFERENTIATION));

test('an edited cell typesets its new answer, and Reset brings back the old', async ({ page }) => {
  const [cell, below] = await page.locator('sym-cell').all();
  await enter(cell, 'syms x; diff(x^7)');
  await expectResult(cell, '7*x^6');
  await expect(cell.locator('.katex:visible math')).toHaveCount(1);
  await expect(below.getByText('Out of date')).toBeVisible();
  await button(cell, 'Reset').click();
  await expect(cell.getByRole('textbox')).toContainText('sin(3*x)');
  await expect(cell.locator('.sym-output:visible')).toHaveAttribute('data-text', /cos\(3\*x\)/);
  await expect(below.getByText('Out of date')).toBeHidden();
});

test('a cell sees the cells above it, edited files included', async ({ page }) => {
  const cell = page.locator('sym-cell').nth(2);
  await enter(cell, 'slope');
  await expectResult(cell, '1/6');

  await page.goto('guide/getting-started/your-own-functions/');
  await enter(page.locator('sym-cell[data-file]'), 'function T = cheb(n, x)\nT = n*x;');
  const last = page.locator('sym-cell').last();
  await button(last, 'Run').click();
  await expectResult(last, '5/2');
});

test('Stop ends an endless loop, and the cells below still run', async ({ page }) => {
  const [, cell, below] = await page.locator('sym-cell').all();
  await enter(cell, 'while true, end');
  await button(cell, 'Stop').click();
  await expect(cell.getByText('Stopped.')).toBeVisible();
  await enter(below, 'f/x^2');
  await expectResult(below, 'sin(3*x)');
});

test('an error says what to do, and is marked in the editor until the next edit', async ({ page }) => {
  const cell = page.locator('sym-cell').first();
  await enter(cell, 'syms x\ny = 2x');
  await expect(cell.locator('.sym-error')).toContainText(/Line 2, column 6.*2\*x/);
  await expect(cell.locator('.error-place')).toHaveText('x');
  await page.keyboard.press('Backspace');
  await expect(cell.locator('.error-place')).toHaveCount(0);
});

test('results copy as text and as LaTeX', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const cell = page.locator('sym-cell').nth(1);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await button(cell, 'Copy text').first().click();
  await expect.poll(clipboard).toBe('1/6');
  await enter(cell, 'sym(2)/3');
  await expectResult(cell, '2/3');
  await button(cell, 'Copy LaTeX').click();
  await expect.poll(clipboard).toBe('\\frac{2}{3}');
});

test('Tab leaves the editor', async ({ page }) => {
  const cell = page.locator('sym-cell').first();
  await cell.getByRole('textbox').click();
  await expect(cell.locator('.cm-content')).toBeFocused();
  await page.keyboard.press('Tab');
  await expect(button(cell, 'Run')).toBeFocused();
});

test('a wide result scrolls inside its box', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  const cell = page.locator('sym-cell').first();
  await enter(cell, 'syms x; expand((x + 1)^30)');
  await expect(cell.locator('[data-text^="x^30"]')).toBeVisible();
  expect(await cell.locator('.sym-scroll:visible').evaluate((box) => box.scrollWidth)).toBeGreaterThan(1000);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});

test('a cell still works when the editor and the typesetter cannot be loaded', async ({ page }) => {
  await page.route(/widgets\/(editor|live-typeset)-/, (route) => route.abort());
  const cell = page.locator('sym-cell').first();
  await cell.getByRole('textbox').fill('sym(6)/8');
  await page.keyboard.press('Shift+Enter');
  await expectResult(cell, '3/4');
});
