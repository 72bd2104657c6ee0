/**
 * For each calculator: the script that it loads, and the time from a slider's input to the drawn frame, against
 * that of Plotly redrawing the same data when it is ready. `npm run bench:calculators` runs this.
 */
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { findChromium } from '../browser/chromium.ts';

const FOLDER = 'dist/widgets';
const FILES = readdirSync(FOLDER, { recursive: true, encoding: 'utf8' });
const SLIDERS = [
  ['plot', 'a'],
  ['taylortool', 'Degree'],
  ['taylortool', 'Base point'],
  ['rsums', 'Number of strips'],
  ['eigen-explorer', 'Parameter t'],
  ['funtool'],
];

/** Runs in the page. The two kinds of redrawing alternate, so that any load on the machine falls on both. */
async function timeFrames(slider, plotlyFile) {
  const { Plotly } = await import(`/${plotlyFile}`);
  const plots = [...slider.getRootNode().querySelectorAll('.js-plotly-plot')];
  const frame = () => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
  const snapshot = () => plots.map(({ data, layout }) => structuredClone({ data, layout }));
  const timed = async (action) => {
    await frame();
    const start = performance.now();
    await action();
    await frame();
    return performance.now() - start;
  };
  const times = { ours: [], ready: [] };
  for (let step = 0; step < 40; step++) {
    const before = snapshot();
    const move = () => {
      step % 20 < 10 ? slider.stepUp() : slider.stepDown();
      slider.dispatchEvent(new Event('input'));
      return Promise.all(plots.map((plot) => new Promise((drawn) => plot.once('plotly_react', drawn))));
    };
    times.ours.push(await timed(move));
    const after = snapshot();
    const redraw = (frames) =>
      Promise.all(plots.map((plot, k) => Plotly.react(plot, frames[k].data, frames[k].layout)));
    await redraw(before);
    times.ready.push(await timed(() => redraw(after)));
  }
  return Object.values(times).map((each) => each.sort((a, b) => a - b)[each.length / 2]);
}

const fetched = new Set<string>();
const server = createServer(({ url = '' }, response) => {
  const name = url.slice(1);
  if (!FILES.includes(name)) {
    response.setHeader('Content-Type', 'text/html');
    return response.end(
      `<!doctype html><script type="module" src="/symbook.js"></script><sym-${name}></sym-${name}>`,
    );
  }
  if (name.endsWith('.js')) fetched.add(name);
  response.setHeader('Content-Type', 'text/javascript');
  response.end(readFileSync(`${FOLDER}/${name}`));
});
await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
const kilobytes = (isCounted: (name: string) => boolean) =>
  Math.round(
    [...fetched]
      .filter(isCounted)
      .reduce((sum, name) => sum + gzipSync(readFileSync(`${FOLDER}/${name}`)).length, 0) / 1000,
  );

const browser = await chromium.launch({ executablePath: findChromium() });
const rows = [];
for (const [tool, label] of SLIDERS) {
  fetched.clear();
  // On a touch screen no calculator fetches Plotly until its picture is tapped.
  const page = await browser.newPage({ viewport: { width: 1280, height: 1000 }, hasTouch: true });
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/${tool}`);
  await page.locator('[aria-busy="false"] sym-graph svg').first().waitFor();
  const [inPage, inWorker] = [false, true].map((side) =>
    kilobytes((name) => name.startsWith('worker/') === side),
  );
  fetched.clear();
  for (const graph of await page.locator('sym-graph').all()) {
    await graph.dispatchEvent('click');
    await graph.locator('.js-plotly-plot').waitFor();
  }
  const plotlyFile = FILES.find((name) => name.startsWith('plotly-plane'));
  const slider = page.getByRole('slider', { name: label, exact: true });
  const [ours, ready] = label ? await slider.evaluate(timeFrames, plotlyFile) : [];
  rows.push({
    tool,
    'page kB': inPage,
    'worker kB': inWorker,
    'Plotly kB': kilobytes(() => true),
    ...(label && {
      slider: label,
      ms: Math.round(ours),
      'Plotly ms': Math.round(ready),
      ratio: Number((ours / ready).toFixed(2)),
    }),
  });
  await page.close();
}
console.table(rows);
await browser.close();
server.close();
