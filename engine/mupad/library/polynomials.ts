/** Polynomials, given as plain expressions or made by `poly`. */

import {
  discriminant,
  dividePolynomials,
  expand,
  extendedPolynomialGcd,
  fromFactorList,
  polynomialGcd,
  polynomialLcm,
  polynomialTerms,
  resultant,
  squareFreeList,
} from '../../algebra/index.ts';
import { type CollectedTerm, collectTerms, denseCoefficients, monomialOf } from '../../algebra/terms.ts';
import {
  compareNumbers,
  distinct,
  div,
  type Expr,
  equal,
  freeSymbols,
  integer,
  isCall,
  isNumber,
  isZero,
  mul,
  ONE,
  pow,
  product,
  sub,
  sum,
  symbol,
  ZERO,
} from '../../expr/index.ts';
import { itemsOf } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { brief } from '../interpreter/display.ts';
import { type Entry, entry, SOME, synonym } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { mapOperands } from '../interpreter/operands.ts';
import { FAIL, sequenceOf } from '../values/containers.ts';
import { asSeries, isPolynomial, orderOf, plain, smallPower } from '../values/series.ts';
import {
  countIn,
  entriesOf,
  isContainer,
  onlyVariable,
  refuseExtra,
  variableIn,
  withOptions,
} from './arguments.ts';
import { polynomialOf } from './arithmetic.ts';

interface Given {
  readonly body: Expr;
  readonly variables: readonly Expr[];
  /** The arguments after the polynomial and its list of variables. */
  readonly rest: readonly Expr[];
}

function given([p, ...others]: readonly Expr[]): Given {
  const listed = others[0] && isCall(others[0], 'list') ? others[0].args : undefined;
  const variables = listed ?? (isPolynomial(p) ? itemsOf(p.args[1]) : freeSymbols(plain(p)));
  return { body: plain(p), variables, rest: others.slice(listed ? 1 : 0) };
}

function termsIn({ body, variables }: Given, { context }: Machine): CollectedTerm[] {
  const terms = polynomialTerms(expand(body, context), variables, context);
  if (!terms) throw new MathError(`${brief(body)} is not a polynomial in ${brief(sequenceOf(variables))}.`);
  return terms;
}

/** A variable named after the polynomial takes the place of all of them. */
function inOneVariable(args: readonly Expr[]): Given {
  const whole = given(args);
  const [x, ...rest] = whole.rest;
  return x && !isNumber(x) ? { ...whole, variables: [x], rest } : whole;
}

function coefficient(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, ['All']);
  if (isContainer(rest[0]))
    return mapOperands(rest[0], (e) => coefficient(args.with(0, e), machine), machine);
  const series = asSeries(rest[0]);
  const last = rest[rest.length - 1];
  if (series) {
    const wanted = series.terms.filter((term) => rest.length === 1 || equal(orderOf(term, series), last));
    if (rest.length > 1 && isNumber(last) && compareNumbers(last, series.order) >= 0) return FAIL;
    const values = wanted.map((term) => div(term, smallPower(series, orderOf(term, series))));
    return rest.length === 1 ? sequenceOf(values) : sum(values);
  }
  const p = inOneVariable(rest);
  const [first = symbol('x')] = p.variables;
  if (p.rest.length === 0 && !options.All)
    return sequenceOf(termsIn(p, machine).map((term) => term.coefficient));
  const terms = collectTerms(p.body, [first], machine.context);
  if (options.All) return sequenceOf(denseCoefficients(terms));
  const exponent = countIn(p.rest[0], 'The exponent', -Infinity);
  return terms.find(({ exponents }) => exponents[0] === exponent)?.coefficient ?? ZERO;
}

type Part = (term: CollectedTerm, variables: readonly Expr[]) => Expr;
const coefficientPart: Part = (term) => term.coefficient;
const powerPart: Part = ({ exponents }, variables) => monomialOf(variables, exponents);
const wholePart: Part = (term, variables) => mul(term.coefficient, powerPart(term, variables));

/** Without an index, the position is the last argument. */
function termEntry(usage: string, summary: string, part: Part, index?: number): Entry {
  return entry(usage, summary, [index === undefined ? 2 : 1, 3], (args, machine) => {
    const p = inOneVariable(args);
    const term = termsIn(p, machine).at(index ?? countIn(p.rest[0], 'The position', 1) - 1);
    return term ? part(term, p.variables) : index === undefined ? FAIL : ZERO;
  });
}

function degrees(args: readonly Expr[], machine: Machine): number[] {
  const totals = termsIn(inOneVariable(args), machine).map(({ exponents }) =>
    exponents.reduce((a, b) => a + b, 0),
  );
  return totals.length > 0 ? totals : [0];
}

function mainVariableOf(a: Expr, b: Expr, named: Expr | undefined): Expr {
  return named
    ? (itemsOf(named)[0] ?? variableIn(named))
    : isPolynomial(a)
      ? itemsOf(a.args[1])[0]
      : onlyVariable(plain(a), plain(b));
}

/** With `pseudo`, a is first multiplied by the power of b's leading coefficient that keeps fractions out. */
function division(args: readonly Expr[], machine: Machine, isPseudo: boolean): Expr {
  const { rest, options } = withOptions(args, ['Quo', 'Rem', 'Exact']);
  const [a, b] = rest.map(plain);
  const x = mainVariableOf(rest[0], rest[1], rest[2]);
  const [top, bottom] = [a, b].map((body) =>
    denseCoefficients(termsIn({ body, variables: [x], rest }, machine)),
  );
  if (bottom.length === 0) throw new MathError('Division by zero.');
  const scale = isPseudo
    ? pow(bottom[bottom.length - 1], integer(Math.max(0, top.length - bottom.length + 1)))
    : ONE;
  const { quotient, remainder } = dividePolynomials(mul(scale, a), b, x, machine.context);
  if (options.Exact) return isZero(remainder) ? quotient : FAIL;
  if (options.Quo || options.Rem) return options.Quo ? quotient : remainder;
  return sequenceOf([...(isPseudo ? [scale] : []), quotient, remainder]);
}

function newPolynomial(args: readonly Expr[], machine: Machine): Expr {
  const { body, variables, rest } = given(args);
  refuseExtra(rest, 0, 'poly');
  return polynomialOf(body, variables, machine) ?? FAIL;
}

function interpolated([nodes, values, x]: readonly Expr[], machine: Machine): Expr {
  const [xs, ys] = [entriesOf(nodes), entriesOf(values)];
  if (xs.length !== ys.length || distinct(xs).length < xs.length)
    throw new MathError('There must be one value for each node, and the nodes must differ.');
  const basis = (k: number) =>
    product(xs.flatMap((node, j) => (j === k ? [] : [div(sub(x, node), sub(xs[k], node))])));
  const value = expand(sum(ys.map((y, k) => mul(y, basis(k)))), machine.context);
  return (x.kind === 'symbol' && polynomialOf(value, [x], machine)) || value;
}

export const POLYNOMIALS: readonly Entry[] = [
  entry(
    'poly(e, [x, ...])',
    'e as a polynomial, which can be called like a function. FAIL if it is not one.',
    SOME,
    newPolynomial,
  ),
  entry(
    'coeff(p, x, n)',
    'The coefficient of x^n, also in a series. Without n, all that are not zero; with All, every one from the constant up.',
    SOME,
    coefficient,
  ),
  synonym('coeffs(p, x, n)', 'coeff'),
  entry('degree(p, x)', 'The degree in x, or the total degree.', [1, 3], (args, machine) =>
    integer(Math.max(...degrees(args, machine))),
  ),
  entry('ldegree(p, x)', 'The lowest degree of a term.', [1, 3], (args, machine) =>
    integer(Math.min(...degrees(args, machine))),
  ),
  entry('nterms(p)', 'The number of terms.', [1, 2], (args, machine) =>
    integer(termsIn(given(args), machine).length),
  ),
  termEntry('lcoeff(p)', 'The leading coefficient.', coefficientPart, 0),
  termEntry('lterm(p)', 'The leading power, without its coefficient.', powerPart, 0),
  termEntry('lmonomial(p)', 'The leading term, with its coefficient.', wholePart, 0),
  termEntry('tcoeff(p)', 'The coefficient of the lowest term.', coefficientPart, -1),
  termEntry('nthcoeff(p, n)', 'The coefficient of the nth term.', coefficientPart),
  termEntry('nthterm(p, n)', 'The power in the nth term.', powerPart),
  termEntry('nthmonomial(p, n)', 'The nth term.', wholePart),
  entry(
    'divide(a, b, [x])',
    'The quotient and remainder; with Quo or Rem, only one of them.',
    [2, 4],
    (args, machine) => division(args, machine, false),
  ),
  entry(
    'pdivide(a, b, [x])',
    'The multiplier, quotient and remainder of pseudo-division.',
    [2, 4],
    (args, machine) => division(args, machine, true),
  ),
  entry(
    'gcd(a, b, ...)',
    'The greatest common divisor of numbers or polynomials.',
    SOME,
    (args, { context }) => polynomialGcd(args.map(plain), context),
  ),
  entry('lcm(a, b, ...)', 'The least common multiple of numbers or polynomials.', SOME, (args, { context }) =>
    polynomialLcm(args.map(plain), context),
  ),
  entry('gcdex(a, b, x)', 'The gcd g, and s and t with s*a + t*b = g.', [2, 3], ([a, b, x], { context }) => {
    const { gcd: common, s, t } = extendedPolynomialGcd(plain(a), plain(b), mainVariableOf(a, b, x), context);
    return sequenceOf([common, s, t]);
  }),
  entry('evalp(p, x = a)', 'The value of a polynomial.', SOME, ([p, ...point], machine) =>
    machine.call('subs', [plain(p), ...point]),
  ),
  entry('interpolate(nodes, values, x)', 'The polynomial through the points.', 3, interpolated),
  entry('polylib::discrim(p, x)', 'The discriminant.', [1, 2], ([p, x], { context }) =>
    discriminant(plain(p), mainVariableOf(p, p, x), context),
  ),
  entry('polylib::resultant(a, b, x)', 'The resultant.', [2, 3], ([a, b, x], { context }) =>
    resultant(plain(a), plain(b), mainVariableOf(a, b, x), context),
  ),
  entry('polylib::sqrfree(p)', 'The square-free factors.', 1, ([p], { context }) =>
    fromFactorList(squareFreeList(plain(p), context)),
  ),
];
