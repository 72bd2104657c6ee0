import { expect } from '@playwright/test';
import { button, DIFFERENTIATION, enter, expectResult, test } from './fixtures.ts';

test('after one download, cells, exercises, steps, calculators and search work with no network', async ({
  page,
  context,
}) => {
  test.slow();
  await page.goto('tools/offline/');
  await page.getByRole('button', { name: 'Make available offline' }).click();
  await expect(page.getByRole('status').first()).toHaveText(/now works offline/, { timeout: 200_000 });
  await context.setOffline(true);
  await context.route('**', (route) => route.abort());

  await page.goto(DIFFERENTIATION);
  await enter(page.locator('sym-cell').first(), 'syms x; int(x*exp(x^2))');
  await expectResult(page.locator('sym-cell').first(), 'exp(x^2)/2');

  const exercise = page.locator('sym-exercise').first();
  await exercise.getByRole('textbox').fill(`2*(${await exercise.getAttribute('answer')})/2`);
  await button(exercise, 'Check').click();
  await expect(exercise.getByRole('status')).toContainText('Correct');

  await page.goto('tools/funtool/');
  const tool = page.locator('sym-funtool').first();
  await tool.locator('.field-f').getByRole('textbox').fill('x*exp(x)');
  await button(tool, 'int f').click();
  await button(tool, 'Show steps').click();
  await expect(tool.locator('.sym-steps')).toContainText('Integrate by parts');

  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByPlaceholder('Search').fill('jacobian');
  await expect(page.getByRole('dialog').getByRole('link', { name: 'jacobian' }).first()).toBeVisible();

  await page.goto('tools/offline/');
  await page.getByRole('button', { name: 'Remove the offline copy' }).click();
  await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([]);
});
