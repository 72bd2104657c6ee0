import { expect } from '@playwright/test';
import { DIFFERENTIATION, test } from './fixtures.ts';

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
    await expect(page.locator('sym-cell').first().locator('pre').getByText('syms')).toBeVisible();
    await expect(page.locator('[data-text="1/6"] .katex')).toBeVisible();
  });
});
