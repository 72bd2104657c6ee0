import { expect } from '@playwright/test';
import { button, DIFFERENTIATION, enter, expectResult, test } from './fixtures.ts';

test('an edit survives a reload, until Reset', async ({ page }) => {
  await page.goto(DIFFERENTIATION);
  const [cell, below] = await page.locator('sym-cell').all();
  await enter(cell, 'syms x; diff(x^7)');
  await page.reload();
  await expect(cell.getByRole('textbox')).toHaveValue('syms x; diff(x^7)');
  await expect(cell.locator('.sym-output:visible')).toHaveCount(0);
  await expect(below.getByText('Out of date')).toBeVisible();
  await button(cell, 'Reset').click();
  await expectResult(cell, '2*x*sin(3*x) + 3*x^2*cos(3*x)');
  await page.reload();
  await expect(cell.getByRole('textbox')).toHaveValue(/sin\(3\*x\)/);
});

test('a shared cell shows its code, waits for Run, and brings what it needs', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.setViewportSize({ width: 375, height: 800 });
  await page.goto(DIFFERENTIATION);
  const cell = page.locator('sym-cell').nth(1);
  await button(cell, 'Copy link').click();
  await expect(button(cell, 'Copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await button(cell, 'Open in console').press('Enter');
  await expect(page).toHaveURL(link);
  const console = page.locator('sym-console');
  await expect(console.locator('.waiting')).toContainText('syms x');
  await expect(console.getByRole('textbox')).toHaveValue(/^g = sqrt/);
  expect(page.workers()).toEqual([]);
  await button(console, 'Run').click();
  await expectResult(console, 'x/6 + 3/2');

  await page.goto(link.slice(0, -9));
  await expect(console.getByRole('alert')).toContainText('damaged');
});

test('names link to their pages, and the editor shows calling forms', async ({ page }) => {
  await page.goto(DIFFERENTIATION);
  const cell = page.locator('sym-cell').first();
  await expect(page.locator('p').getByRole('link', { name: 'atan' })).toHaveAttribute(
    'href',
    /reference\/atan\/$/,
  );
  await expect(cell.getByRole('link', { name: 'diff' })).toHaveAttribute('href', /reference\/diff\/$/);
  await enter(cell, '');
  await page.keyboard.type('partfrac(');
  await expect(cell.locator('.calling-forms')).toContainText('partfrac(f, x)');
  await page.keyboard.press('Escape');
  await expect(cell.locator('.calling-forms')).toBeHidden();
});

test('search finds a function by its name, its MuPAD name, or what it does', async ({ page }) => {
  await page.goto('./');
  await page.getByRole('button', { name: 'Search' }).click();
  const first = page.getByRole('list', { name: 'Functions' }).getByRole('link').first();
  for (const [query, name] of [
    ['int', 'int'],
    ['linalg::nullspace', 'null'],
    ['partial fractions', 'partfrac'],
  ]) {
    await page.getByPlaceholder('Search').fill(query);
    await expect(first).toHaveAttribute('href', new RegExp(`/reference/${name}/$`));
  }
  await expect(page.locator('.pagefind-ui__result').first()).toBeVisible();
});

test('a dark page prints as ink on paper, without its controls', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark', media: 'print' });
  await page.goto(DIFFERENTIATION);
  await expect(page.locator('sym-cell .sym-frame').first()).toHaveCSS(
    'background-color',
    'rgb(255, 255, 255)',
  );
  await expect(page.getByRole('button')).toHaveCount(0);
});
