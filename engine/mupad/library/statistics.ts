/** Statistics of samples, and distributions. A distribution's functions are formulas, so they also take names. */

import { expand } from '../../algebra/index.ts';
import {
  div,
  type Expr,
  HALF,
  integer,
  mul,
  neg,
  product,
  rational,
  reciprocal,
  sub,
  sum,
} from '../../expr/index.ts';
import type { Matrix } from '../../matrix/index.ts';
import { transpose } from '../../matrix/matrix.ts';
import { MathError } from '../../number/errors.ts';
import { type Entry, entry, SOME } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { parse } from '../syntax/parser.ts';
import { listOf } from '../values/containers.ts';
import { entriesOf, isContainer, nameOf, realIn, withOptions } from './arguments.ts';
import { matrixIn, power } from './arithmetic.ts';

function sampleIn(args: readonly Expr[]): { data: readonly Expr[]; divisor: Expr } {
  const { rest, options } = withOptions(args, ['Sample', 'Population']);
  const data = rest.flatMap(entriesOf);
  if (data.length === 0) throw new MathError('There are no data.');
  return { data, divisor: integer(data.length - (options.Population ? 0 : 1)) };
}

const meanOf = (data: readonly Expr[]) => div(sum(data), integer(data.length));

/** The sum of the products of the distances from the means. */
function comoment(xs: readonly Expr[], ys: readonly Expr[], { context }: Machine): Expr {
  const [x, y] = [meanOf(xs), meanOf(ys)];
  return expand(sum(xs.map((e, k) => mul(sub(e, x), sub(ys[k], y)))), context);
}

function variance(args: readonly Expr[], machine: Machine): Expr {
  const { data, divisor } = sampleIn(args);
  return machine.call('_divide', [comoment(data, data, machine), divisor]);
}

/** Two lists, or one list of pairs. */
export function pairsIn([first, second]: readonly Expr[]): Matrix<Expr> {
  const columns =
    second && isContainer(second) ? [entriesOf(first), entriesOf(second)] : transpose(matrixIn(first));
  if (columns.length !== 2 || columns[0].length !== columns[1].length)
    throw new MathError('The data must be two lists of the same length, or a list of pairs.');
  return columns;
}

function regression(args: readonly Expr[], machine: Machine): Expr {
  const [xs, ys] = pairsIn(args);
  const slope = machine.call('_divide', [comoment(xs, ys, machine), comoment(xs, xs, machine)]);
  const intercept = sub(meanOf(ys), mul(slope, meanOf(xs)));
  return listOf([
    listOf([intercept, slope]),
    sub(comoment(ys, ys, machine), mul(slope, comoment(xs, ys, machine))),
  ]);
}

/** Each is MuPAD's formula for the function of x, in terms of the parameters in its calling form. */
const DISTRIBUTIONS: readonly (readonly [usage: string, summary: string, formula: string])[] = [
  [
    'normalPDF(m, v)',
    'The density of the normal distribution with mean m and variance v.',
    'exp(-(x - m)^2/(2*v))/sqrt(2*PI*v)',
  ],
  ['normalCDF(m, v)', 'Its distribution function.', '1/2 + erf((x - m)/sqrt(2*v))/2'],
  ['normalQuantile(m, v)', 'The inverse of that.', 'm + sqrt(2*v)*erfinv(2*x - 1)'],
  [
    'normalRandom(m, v)',
    'A function that gives a new random number from it at each call.',
    'float(m + sqrt(2*v)*erfinv(2*frandom() - 1))',
  ],
  [
    'uniformPDF(a, b)',
    'The density of the uniform distribution.',
    'piecewise([a <= x <= b, 1/(b - a)], [Otherwise, 0])',
  ],
  [
    'uniformCDF(a, b)',
    'Its distribution function.',
    'piecewise([x < a, 0], [x <= b, (x - a)/(b - a)], [Otherwise, 1])',
  ],
  [
    'uniformRandom(a, b)',
    'A function that gives a new random number from it at each call.',
    'float(a + (b - a)*frandom())',
  ],
  [
    'exponentialPDF(a, b)',
    'The density of the exponential distribution from a on, with rate b.',
    'piecewise([x < a, 0], [Otherwise, b*exp(b*(a - x))])',
  ],
  [
    'exponentialCDF(a, b)',
    'Its distribution function.',
    'piecewise([x < a, 0], [Otherwise, 1 - exp(b*(a - x))])',
  ],
  [
    'chisquarePDF(m)',
    'The density of chi-squared with m degrees of freedom.',
    'piecewise([x <= 0, 0], [Otherwise, x^(m/2 - 1)*exp(-x/2)/(2^(m/2)*gamma(m/2))])',
  ],
  [
    'chisquareCDF(m)',
    'Its distribution function.',
    'piecewise([x <= 0, 0], [Otherwise, 1 - igamma(m/2, x/2)/gamma(m/2)])',
  ],
  [
    'tPDF(a)',
    "The density of Student's t with a degrees of freedom.",
    'gamma((a + 1)/2)/(sqrt(a*PI)*gamma(a/2))*(1 + x^2/a)^(-(a + 1)/2)',
  ],
  [
    'tCDF(a)',
    'Its distribution function.',
    '1/2 + x*gamma((a + 1)/2)/(sqrt(a*PI)*gamma(a/2))*hypergeom([1/2, (a + 1)/2], [3/2], -x^2/a)',
  ],
  [
    'binomialPF(n, p)',
    'The probability of each number of successes in n trials.',
    'piecewise([x in Z_ and 0 <= x <= n, binomial(n, x)*p^x*(1 - p)^(n - x)], [Otherwise, 0])',
  ],
  [
    'binomialCDF(n, p)',
    'Its distribution function.',
    'piecewise([x < 0, 0], [x < n, sum(binomial(n, #k)*p^#k*(1 - p)^(n - #k), #k = 0..floor(x))], [Otherwise, 1])',
  ],
  [
    'poissonPF(m)',
    "The probabilities of Poisson's distribution with mean m.",
    'piecewise([x in Z_ and 0 <= x, m^x*exp(-m)/x!], [Otherwise, 0])',
  ],
  [
    'poissonCDF(m)',
    'Its distribution function.',
    'piecewise([x < 0, 0], [Otherwise, igamma(floor(x) + 1, m)/floor(x)!])',
  ],
];

function distribution([usage, summary, formula]: (typeof DISTRIBUTIONS)[number]): Entry {
  const parameters = usage.slice(usage.indexOf('('));
  return entry(`stats::${usage}`, summary, parameters.split(',').length, (args, machine) => {
    const [{ node }] = parse({
      text: `${parameters} -> (x -> if hastype([x, ${parameters.slice(1, -1)}], DOM_FLOAT) then float(${formula}) else ${formula} end_if)`,
    });
    return machine.apply(machine.evaluate(node), ...args);
  });
}

export const STATISTICS: readonly Entry[] = [
  entry('stats::mean(data)', 'The mean.', SOME, (args) => meanOf(sampleIn(args).data)),
  entry(
    'stats::median(data)',
    'The middle value, or the lower of the two in the middle; with Averaged, their mean.',
    SOME,
    (args, machine) => {
      const { rest, options } = withOptions(args, ['Averaged']);
      const data = sampleIn(rest).data.toSorted((a, b) =>
        realIn(sub(a, b), machine, 'The difference of two values'),
      );
      const lower = data[(data.length - 1) >> 1];
      return options.Averaged ? meanOf([lower, data[data.length >> 1]]) : lower;
    },
  ),
  entry(
    'stats::variance(data)',
    'The variance of a Sample, or with Population of a whole population.',
    SOME,
    variance,
  ),
  entry('stats::stdev(data)', 'The standard deviation, with the same options.', SOME, (args, machine) =>
    power(variance(args, machine), HALF, machine),
  ),
  entry('stats::geometricMean(data)', 'The geometric mean.', SOME, (args, machine) =>
    power(product(sampleIn(args).data), rational(1, sampleIn(args).data.length), machine),
  ),
  entry('stats::harmonicMean(data)', 'The harmonic mean.', SOME, (args) =>
    reciprocal(meanOf(sampleIn(args).data.map(reciprocal))),
  ),
  entry('stats::covariance(xs, ys)', 'The covariance, with the same options.', [1, 3], (args, machine) => {
    const [xs, ys] = pairsIn(args);
    return machine.call('_divide', [
      comoment(xs, ys, machine),
      integer(xs.length - (nameOf(args.at(-1)) === 'Population' ? 0 : 1)),
    ]);
  }),
  entry('stats::correlation(xs, ys)', "Pearson's correlation.", [1, 2], (args, machine) => {
    const [xs, ys] = pairsIn(args);
    return mul(
      comoment(xs, ys, machine),
      power(mul(comoment(xs, xs, machine), comoment(ys, ys, machine)), neg(HALF), machine),
    );
  }),
  entry(
    'stats::linReg(xs, ys)',
    'The least squares line a + b*x, as [[a, b], sum of squares].',
    [1, 2],
    regression,
  ),
  ...DISTRIBUTIONS.map(distribution),
];
