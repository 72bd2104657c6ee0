import { expect, test } from 'vitest';
import { createSession } from '../../engine/index.ts';
import { levelCurves } from '../../engine/plot/draw/levels.ts';
import { scalesOf } from '../../engine/plot/draw/scene.ts';
import { pathsOf } from '../../engine/plot/values.ts';

function plotted(code) {
  const { outputs, error } = createSession().run(`syms x y z t; ${code}`);
  expect(error).toBeUndefined();
  const [panel] = outputs.find(({ kind }) => kind === 'figure').figure.panels;
  const [series] = panel.series;
  const paths = series.kind === 'line' || series.kind === 'patch' ? pathsOf(series) : [];
  return { panel, series, paths, ranges: scalesOf(panel).map(({ range }) => range) };
}

test('tan is broken at each of its poles, and nowhere else', () => {
  const { paths, ranges } = plotted('ezplot(tan(x))');
  expect(paths.map((path) => Math.round((2 * path.at(-1)[0]) / Math.PI))).toEqual([-3, -1, 1, 3, 4]);
  expect(ranges[1][1]).toBeLessThan(15);
});

test.each(['floor(x)', '@(s) floor(s)'])('the steps of %s are level and reach their ends', (formula) => {
  const { paths } = plotted(`fplot(${formula}, [-2.5 3.5])`);
  expect(paths.map((path) => [...new Set(path.map(([, y]) => y))])).toEqual([
    [-3],
    [-2],
    [-1],
    [0],
    [1],
    [2],
    [3],
  ]);
  expect(paths[2].at(-1)[0] - paths[2][0][0]).toBeCloseTo(1, 6);
});

test.each(['1/x', '1/(x - 1/3)^2', 'log(abs(x - 1))'])(
  'the pole of %s does not flatten the rest',
  (formula) => {
    const [, [low, high]] = plotted(`fplot(${formula})`).ranges;
    expect(high - low).toBeGreaterThan(1);
    expect(high - low).toBeLessThan(15);
  },
);

test.each([
  ['exp(x)', Math.exp(5)],
  ['100*exp(-400*(x - 1/3)^2)', 99.9],
  ['1/(x^2 + 1/10000)', 9990],
])('the peak of %s is shown whole', (formula, peak) => {
  const { paths, ranges } = plotted(`fplot(${formula})`);
  expect(paths).toHaveLength(1);
  expect(ranges[1][1]).toBeGreaterThan(peak);
});

test('a steep curve is not taken for a jump', () => {
  expect(plotted('fplot(atan(10000*x - 1))').paths).toHaveLength(1);
});

test('a semicircle reaches its ends, and complex values leave gaps', () => {
  const { paths } = plotted('fplot(sqrt(1 - x^2), [-1.7 2.1])');
  expect(paths).toHaveLength(1);
  for (const [x, y] of [paths[0][0], paths[0].at(-1)])
    expect(Math.hypot(Math.abs(x) - 1, y)).toBeLessThan(1e-4);
  expect(plotted('fplot(sqrt(x^2 - 1))').paths).toHaveLength(2);
});

test.each([50, 100])('sin(%i*x) does not alias', (frequency) => {
  const [path, ...others] = plotted(`ezplot(sin(${frequency}*x))`).paths;
  const errors = path
    .slice(1)
    .map(([x, y], k) => Math.abs((y + path[k][1]) / 2 - Math.sin((frequency * (x + path[k][0])) / 2)));
  expect(others).toEqual([]);
  expect(Math.max(...errors)).toBeLessThan(0.05);
});

test('an implicit curve does not trace a pole', () => {
  const points = plotted('ezplot(y - 1/(x - 3/10))').paths.flat();
  expect(points.length).toBeGreaterThan(100);
  for (const [x, y] of points) expect(y * (x - 0.3)).toBeCloseTo(1, 3);
});

test('a circle is one closed curve, and a sphere has its radius', () => {
  const { paths } = plotted('fimplicit(x^2 + y^2 == 7)');
  expect(paths).toHaveLength(1);
  expect(paths[0][0]).toEqual(paths[0].at(-1));
  for (const point of plotted('fimplicit3(x^2 + y^2 + z^2 - 9)').paths.flat())
    expect(Math.abs(Math.hypot(...point) - 3)).toBeLessThan(0.03);
});

test('ezplot keeps to where a function is real and changing', () => {
  expect(plotted('ezplot(log(x))').ranges[0][0]).toBeCloseTo(0, 1);
  expect(plotted('ezplot(exp(-x^2))').ranges[0][1]).toBeLessThan(4.5);
  expect(plotted('ezplot(sin(x))').ranges[0]).toEqual([-2 * Math.PI, 2 * Math.PI]);
});

test('variables take their ranges in alphabetical order, and circ keeps to a disk', () => {
  const { series, panel } = plotted('syms u v; ezsurf(v^3 - u, [0 1 3 6], 4)');
  expect([panel.x.label, panel.y.label, series.z[0][3], series.z[3][0]]).toEqual(['u', 'v', 26, 216]);
  const disk = plotted("ezmesh(x^2 + y^2, [-2 2], 'circ')").series;
  expect(Math.max(...disk.z.flat())).toBeCloseTo(4, 10);
});

test('a surface is torn at a jump but not on a slope', () => {
  expect(plotted('ezsurf(sign(x) + y/10)').series.z.every((row) => row.includes(null))).toBe(true);
  expect(plotted('ezsurf(atan(20*x) + y/10)').series.z.flat()).not.toContain(null);
});

test('the ground above a level has the right area, with its hole', () => {
  const { series } = plotted('ezcontourf(1 - (sqrt(x^2 + y^2) - 2)^2, [-4 4])');
  const area = levelCurves(series, 0, true)
    .flatMap((loop) => loop.slice(1).map(([x, y], k) => (loop[k][0] * y - x * loop[k][1]) / 2))
    .reduce((sum, part) => sum + part);
  expect(Math.abs(area) / Math.PI).toBeCloseTo(9 - 1, 1);
});
