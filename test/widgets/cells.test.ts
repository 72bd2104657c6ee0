import { expect, test } from 'vitest';
import { CellModel } from '../../widgets/cell/model.ts';
import { createCellService } from '../../widgets/worker/cell-service.ts';
import { Workspace } from '../../widgets/worker/workspace.ts';

/** A page of cells, on the worker's real service without a worker around it. */
function pageOf(codes: string[], { isExample = false, timeLimitMs = 10_000 } = {}) {
  let service = createCellService(timeLimitMs);
  const workspace = new Workspace({ call: async (method, request) => service[method](request) });
  const cells = codes.map(
    (_, index) =>
      new CellModel({
        currentRun: () => ({ code: codes[index], language: 'matlab', dialect: 'classic' }),
        isExample: () => isExample,
        changed: () => cells[index].attempt?.question?.answer('21'),
      }),
  );
  return {
    reset: (index: number) => cells[index].reset(workspace),
    replaceWorker() {
      service = createCellService(timeLimitMs);
    },
    async run(index: number, code = codes[index]) {
      codes[index] = code;
      const result = await cells[index].run(workspace, cells.slice(0, index));
      return result?.error?.message ?? result?.text.trim();
    },
  };
}

test('an example sees just the cells above it, however often and in whatever order they run', async () => {
  const page = pageOf(['n = 1;', 'n = n + 1; disp(n)', 'n = 10*n; disp(n)'], { isExample: true });
  expect([await page.run(2), await page.run(1), await page.run(1)]).toEqual(['20', '2', '2']);
  await page.run(0, 'n = 5;');
  expect(await page.run(2)).toBe('60');
});

test('an embedded cell sees every earlier run, until Reset undoes its own', async () => {
  const page = pageOf(['n = 1;', 'n = n + 1; disp(n)']);
  expect([await page.run(1), await page.run(1)]).toEqual(['2', '3']);
  page.reset(1);
  expect(await page.run(1)).toBe('2');
});

test('a new worker rebuilds variables, random numbers and answers to input', async () => {
  const page = pageOf(["r = rand; n = 2*input('n? ');"]);
  await page.run(0);
  const before = await page.run(0, "fprintf('%d %.17g', n, r)");
  page.replaceWorker();
  expect(before).toMatch(/^42 0\.\d+$/);
  expect(await page.run(0)).toBe(before);
});

test('what ran before a time limit survives it, in a new worker too', async () => {
  const page = pageOf(['a = 7; while true, end'], { timeLimitMs: 1000 });
  expect(await page.run(0)).toContain('time limit');
  page.replaceWorker();
  expect(await page.run(0, 'disp(a)')).toBe('7');
});

test('a pack that only eval names is loaded, and the run has its effect once', async () => {
  const page = pageOf(['n = 1;']);
  await page.run(0);
  expect(await page.run(0, "n = n + 1; M = eval(['mag' 'ic(3)']); disp(n*M(1, 1))")).toBe('16');
});
