import { expect } from '@playwright/test';
import { button, test } from './fixtures.ts';

const cellWith = (code: string) =>
  `<sym-cell autorun><script type="text/plain">syms x y t; ${code}</script></sym-cell>`;

const KINDS = {
  'ezplot(tan(x))': '.js-line',
  'ezplot(x^2 + y^2 - 4)': '.js-line',
  'ezplot(cos(t), sin(2*t))': '.js-line',
  'ezpolar(1 + cos(t))': '.js-line',
  'ezcontour(x*y)': '.js-line',
  'ezcontourf(x*y)': '.js-fill',
  'ezplot3(cos(t), sin(t), t)': '#scene canvas',
  'ezmesh(x*y, 12)': '#scene canvas',
  'ezmeshc(x*y, 12)': '#scene canvas',
  'ezsurf(x*y, 12)': '#scene canvas',
  'ezsurfc(x*y, 12)': '#scene canvas',
};

for (const [code, drawn] of Object.entries(KINDS)) {
  test(`${code} is drawn as SVG, and by Plotly once it is touched`, async ({ page, embed }) => {
    const scripts: string[] = [];
    page.on('request', (request) => scripts.push(request.url()));
    await embed(cellWith(code));
    const still = page.locator('.sym-picture > svg');
    await expect(still).toHaveAttribute('aria-label', /plot of /i);
    expect(scripts.filter((address) => address.includes('plotly'))).toEqual([]);
    await still.click();
    await expect(page.locator(`.js-plotly-plot ${drawn}`).first()).toBeAttached();
    expect(scripts.some((address) => address.includes('plotly-space'))).toBe(drawn.includes('canvas'));
    expect(scripts.filter((address) => !/^(blob:)?http:\/\/127\.0\.0\.1/.test(address))).toEqual([]);
  });
}

test('a label stays text in Plotly', async ({ page, embed }) => {
  await embed(cellWith("plot(1:3); title('<b>50% & $5</b>')"));
  await page.locator('.sym-picture > svg').click();
  await expect(page.locator('.annotation-text')).toHaveText('<b>50% & $5</b>');
});

test('without WebGL a surface keeps its SVG', async ({ page, embed }) => {
  await page.addInitScript(() => Object.assign(HTMLCanvasElement.prototype, { getContext: () => null }));
  await embed(cellWith('ezsurf(x*y, 12)'));
  await page.locator('.sym-picture > svg').click();
  await expect(page.locator('sym-figure')).toHaveAttribute('data-awake');
  await page.waitForLoadState('networkidle');
  await expect(page.locator('.sym-picture > svg')).toBeVisible();
});

test('frames can be stepped through and played', async ({ page, embed }) => {
  await embed(cellWith('for k = 1:3, plot([0 k]); title(k); pause(0.1); end'));
  const still = page.locator('.sym-picture > svg');
  await page.getByRole('slider', { name: 'Frame' }).fill('0');
  await expect(still).toHaveAttribute('aria-label', /^Plot of 1:/);
  await button(page.locator('sym-figure'), 'Play').click();
  await expect(still).toHaveAttribute('aria-label', /^Plot of 3:/);
});

test('a guide page holds its figures, and wakes one from the keyboard', async ({ page }) => {
  await page.goto('guide/plotting/curves/', { waitUntil: 'networkidle' });
  const picture = page.locator('.sym-picture').first();
  await expect(picture.getByRole('img')).toHaveAttribute('aria-label', /sin\(x\)\/x/);
  await picture.press('Enter');
  await expect(picture.locator('.js-line').first()).toBeAttached();
});
