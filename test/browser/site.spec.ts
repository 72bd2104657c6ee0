import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';
import { DIFFERENTIATION, enter, expectResult, test } from './fixtures.ts';

const TEMPLATES = [
  './',
  DIFFERENTIATION,
  'reference/',
  'reference/a-to-z/',
  'reference/subs/',
  'tools/console/',
  'embed/',
];

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 375],
] as const) {
  test(`no page is too wide and axe finds nothing: ${colorScheme}, ${width} pixels`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    for (const address of TEMPLATES) {
      await page.goto(address);
      const widget = page.locator('sym-cell, sym-console').first();
      if ((await widget.count()) > 0) {
        await enter(widget, 'syms x; y = x/2, nowhere');
        await expectResult(widget, 'x/2');
      }
      const { violations } = await new AxeBuilder({ page }).analyze();
      expect.soft(violations.map(({ id, nodes }) => `${address} ${id}: ${nodes[0].html}`)).toEqual([]);
      expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), address).toBe(width);
    }
  });
}

test('a function that shares a page has its own address', async ({ page }) => {
  await page.goto('reference/a-to-z/');
  await page.getByRole('main').getByRole('link', { name: 'cos', exact: true }).click();
  await expect(page).toHaveURL(/reference\/cos\/$/);
  await expect(page.getByRole('heading', { level: 1 })).toContainText('cos');
  await expect(page.locator('[aria-current="page"]')).toHaveText('cos');
});

test("the embed snippet holds the site's own address", async ({ page, baseURL }) => {
  await page.goto('embed/');
  await expect(page.locator('#embed-snippet')).toContainText(`${baseURL}widgets/symbook.js`);
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('examples show their code and typeset results', async ({ page }) => {
    await page.goto(DIFFERENTIATION);
    await expect(page.locator('sym-cell').first().getByText('syms')).toBeVisible();
    await expect(page.locator('[data-text="1/6"] .katex')).toBeVisible();
  });
});
