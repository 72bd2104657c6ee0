/** Prints what it costs to open, scroll and type in notebooks of three sizes, with the widgets as last built. */
import { chromium, type Page } from '@playwright/test';
import { findChromium } from '../browser/chromium.ts';
import { calc, formula, mn, paragraph, run } from '../support/mn.ts';

const ORIGIN = 'http://localhost';
const PAGE =
  '<!doctype html><script type="module" src="/widgets/symbook.js"></script><sym-notebook></sym-notebook>';
const [FRAMES, PIXELS_A_FRAME, KEYS] = [100, 30, 20];

function notebookOf(regions: number): Buffer {
  const pairs = Array.from({ length: regions / 2 }, (_, k) => [
    paragraph(
      run(`Step ${k} of ${regions}: the `),
      run('angle ', 'bold'),
      run('q', 'greek'),
      formula('x^2', `x^{${k}}`),
    ),
    calc(
      `diff(sin(x)/x^${k}, x)`,
      paragraph(formula('f', `\\frac{\\cos x}{x^{${k}}} - \\frac{${k} \\sin x}{x^{${k + 1}}}`)),
    ),
  ]);
  return Buffer.from(mn(pairs.flat()));
}

/** Gives the milliseconds from choosing the file to the first typeset screen. */
async function open(page: Page, regions: number): Promise<number> {
  const buffer = notebookOf(regions);
  const start = performance.now();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'steps.mn', mimeType: 'application/zip', buffer });
  await page.waitForFunction(
    (text) =>
      document
        .querySelector('sym-notebook')
        ?.shadowRoot?.querySelector('.prose:has(.katex)')
        ?.textContent.includes(text),
    `of ${regions}:`,
  );
  return performance.now() - start;
}

function scroll(page: Page): Promise<void> {
  return page.locator('.sheet').evaluate(
    async (sheet, [frames, pixels]) => {
      for (let frame = 0; frame < frames; frame++) {
        sheet.scrollTop += pixels;
        await new Promise(requestAnimationFrame);
      }
    },
    [FRAMES, PIXELS_A_FRAME],
  );
}

async function measure(page: Page, regions: number): Promise<number[]> {
  const tools = await page.context().newCDPSession(page);
  await tools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const metric = async (wanted: string) =>
    (await tools.send('Performance.getMetrics')).metrics.find(({ name }) => name === wanted)?.value ?? NaN;
  const work = async (action: () => Promise<unknown>) => {
    const before = await metric('TaskDuration');
    await action();
    return 1000 * ((await metric('TaskDuration')) - before);
  };

  await open(page, 2);
  const elapsed = await open(page, regions);
  await tools.send('HeapProfiler.collectGarbage');
  const { usedSize, embedderHeapUsedSize } = await tools.send('Runtime.getHeapUsage');
  const scrolling = await work(() => scroll(page));
  await page.locator('textarea').first().focus();
  await page.locator('.cm-content').waitFor();
  const typing = await work(() => page.keyboard.type('x'.repeat(KEYS), { delay: 100 }));
  return [elapsed, (usedSize + embedderHeapUsedSize) / 1e6, scrolling / FRAMES, typing / KEYS];
}

const browser = await chromium.launch({ executablePath: findChromium() });
console.log('| regions | ms to open | MB of script and DOM heap | ms of work a frame | ms of work a key |');
console.log('| --- | --- | --- | --- | --- |');
for (const regions of [20, 200, 2000]) {
  const context = await browser.newContext();
  await context.route(`${ORIGIN}/**`, (route) => {
    const { pathname } = new URL(route.request().url());
    return route.fulfill(
      pathname === '/' ? { body: PAGE, contentType: 'text/html' } : { path: `dist${pathname}` },
    );
  });
  const page = await context.newPage();
  await page.goto(ORIGIN);
  const figures = await measure(page, regions);
  console.log(`| ${[regions, ...figures.map((figure) => Number(figure.toPrecision(2)))].join(' | ')} |`);
  await context.close();
}
await browser.close();
