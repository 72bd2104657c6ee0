/** The mathematical functions: the engine's own records, under MuPAD's names and with its order of arguments. */

import { root } from '../../algebra/roots/index.ts';
import { simplify } from '../../algebra/simplify/index.ts';
import { vpa } from '../../evaluate/index.ts';
import {
  call,
  div,
  type Expr,
  Flag,
  HALF,
  integer,
  isCall,
  type MathFunction,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  reciprocal,
  sqrt,
  square,
  sub,
  TRUE,
  TWO,
  toRational,
  ZERO,
} from '../../expr/index.ts';
import {
  abs,
  angle,
  asRelation,
  atan,
  atan2,
  type Builder,
  ceil,
  cos,
  decide,
  dirac,
  domain,
  ELEMENTARY_FUNCTIONS,
  exp,
  factorial,
  fix,
  floor,
  heaviside,
  isCondition,
  log,
  max,
  member,
  min,
  piecewise,
  refineNode,
  round,
  sign,
  sin,
} from '../../functions/index.ts';
import { jacobiAM } from '../../functions/special/amplitude.ts';
import { MUPAD_EI, psi, SPECIAL_FUNCTIONS } from '../../functions/special/index.ts';
import { matrixExponential } from '../../matrix/index.ts';
import { MathError } from '../../number/errors.ts';
import { ANY, type Entry, entry, SOME, synonym } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { mapOperands } from '../interpreter/operands.ts';
import { finiteValue } from '../interpreter/reevaluate.ts';
import { comparison } from '../interpreter/truth.ts';
import { isOperation, type Node } from '../syntax/tree.ts';
import { asString, flattened, listOf, matrixOf, sequenceOf } from '../values/containers.ts';
import { asSeries, plain } from '../values/series.ts';
import { endsOf, intervalOf } from '../values/sets.ts';
import {
  countIn,
  eachFormula,
  entriesOf,
  finished,
  integerIn,
  isContainer,
  listIn,
  nameOf,
  withOptions,
  wrong,
} from './arguments.ts';
import { power, squareIn, throughSeries, times } from './arithmetic.ts';
import { spelledOut } from './assumptions.ts';

/** A function of one argument maps over a list, and acts on the function behind a series. */
function applied(fn: MathFunction, args: readonly Expr[], machine: Machine): Expr {
  const [first] = args;
  if (args.length === 1 && (isContainer(first) || isCall(first, 'eq')))
    return mapOperands(first, (e) => applied(fn, [e], machine), machine);
  if (args.some(asSeries))
    return throughSeries(args, (functions) => applied(fn, functions, machine), machine);
  const text = args.find((e) => asString(e) !== undefined);
  if (text) throw wrong(`The argument of ${fn.mupadName ?? fn.name}`, 'a number or a formula', text);
  return refineNode(finiteValue(fn, args.map(plain), machine), machine.assumptions);
}

const PARAMETERS = ['x', 'a, x', 'a, b, x', 'n, a, b, x'];

function recordEntry(fn: MathFunction): Entry {
  const least = typeof fn.arity === 'number' ? fn.arity : fn.arity[0];
  const summary = fn.mupadName ? `MATLAB's ${fn.name}.` : 'As in MATLAB.';
  return entry(
    `${fn.mupadName ?? fn.name}(${PARAMETERS[least - 1] ?? '...'})`,
    summary,
    fn.arity,
    (args, machine) => applied(fn, args, machine),
  );
}

function reversed(usage: string, summary: string, fn: MathFunction): Entry {
  return entry(usage, summary, [1, 2], (args, machine) => applied(fn, args.toReversed(), machine));
}

function extreme(usage: string, summary: string, pick: Builder): Entry {
  return entry(usage, summary, SOME, (args, machine) => {
    const values = args.flatMap(entriesOf);
    if (values.length === 0) throw new MathError('There is nothing to compare.');
    const sign = pick === max ? 1 : -1;
    return values.reduce((best, e) => {
      const order = comparison(e, best, machine);
      return order === undefined
        ? call(pick.fn, [best, e], machine.assumptions)
        : order * sign > 0
          ? e
          : best;
    });
  });
}

/** With a second argument, it rounds to that many decimal places. */
function rounding(fn: MathFunction): Entry {
  const { name, summary } = recordEntry(fn);
  return entry(`${name}(x, places)`, summary, [1, 2], ([e, places], machine) => {
    const scale = pow(integer(10), places ?? ZERO);
    return eachFormula(e, machine, (x) => {
      const value = applied(fn, [mul(scale, x)], machine);
      return places
        ? vpa(div(value, scale), machine.context.digits, machine.context)
        : value.kind === 'float'
          ? toRational(value)
          : value;
    });
  });
}

export function floated(e: Expr, machine: Machine): Expr {
  if (asRelation(e) || isCall(e, '_range') || asSeries(e) || isCall(e, '_exprseq'))
    return mapOperands(e, (part) => floated(part, machine), machine);
  if (isCall(e, 'solve')) return machine.call('numeric::solve', e.args);
  const ends = isCall(e, 'Dom::Interval') && endsOf(e);
  if (ends)
    return intervalOf({ ...ends, low: floated(ends.low, machine), high: floated(ends.high, machine) });
  if (isContainer(e)) return mapOperands(e, (part) => floated(part, machine), machine);
  return eachFormula(e, machine, (formula) => vpa(formula, machine.context.digits, machine.context));
}

function byCases(args: readonly Expr[], machine: Machine): Expr {
  const parts = withOptions(args, ['ExclusiveConditions']).rest.flatMap((branch) => {
    const [condition, value, extra] = listIn(branch, 'Each case');
    if (!value || extra) throw wrong('Each case', 'a list of a condition and a value', branch);
    return [nameOf(condition) === 'Otherwise' ? TRUE : spelledOut(condition), value];
  });
  return call(piecewise.fn, parts, machine.assumptions);
}

/** A case whose condition fails is not evaluated, so it may hold 1/x where x is 0. */
function byLiveCases(nodes: readonly Node[], machine: Machine): Expr {
  const branches: Expr[] = [];
  for (const node of nodes) {
    const [test, value] = isOperation(node, 'DOM_LIST') && node.args.length === 2 ? node.args : [];
    const condition = test && machine.evaluate(test);
    const holds =
      condition && isCondition(condition) ? decide(spelledOut(condition), machine.assumptions) : undefined;
    if (holds !== false)
      branches.push(condition ? listOf([condition, machine.evaluate(value)]) : machine.evaluate(node));
    if (holds) break;
  }
  return byCases(flattened(branches), machine);
}

function doubleFactorial([e]: readonly Expr[]): Expr {
  const n = integerIn(e);
  if (n < -1n) throw wrong('The argument', 'at least -1', e);
  const half = (n + 1n) / 2n;
  const even = mul(pow(TWO, integer(half)), factorial(integer(half)));
  return n % 2n === 0n ? even : div(factorial(integer(n + 1n)), even);
}

const amplitudeOf = (usage: string, summary: string, f: (amplitude: Expr, m: Expr) => Expr) =>
  entry(usage, summary, 2, ([u, m], machine) => finished(f(jacobiAM(u, m), m), machine));

const OWN: readonly Entry[] = [
  entry('float(e)', 'The numeric value, to DIGITS digits.', SOME, (args, machine) =>
    floated(sequenceOf(args), machine),
  ),
  entry(
    'piecewise([condition, value], ...)',
    'A formula by cases. The last condition may be Otherwise.',
    ANY,
    byCases,
    byLiveCases,
  ),
  entry('sqrt(x)', 'The principal square root.', 1, ([e], machine) => power(e, HALF, machine)),
  entry('surd(x, n)', 'The nth root, real for real x and odd n.', 2, ([e, n], machine) => {
    const principal = (x: Expr) => power(x, reciprocal(n), machine);
    if (
      countIn(n, 'The degree', 1) % 2 === 0 ||
      decide(member(e, domain('real')), machine.assumptions) === false
    )
      return principal(e);
    return finished(mul(sign(e), principal(abs(e))), machine);
  }),
  entry(
    'exp(x)',
    'The exponential function, also of a matrix; exp(A, t) is that of A*t.',
    [1, 2],
    ([e, t], machine) =>
      isCall(e, 'matrix')
        ? matrixOf(matrixExponential(squareIn(e), machine.context, t))
        : applied(exp.fn, t ? [e, t] : [e], machine),
  ),
  entry(
    'log(b, x)',
    'The logarithm to the base b. With one argument it is ln.',
    [1, 2],
    ([b, x], machine) => {
      if (!x) return applied(log.fn, [b], machine);
      const ratio = times(
        [applied(log.fn, [x], machine), power(applied(log.fn, [b], machine), MINUS_ONE, machine)],
        machine,
      );
      if ((b.flags | x.flags) & Flag.float) return floated(ratio, machine);
      return b.kind === 'rational' && x.kind === 'rational'
        ? simplify(ratio, machine.context, { effort: 0.1 })
        : ratio;
    },
  ),
  entry('arctan(y, x)', "MATLAB's atan, or with two arguments atan2.", [1, 2], (args, machine) =>
    applied(args.length === 1 ? atan.fn : atan2.fn, args, machine),
  ),
  entry('arg(z)', "MATLAB's angle. arg(x, y) is that of x + I*y.", [1, 2], (args, machine) =>
    applied(args.length === 1 ? angle.fn : atan2.fn, args.toReversed(), machine),
  ),
  ...[floor, ceil, fix, round].map(({ fn }) => rounding(fn)),
  extreme('max(a, b, ...)', 'The largest, also of the entries of lists.', max),
  extreme('min(a, b, ...)', 'The smallest, also of the entries of lists.', min),
  entry('fact2(n)', 'The double factorial n!!.', 1, doubleFactorial),
  reversed('psi(x, n)', "The nth derivative of the digamma function: MATLAB's psi(n, x).", psi.fn),
  reversed('dirac(x, n)', "The nth derivative of the impulse: MATLAB's dirac(n, x).", dirac.fn),
  entry('Ei(n, x)', "Ei(x) is MATLAB's ei(x), and Ei(n, x) its expint(n, x).", [1, 2], (args, machine) =>
    applied(MUPAD_EI, args, machine),
  ),
  entry('rectangularPulse(a, b, x)', '1 between a and b, and 0 outside.', [1, 3], (args) => {
    const [a, b, x] = args.length === 3 ? args : [neg(HALF), HALF, args[0]];
    return sub(heaviside(sub(x, a)), heaviside(sub(x, b)));
  }),
  amplitudeOf('jacobiSN(u, m)', 'The sine of the amplitude.', (amplitude) => sin(amplitude)),
  amplitudeOf('jacobiCN(u, m)', 'The cosine of the amplitude.', (amplitude) => cos(amplitude)),
  amplitudeOf('jacobiDN(u, m)', 'The derivative of the amplitude.', (amplitude, m) =>
    sqrt(sub(ONE, mul(m, square(sin(amplitude))))),
  ),
  amplitudeOf(
    'jacobiAM(u, m)',
    "Jacobi's amplitude: the angle at which ellipticF is u.",
    (amplitude) => amplitude,
  ),
  entry(
    'root(p, z, k)',
    'The kth root of the polynomial p in z, as solve writes those that have no closed form.',
    3,
    (args) => call(root.fn, args),
  ),
  synonym('factorial(n)', 'fact'),
  synonym('EllipticK(m)', 'ellipticK'),
  synonym('EllipticE(phi, m)', 'ellipticE'),
  synonym('EllipticF(phi, m)', 'ellipticF'),
  synonym('EllipticPi(n, phi, m)', 'ellipticPi'),
  synonym('orthpoly::legendre(n, x)', 'legendreP'),
  synonym('orthpoly::chebyshev1(n, x)', 'chebyshevT'),
  synonym('orthpoly::chebyshev2(n, x)', 'chebyshevU'),
  synonym('orthpoly::hermite(n, x)', 'hermiteH'),
  synonym('orthpoly::laguerre(n, a, x)', 'laguerreL'),
  synonym('orthpoly::gegenbauer(n, a, x)', 'gegenbauerC'),
  synonym('orthpoly::jacobi(n, a, b, x)', 'jacobiP'),
];

/** MATLAB's names that MuPAD spells another way, or has as operators. */
const LEFT_OUT = ['mod', 'atan2', 'expint', 'airy'];

export const FUNCTIONS: readonly Entry[] = [
  ...OWN,
  ...[...ELEMENTARY_FUNCTIONS, ...SPECIAL_FUNCTIONS]
    .filter((fn) => !LEFT_OUT.includes(fn.name))
    .map(recordEntry)
    .filter(({ name }) => !OWN.some((own) => own.name === name)),
];
