import { describe, expect, test } from 'vitest';
import { howToOpen } from '../../engine/cli/tools.ts';
import { createSession } from '../../engine/index.ts';
import { DEFAULTS } from '../../engine/teach/defaults.ts';
import { createCalculatorService } from '../../widgets/worker/calculator-service.ts';

const service = createCalculatorService();
const ask =
  (method, defaults) =>
  (fields, views = {}) =>
    service[method]({ fields: { ...defaults, ...fields }, views, isThorough: true });
const taylor = ask('taylor', DEFAULTS.taylortool);
const riemann = ask('riemann', DEFAULTS.rsums);
const eigen = ask('eigen', { t: '' });
const plot = ask('plot', { kind: 'ezplot', domain: '', n: '', parameters: '' });

describe('Taylor polynomials', () => {
  test.each([
    [{}, 'x - x^3/2 + x^5/24 - x^7/720'],
    [{ f: 'ln t', a: '1', n: '3' }, '(t - 1) - (t - 1)^2/2 + (t - 1)^3/3'],
    [{ f: 'x^3', a: '-2.5', n: '4' }, '-15.625 + 18.75*(x + 2.5) - 7.5*(x + 2.5)^2 + (x + 2.5)^3'],
    [{ f: 'sin x/x', n: '2' }, '1 - x^2/6'],
  ])('%o is written from the lowest power up', async (fields, text) => {
    expect((await taylor(fields)).value.polynomial.text).toBe(text);
  });

  test('the largest error is found inside the domain too', async () => {
    const { largestError } = (await taylor({ f: 'x e^-x', n: '0', domain: '[0, 3]' })).value;
    expect(largestError.at).toBeCloseTo(1, 4);
    expect(largestError.size).toBeCloseTo(1 / Math.E, 10);
    expect((await taylor({ f: 'tan x' })).value.largestError).toBeUndefined();
  });

  test('the axes do not depend on the degree', async () => {
    const axes = async (n) => {
      const { graphs, errors } = (await taylor({ n })).value;
      return [graphs, errors].map(({ panels: [{ x, y }] }) => [x.range, y.range]);
    };
    expect(await axes('19')).toEqual(await axes('1'));
  });

  test.each([
    [{ f: '|x|' }, 'a', 'no Taylor series'],
    [{ f: 'ln x', a: '-1' }, 'a', 'not real around'],
    [{ f: 'sqrt(-1 - x^2)' }, 'f', 'no real values'],
    [{ f: 'x y' }, 'f', 'one variable'],
    [{ domain: '[1, 0]' }, 'domain', 'reversed'],
    [{ domain: '[pi, pi]' }, 'domain', 'empty'],
    [{ n: '2.5' }, 'n', 'whole number'],
  ])('%o is refused at the right field', async (fields, field, words) => {
    expect((await taylor(fields)).problem).toEqual({ field, message: expect.stringContaining(words) });
  });
});

describe('Riemann sums', () => {
  /** x^3 on [0, 3] in three strips, by hand. */
  test.each(Object.entries({ left: 9, right: 36, midpoint: 19.125, trapezoid: 22.5, simpson: 20.25 }))(
    'the %s rule',
    async (rule, sum) => {
      const { value } = await riemann({ f: 'x^3', domain: '[0, 3]', n: '3', rule });
      expect(value.sum).toBeCloseTo(sum, 12);
      expect(value.error).toBeCloseTo(sum - 81 / 4, 12);
      expect(value.integral.exact.text).toBe('81/4');
      const { x, y } = value.strips.panels[0].series[0];
      const drawn = x.reduce(
        (area, at, k) =>
          at === null || (x[k + 1] ?? null) === null
            ? area
            : area + ((x[k + 1] - at) * (y[k] + y[k + 1])) / 2,
        0,
      );
      expect(drawn).toBeCloseTo(sum, 1);
    },
  );

  test('an integral without a closed form is computed, and one that diverges is not', async () => {
    const { integral } = (await riemann({ f: 'x^x' })).value;
    expect(integral.value).toBeCloseTo(0.7834305107121344, 10);
    expect(integral.note).toContain('No closed form');
    const { value, problem } = await riemann({ f: '1/x', rule: 'left' });
    expect([value.sum, value.error]).toEqual([undefined, undefined]);
    expect(value.integral.note).toContain('diverges');
    expect(problem.message).toContain('x = 0');
  });
});

describe('eigenvalues', () => {
  const pathsOf = ({ againstT }) =>
    againstT.panels[0].series.filter(({ name }) => name?.includes('lambda')).map(({ y }) => y);

  test('a collision is exact, and the eigenvalue there is double', async () => {
    const { value } = await eigen({
      matrix: '[0 1; -2 0]',
      perturbation: '[0 0; 0 -1]',
      range: '[0, 4]',
      t: 'sqrt 8',
    });
    expect(value.discriminant.text).toBe('t^2 - 8');
    expect(value.collisions.map(({ exact }) => exact.text)).toEqual(['-2*2^(1/2)', '2*2^(1/2)']);
    for (const { re, im } of value.eigenvalues) expect(Math.hypot(re + Math.SQRT2, im)).toBeLessThan(1e-12);
  });

  test('paths go straight through a crossing, and turn at the narrowest avoided one', async () => {
    const ends = async (gap) => {
      const { value } = await eigen({
        matrix: `[0, ${gap}; ${gap}, 0]`,
        perturbation: '[1 0; 0 -1]',
        range: '[-1, 1.01]',
      });
      return pathsOf(value).map((path) => [path[0], path.at(-1)].map(Math.round));
    };
    expect((await ends('0')).join(' ')).toBe('-1,1 1,-1');
    expect((await ends('1e-6')).join(' ')).toBe('-1,-1 1,1');
  });

  test('eigenvalues that are always equal do not hide a collision', async () => {
    const { value } = await eigen({
      matrix: '[1 0 0; 0 1 0; 0 0 2]',
      perturbation: '[0 0 0; 0 0 0; 0 0 1]',
      range: '[-2, 2]',
    });
    expect(value.collisions).toMatchObject([{ t: -1, eigenvalue: { re: 1, im: 0 } }]);
  });

  test('large, close eigenvalues are told apart', async () => {
    const matrix = '[1e8, 1, 0; 0, 1e8 + 1, 1; 0, 0, 1e8 + 2]';
    const { value } = await eigen({
      matrix,
      perturbation: '[1 0 0; 0 1 0; 0 0 1]',
      range: '[0, 1]',
      t: '0.5',
    });
    expect(value.eigenvalues.map(({ re }) => re - 1e8)).toEqual([0.5, 1.5, 2.5]);
  });
});

describe('the plotter', () => {
  test.each([
    ['ezplot', 'y = ax^2 + b', ['a', 'b']],
    ['ezplot', 'x^2 + y^2 = r^2', ['r']],
    ['ezplot', 'cos(kt), sin t', ['k']],
    ['ezpolar', 'r = 1 + c cos θ', ['c']],
    ['ezsurf', 'y sin(x - t)', ['t']],
  ])('%s of %s has the sliders %o', async (kind, f, parameters) => {
    expect((await plot({ kind, f })).value.parameters).toEqual(parameters);
  });

  test('a view is sampled afresh, and leaves the axes as they were', async () => {
    const { panel } = (
      await plot({ f: 'a x^2', domain: '[0, 1]', parameters: 'a=3' }, { plot: { x: [10, 11], y: [0, 1] } })
    ).value;
    const [{ x, y }] = panel.series;
    expect(panel.x.range).toEqual([0, 1]);
    expect(x.filter((at) => at > 10 && at < 11).length).toBeGreaterThan(100);
    expect(y[7]).toBeCloseTo(3 * x[7] ** 2, 10);
  });
});

test('a key that finds nothing says so', async () => {
  const press = async (f, key) =>
    (await service.operate({ fields: { ...DEFAULTS.funtool, f }, key })).problem.message;
  expect(await press('x^x', 'int f')).toContain('No closed form');
  expect(await press('0', '1/f')).toContain('divide by zero');
});

test('a command opens its calculator, and a terminal is told how to', () => {
  const { text, outputs } = createSession().run('syms xy; rsums(xy^2, [0 3])');
  expect(text).toContain('8.977500');
  expect(outputs.at(-1)).toEqual({
    kind: 'tool',
    tag: 'sym-rsums',
    attributes: { f: 'x^2', domain: '[0, 3]' },
  });
  expect(howToOpen(outputs.at(-1))).toContain('<sym-rsums f="x^2" domain="[0, 3]"></sym-rsums>');
  expect(createSession().run('rsums exp(-5*x^2)').outputs.at(-1).attributes.f).toBe('exp(-5*x^2)');
  expect(createSession().run('taylortool(@(t) t.^2)').text).toContain(': x^2');
  expect(createSession().run("rsums('x', 2, 1)").error.message).toContain('reversed');
});
