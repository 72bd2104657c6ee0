import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { button, DIFFERENTIATION, enter, expectResult, test } from './fixtures.ts';

async function runInFirst(page: Page): Promise<void> {
  const widget = page.locator('sym-cell, sym-console').first();
  await enter(widget, 'syms x; y = x/2, nowhere');
  await expectResult(widget, 'x/2');
  await page.keyboard.type(' diff(');
  await expect(widget.locator('.calling-forms')).toBeVisible();
}

async function search(page: Page): Promise<void> {
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByPlaceholder('Search').fill('integral');
  await expect(page.locator('.pagefind-ui__result').first()).toBeVisible();
}

async function wakeCalculator(page: Page): Promise<void> {
  const calculator = page.locator('[data-page]');
  await calculator.scrollIntoViewIfNeeded();
  await expect(calculator.locator('math').first()).toBeAttached();
}

/** Each template and widget, with what brings it to its busiest state. */
const PAGES: [string, ((page: Page) => Promise<void>)?][] = [
  ['./'],
  [DIFFERENTIATION, runInFirst],
  ['reference/'],
  ['reference/a-to-z/'],
  ['reference/cos/', search],
  ['tools/'],
  ['tools/console/', runInFirst],
  ['tools/console/#v=1&cells=[{"code":"syms x"},{"code":"x^2"}]'],
  ['tools/notebook/'],
  ['tools/offline/'],
  ...['plot', 'funtool', 'taylortool', 'rsums', 'eigen-explorer'].map((name): (typeof PAGES)[number] => [
    `tools/${name}/`,
    wakeCalculator,
  ]),
  ['tools/rsums/frame/'],
  ['embed/'],
  ['404.html'],
];

const RULES = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

/** A window of 1280 by 1024 pixels at 400% zoom. */
const ZOOMED = { width: 320, height: 256 };

for (const [address, prepare] of PAGES) {
  test(`axe finds nothing in either theme, and 400% zoom needs no sideways scrolling: ${address}`, async ({
    page,
  }) => {
    await page.goto(address, { waitUntil: 'networkidle' });
    await prepare?.(page);
    for (const [colorScheme, viewport] of [
      ['light', { width: 1280, height: 800 }],
      ['dark', ZOOMED],
    ] as const) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize(viewport);
      // A frame has no theme to change.
      await expect(page.locator(`html[data-theme]:not([data-theme=${colorScheme}])`)).toHaveCount(0);
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
      const { violations } = await new AxeBuilder({ page }).setLegacyMode().withTags(RULES).analyze();
      expect
        .soft(
          violations.map(
            ({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
          ),
        )
        .toEqual([]);
    }
  });
}

test('at 400% zoom the keyboard alone edits, runs and resets a cell, whose result is announced as MathML', async ({
  page,
}) => {
  await page.setViewportSize(ZOOMED);
  await page.goto(DIFFERENTIATION, { waitUntil: 'networkidle' });
  const cell = page.locator('sym-cell').first();
  const { keyboard } = page;
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await expect(async () => {
    await keyboard.press('Tab');
    expect(await cell.evaluate((element) => element.matches(':focus-within'))).toBe(true);
  }).toPass({ intervals: [0] });
  await expect(cell.locator('.cm-content')).toBeFocused();
  await keyboard.press('ControlOrMeta+a');
  await keyboard.type('sym(6)/8');
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await expect(cell.locator('[aria-live] [data-text="3/4"] math mfrac')).toBeAttached();
  await keyboard.press('Tab');
  await expect(button(cell, 'Reset')).toBeFocused();
  await expect(button(cell, 'Reset')).toBeInViewport();
  await keyboard.press('Enter');
  await expect(button(cell, 'Run')).toBeFocused();
});
