import { gzipSync } from 'node:zlib';
import { expect, type Page } from '@playwright/test';
import { button, DIFFERENTIATION, enter, expectResult, test } from './fixtures.ts';

/** Starts to count the scripts that the page and its workers fetch. The result gives gzipped kilobytes so far. */
function meter(page: Page) {
  const addresses = new Set<string>();
  page.context().on('request', (request) => addresses.add(request.url()));
  return async (wanted = /./) => {
    const scripts = [...addresses].filter((address) => address.endsWith('.js') && wanted.test(address));
    const bodies = await Promise.all(
      scripts.map(async (address) => (await page.request.get(address)).body()),
    );
    return bodies.reduce((sum, body) => sum + gzipSync(body).length, 0) / 1000;
  };
}

function expectUnder(what: string, kilobytes: number, budget: number): void {
  console.log(`${what}: ${kilobytes.toFixed(1)} kB gzipped, of ${budget}`);
  expect(kilobytes).toBeGreaterThan(budget / 10);
  expect(kilobytes).toBeLessThan(budget);
}

test('a guide page loads under 50 kB of script before the reader acts', async ({ page }) => {
  const fetched = meter(page);
  // The worst case: on a phone the page's figure is drawn again, to fit.
  await page.setViewportSize({ width: 375, height: 4000 });
  await page.goto(DIFFERENTIATION, { waitUntil: 'networkidle' });
  await expect(button(page.locator('sym-cell').first(), 'Run')).toBeVisible();
  const inline = await page.locator('script:not([src])').allTextContents();
  expectUnder('A guide page', (await fetched()) + gzipSync(inline.join('')).length / 1000, 50);
  expect(page.workers()).toEqual([]);
});

test("the worker's core is under 120 kB", async ({ page, embed }) => {
  const fetched = meter(page);
  await embed('<sym-cell></sym-cell>');
  await enter(page.locator('sym-cell'), 'syms x; diff(x^2)');
  await expectResult(page.locator('sym-cell'), '2*x');
  expectUnder('The worker, for a first derivative', await fetched(/\/worker\//), 120);
});
