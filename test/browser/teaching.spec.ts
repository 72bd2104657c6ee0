import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator } from '@playwright/test';
import { button, DIFFERENTIATION, enter, expectResult, test } from './fixtures.ts';

async function reply(exercise: Locator, text: string): Promise<void> {
  await exercise.getByRole('textbox').fill(text);
  await exercise.getByRole('textbox').press('Enter');
}

test('an exercise judges replies, helps, and remembers until it is cleared', async ({ page, embed }) => {
  await embed(`<sym-exercise answer="-cos(x)" check="antiderivative">Integrate sin x.
    <p slot="hint">First hint</p><p slot="hint">Second hint</p></sym-exercise><sym-exercise answer="2 +"></sym-exercise>`);
  const [exercise, faulty] = [0, 1].map((k) => page.locator('sym-exercise').nth(k));
  await expect(faulty.getByRole('alert')).toContainText('The author must mend');
  await reply(exercise, '(cos x');
  await expect(exercise.locator('.field-message')).toContainText('character 1');
  await reply(exercise, 'cos x');
  await expect(exercise.getByRole('status')).toHaveText('Not yet. Check the sign.');
  await expect(exercise.locator('.field-reading .formula')).toHaveAttribute('data-text', 'cos(x)');
  await button(exercise, 'Hint').click();
  await expect(page.getByText('First hint')).toBeVisible();
  await expect(page.getByText('Second hint')).toBeHidden();
  const event = page.evaluate(
    () => new Promise((fired) => addEventListener('sym-check', (e) => fired(e.detail))),
  );
  await reply(exercise, 'C - cos x');
  expect(await event).toMatchObject({ correct: true, tries: 2 });
  await page.reload();
  await expect(exercise.getByRole('status')).toContainText('Correct');
  await button(exercise, 'Clear all progress').click();
  await page.reload();
  await expect(exercise.getByRole('textbox')).toHaveValue('');
});

test('a built result shows its steps, and the page stays accessible', async ({ page }) => {
  await page.goto(DIFFERENTIATION);
  const cell = page.locator('sym-cell', { has: page.locator('[data-steps]') }).first();
  await button(cell, 'Show steps').first().click();
  await expect(cell.locator('.sym-steps .katex').first()).toBeVisible();
  const exercise = page.locator('sym-exercise').first();
  await button(exercise, 'Hint').click();
  await button(exercise, 'Solution').click();
  await reply(exercise, '0');
  await expect(exercise.getByRole('status')).toContainText('Not yet');
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.evaluate((theme) => Object.assign(document.documentElement.dataset, { theme }), colorScheme);
    expect((await new AxeBuilder({ page }).include('main').analyze()).violations).toEqual([]);
  }
});

test('the console and funtool reveal steps one at a time', async ({ page, embed }) => {
  await embed('<sym-console></sym-console><sym-funtool f="x*exp(x)"></sym-funtool>');
  const [prompt, funtool] = [page.locator('sym-console'), page.locator('sym-funtool')];
  await enter(prompt, 'syms x; int(x*cos(x^2))');
  await expectResult(prompt, 'sin(x^2)/2');
  await button(prompt, 'Show steps').click();
  await expect(prompt.locator('.sym-steps li')).toHaveCount(1);
  await button(prompt, 'Next step').click();
  await expect(prompt.locator('.sym-steps li')).toHaveCount(2);
  await button(prompt, 'Show all').click();
  await expect(prompt.locator('.sym-steps li')).toHaveCount(3);
  await button(funtool, 'int f').click();
  await button(funtool, 'Show steps').click();
  await expect(funtool.locator('.sym-steps')).toContainText('Integrate by parts');
});
