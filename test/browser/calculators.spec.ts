import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator } from '@playwright/test';
import { button, test } from './fixtures.ts';

const field = (widget: Locator, name: string) => widget.getByRole('textbox', { name, exact: true });
const slider = (widget: Locator, name: string) => widget.getByRole('slider', { name, exact: true });
const fact = (widget: Locator, name: string) => widget.locator(`.fact-${name} dd`);
const expectFormula = (place: Locator, text: string) =>
  expect(place.locator('[data-text]').first()).toHaveAttribute('data-text', text);

/** Each key with the f that it leaves, starting from f = x^2, g = x + 1 and a = 2. */
const PRESSES = `df/dx: 2*x | int f: x^2 | f+a: x^2 + 2 | f-a: x^2 | f*a: 2*x^2 | f/a: x^2 | f^a: x^4 | finv: x^(1/4)
  | f^a: x^(1/2) | f^a: x | f(x*a): 2*x | f(x+a): 2*x + 4 | f-g: x + 3 | f/g: (x + 3)/(x + 1) | Insert: (x + 3)/(x + 1)
  | num f: x + 3 | Undo: (x + 3)/(x + 1) | Redo: x + 3 | Cycle: (x + 3)/(x + 1) | Delete: (x + 3)/(x + 1) | den f: x + 1
  | Cycle: x + 1 | f*g: (x + 1)^2 | 1/f: 1/(x + 1)^2 | swap: x + 1 | g=f: x + 1 | f+g: 2*x + 2 | Reset: x^2`;

test('every key of the function calculator', async ({ page, embed }) => {
  await embed('<sym-funtool f="x^2" g="x + 1" a="2"></sym-funtool>');
  const tool = page.locator('sym-funtool');
  for (const [key, f] of PRESSES.split('|').map((press) => press.trim().split(': '))) {
    await button(tool, key).dispatchEvent('click');
    await expect(field(tool, 'f'), key).toHaveValue(f);
  }
  await field(tool, 'f').fill('sin²x + cos²x');
  await button(tool, 'simple f').click();
  await expectFormula(tool.locator('.field-f'), '1');
  await expect(tool.getByRole('status')).toContainText('f = simple(f)');
  await button(tool, 'Help').click();
  await expect(tool.getByRole('listitem')).toHaveCount(27);
  await button(tool, 'Demo').click();
  await expect(field(tool, 'g')).toHaveValue('1/(x^2 + 1)');
  await button(tool, 'Close').click();
  await button(tool, 'Open').press('Enter');
  await button(tool, 'Undo').click();
  await expect(field(tool, 'f')).toHaveValue('1');
});

test('the Taylor calculator follows its slider, its base point and its attributes', async ({
  page,
  embed,
}) => {
  await embed('<sym-taylortool f="e^x" domain="[-1, 1]"></sym-taylortool><p></p>');
  const tool = page.locator('sym-taylortool');
  await slider(tool, 'Degree').fill('2');
  await expectFormula(fact(tool, 'polynomial'), '1 + x + x^2/2');
  await expect(fact(tool, 'error')).toContainText('0.21828');
  await expect(tool).toHaveAttribute('n', '2');
  await slider(tool, 'Base point').press('End');
  await expectFormula(fact(tool, 'polynomial'), '2.7183 + 2.7183*(x - 1.0) + 1.3591*(x - 1.0)^2');
  await field(tool, 'f').fill('sin(');
  await expect(field(tool, 'f')).toHaveAccessibleDescription(/missing after/);
  await expect(tool.locator('sym-graph svg').first()).toBeVisible();
  const change = tool.evaluate((element) => {
    document.querySelector('p')?.append(element);
    element.removeAttribute('a');
    element.setAttribute('f', 'cos x');
    return new Promise((fired) => addEventListener('sym-change', (event) => fired(event.detail)));
  });
  expect(await change).toEqual({ f: 'cos x', n: '2', a: '0', domain: '[-1, 1]' });
  await expectFormula(fact(tool, 'polynomial'), '1 - x^2/2');
});

test('a cell opens the Riemann sums, whose numbers are right', async ({ page, embed }) => {
  await embed("<sym-cell autorun>rsums('x^2')</sym-cell>");
  const tool = page.locator('sym-rsums');
  await slider(tool, 'Number of strips').fill('4');
  await expect(fact(tool, 'sum')).toHaveText('0.328125');
  await tool.getByRole('radio', { name: 'Right' }).check();
  await expect(fact(tool, 'sum')).toHaveText('0.46875');
  await expectFormula(fact(tool, 'integral'), '1/3');
  await expect(fact(tool, 'error')).toHaveText('0.13542');
});

test('the explorer finds the collision', async ({ page, embed }) => {
  await embed('<sym-eigen-explorer></sym-eigen-explorer>');
  const tool = page.locator('sym-eigen-explorer');
  await button(tool, 't ≈ 7.8379e-7').click();
  await expect(tool.getByRole('listitem')).toHaveText([/= 1.5476$/, /= 1.5476$/, /= 2.9048$/]);
  await slider(tool, 'Parameter t').fill('0.000001');
  await expect(tool.getByRole('listitem')).toHaveText([/1.5596 . 0.272\d+i/, /1.5596 . 0.272\d+i/, /2.8808/]);
});

test('a plot has sliders, samples what is panned to, and saves itself', async ({ page, embed }) => {
  await embed('<sym-plot f="a x" domain="[0, 1]"></sym-plot>');
  const tool = page.locator('sym-plot');
  const plot = tool.locator('.js-plotly-plot');
  const end = () => plot.evaluate(({ data: [{ x, y }] }) => [x.at(-1), y.at(-1)]);
  await slider(tool, 'a').fill('1.1');
  await expect.poll(end).toEqual([1, 1.1]);
  await plot.hover();
  await page.mouse.down();
  await page.mouse.move(100, 300, { steps: 3 });
  await page.mouse.up();
  await expect.poll(async () => (await end())[0]).toBeGreaterThan(1.3);
  for (const format of ['png', 'svg']) {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      button(tool, `Save ${format.toUpperCase()}`).click(),
    ]);
    expect(download.suggestedFilename()).toBe(`plot.${format}`);
  }
});

test('every kind of plot is drawn', async ({ page, embed }) => {
  await page.setViewportSize({ width: 400, height: 600 });
  await embed('<sym-plot n="8"></sym-plot>');
  const tool = page.locator('sym-plot');
  const kinds = {
    ezplot: /^Plot of sin.*1 curve/,
    ezpolar: /^Polar plot/,
    ezcontour: /^Plot.*contours/,
    ezplot3: /^3-D.*1 curve/,
    ezcontourf: /^Plot.*contours/,
    ezmesh: /^3-D.*1 surface\./,
    ezmeshc: /^3-D.*surface.*contours/,
    ezsurf: /^3-D.*1 surface\./,
    ezsurfc: /^3-D.*surface.*contours/,
  };
  for (const [kind, summary] of Object.entries(kinds)) {
    await tool.getByRole('combobox').selectOption(kind);
    await expect(tool.locator('.js-plotly-plot')).toHaveAttribute('aria-label', summary);
  }
  await expect(tool.locator('canvas').first()).toBeVisible();
});

test('a link, its embed code and its frame all reopen the same state', async ({ page, context, embed }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const tool = page.locator('sym-rsums');
  const copied = async (name: string) => {
    await button(tool, name).click();
    await expect(button(tool, 'Copied').last()).toBeVisible();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await page.goto('tools/rsums/#v=1&f=%3Cimg+src%3Dx%3E');
  await expect(tool.getByRole('alert')).toContainText('damaged');
  await expect(field(tool, 'f')).toHaveValue('exp(-5*x^2)');
  await field(tool, 'f').fill('x² + 1');
  await field(tool, 'n').fill('2');
  await expect(page).toHaveURL(/#v=1&.*n=2/);
  const [link, code, frame] = [
    await copied('Copy link'),
    await copied('Copy embed code'),
    await copied('Copy iframe'),
  ];
  await embed(code + frame);
  await expect(fact(tool, 'sum')).toHaveText('1.3125');
  await expect(fact(page.frameLocator('iframe').locator('sym-rsums'), 'sum')).toHaveText('1.3125');
  await page.goto(link);
  await expect(fact(tool, 'sum')).toHaveText('1.3125');
});

test('the calculators share a narrow page under the documented policy, and pass an accessibility scan', async ({
  page,
  embed,
  baseURL,
}) => {
  const { origin } = new URL(baseURL ?? '');
  const policy = `default-src 'none'; script-src ${origin}; font-src ${origin}; worker-src blob: ${origin}; style-src 'unsafe-inline'`;
  const tags = ['plot', 'funtool', 'taylortool', 'rsums', 'eigen-explorer'];
  await page.setViewportSize({ width: 375, height: 5000 });
  await embed(tags.map((tag) => `<sym-${tag}></sym-${tag}>`).join(''), { 'Content-Security-Policy': policy });
  await expect(page.locator('sym-graph:has(svg)')).toHaveCount(9);
  await expect(page.locator('sym-plot .js-plotly-plot')).toBeVisible();
  expect(page.workers()).toHaveLength(1);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  const { violations } = await new AxeBuilder({ page }).withTags(['wcag2a', 'wcag2aa']).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
});
