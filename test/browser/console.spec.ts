import { expect } from '@playwright/test';
import { button, enter, expectResult, test } from './fixtures.ts';

test.beforeEach(({ page }) => page.goto('tools/console/'));

test('lists variables, completes names and recalls commands', async ({ page }) => {
  const console = page.locator('sym-console');
  await enter(console, 'syms x; velocity = diff(x^4)');
  await expect(console.getByRole('group', { name: 'Variables' })).toContainText(/velocity\s+sym\s+4\*x\^3/);
  await page.keyboard.type('veloc');
  await page.keyboard.press('Tab');
  await expect(console.getByRole('textbox')).toHaveText('velocity');
  await page.keyboard.press('Tab');
  await expect(button(console, 'Run')).toBeFocused();

  await page.reload();
  await console.getByRole('textbox').click();
  await expect(console.locator('.cm-content')).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expectResult(console, '4*x^3');
});

test('Enter waits for the end of a block', async ({ page }) => {
  const console = page.locator('sym-console');
  await console.getByRole('textbox').click();
  await page.keyboard.type('s = 0; for k = 1:4\ns = s + k;\nend, s\n');
  await expectResult(console, '10');
  await expect(console.locator('.line')).toHaveCount(1);
});

test('variables survive Stop, the time limit and a dead worker', async ({ page }) => {
  const console = page.locator('sym-console');
  await enter(console, 'a = sym(1)/3');
  await expectResult(console, '1/3');

  await enter(console, 'a = 0; while true, end');
  await button(console, 'Stop').click();
  await enter(console, '2*a');
  await expectResult(console, '2/3');

  await enter(console, 'while true, end');
  await expect(console.locator('.sym-error')).toContainText('time limit');
  await enter(console, '4*a');
  await expectResult(console, '4/3');

  await page
    .workers()
    .at(-1)
    ?.evaluate(() => void setTimeout(() => self.close()));
  await enter(console, '5*a');
  await expectResult(console, '5/3');
});

test("starts in the current dialect, and remembers the reader's choice", async ({ page }) => {
  const console = page.locator('sym-console');
  await enter(console, 'syms x; x == 1');
  await expectResult(console, 'x == 1');
  await console.getByLabel('Dialect').selectOption('classic');
  await page.reload();
  await enter(console, 'syms x; x == 1');
  await expectResult(console, 'x = 1');
});

test('a script can ask for input', async ({ page }) => {
  const console = page.locator('sym-console');
  await enter(console, "n = input('How many? '); n^2");
  await console.getByLabel('How many?').fill('12');
  await page.keyboard.press('Enter');
  await expectResult(console, '144');
});

test('opens several files, and reads them again in another encoding', async ({ page }) => {
  const console = page.locator('sym-console');
  const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text, 'latin1') });
  await console
    .locator('[type=file]')
    .setInputFiles([
      file('lab.m', "disp('caf\xe9')\r\nsyms x\r\ntwice(x)"),
      file('twice.m', 'function y = twice(x)\ny = 2*x;'),
    ]);
  await button(console, 'lab.m').click();
  await expectResult(console, '2*x');
  await expect(console.getByRole('log')).toContainText('café');
  await console.getByLabel('Encoding').selectOption('utf-8');
  await expect(console.getByRole('alert')).toContainText('Cannot read lab.m');
  await console.getByLabel('Encoding').selectOption('windows-1251');
  await button(console, 'lab.m').click();
  await expect(console.getByRole('log')).toContainText('cafй');
});
