/**
 * Candidates for several equations. Linear systems go to elimination. Otherwise the system is made smaller by
 * splitting products and by solving one equation for one unknown, until what is left is polynomial or nothing.
 */

import { factorList, numeratorDenominator, polynomialTerms } from '../algebra/index.ts';
import { expandAngles, toSineCosine } from '../algebra/simplify/index.ts';
import { zeroTest } from '../algebra/zero.ts';
import { orUndefined } from '../evaluate/index.ts';
import {
  add,
  asLinear,
  type Context,
  dependsOn,
  div,
  type Expr,
  Flag,
  freshSymbol,
  isCall,
  isRationalIn,
  mul,
  neg,
  ONE,
  PI,
  quietly,
  type SymbolExpr,
  square,
  sub,
  substitution,
  sum,
  TWO,
  ZERO,
} from '../expr/index.ts';
import { atan, cos, sin } from '../functions/index.ts';
import { solveLinear } from '../matrix/index.ts';
import { allResults } from '../number/lists.ts';
import { candidatesFor, type SearchSettings } from './candidates.ts';
import { type Point, type SystemSearch, solvePolynomialSystem, withValues } from './polynomial-system.ts';

/** The equations as rows*unknowns = sides, or undefined unless they are linear. */
export function linearSystem(
  equations: readonly Expr[],
  unknowns: readonly SymbolExpr[],
  context: Context,
): { rows: Expr[][]; sides: Expr[] } | undefined {
  const [rows, sides]: [Expr[][], Expr[]] = [[], []];
  for (const e of equations) {
    const terms = polynomialTerms(e, unknowns, context);
    if (!terms || terms.some(({ exponents }) => exponents.reduce((a, b) => a + b, 0) > 1)) return undefined;
    const byUnknown = new Map(terms.map(({ exponents, coefficient }) => [exponents.indexOf(1), coefficient]));
    rows.push(unknowns.map((_, k) => byUnknown.get(k) ?? ZERO));
    sides.push(neg(byUnknown.get(-1) ?? ZERO));
  }
  return { rows, sides };
}

export function solveLinearSystem(
  equations: readonly Expr[],
  unknowns: readonly SymbolExpr[],
  context: Context,
): Point[] | undefined {
  const system = linearSystem(equations, unknowns, context);
  if (!system) return undefined;
  const solution = solveLinear(
    system.rows,
    system.sides.map((side) => [side]),
    context,
  );
  if (!solution) return [];
  const { particular, free, nullSpace } = solution;
  return [
    particular.map(([value], k) =>
      sum([value, ...free.map((index, j) => mul(nullSpace[j][k], unknowns[index]))]),
    ),
  ];
}

export function candidatesForSystem(
  equations: readonly Expr[],
  unknowns: readonly SymbolExpr[],
  settings: SearchSettings,
): Point[] | undefined {
  const context = quietly(settings.context);
  const search: SystemSearch = {
    context,
    maxDegree: settings.maxDegree,
    solve: (more, rest) => candidatesForSystem(more, rest, settings),
  };
  context.budget.tick(10);
  const hasUnknown = (e: Expr) => unknowns.some((x) => dependsOn(e, x));
  if (equations.some((e) => e.flags & Flag.nonFinite)) return [];
  const numerators = orUndefined(() =>
    equations.map((e) =>
      hasUnknown(e) && isRationalIn(e, unknowns) ? numeratorDenominator(e, context).numerator : e,
    ),
  );
  if (!numerators || numerators.some((e) => !hasUnknown(e) && zeroTest(e, context) === 'nonzero')) return [];
  const open = numerators
    .filter((e) => hasUnknown(e) && (isRationalIn(e, unknowns) || zeroTest(e, context) !== 'zero'))
    .sort((a, b) => a.size - b.size);
  if (open.length === 0) return [unknowns];
  const without = (e: Expr) => open.filter((other) => other !== e);
  const linear = solveLinearSystem(open, unknowns, context);
  if (linear) return linear;

  const pivot = findPivot(open, unknowns, context);
  if (pivot) return withValues(without(pivot.equation), unknowns, pivot.index, [pivot.value], search);
  for (const e of open) {
    const factors = factorList(e, context).factors.filter(
      ({ factor, multiplicity }) => multiplicity > 0 && hasUnknown(factor) && !isCall(factor, 'exp'),
    );
    const isIrreducible =
      factors.length === 1 && factors[0].multiplicity === 1 && factors[0].factor.size >= e.size;
    if (isIrreducible) continue;
    return allResults(factors, ({ factor }) => search.solve([factor, ...without(e)], unknowns));
  }
  const isPolynomial = open.every((e) => isRationalIn(e, unknowns));
  if (isPolynomial && (open.length > 1 || unknowns.length === 1))
    return solvePolynomialSystem(open, unknowns, search);
  const isCoupled = open.length > 1 && open.every((e) => unknowns.filter((x) => dependsOn(e, x)).length > 1);
  const onCircles = isCoupled
    ? context.budget.attempt({ fraction: 0.4 }, () => byUnitCircles(open, unknowns, search))
    : undefined;
  return onCircles ?? bySubstitution(open, unknowns, search, { ...settings, context });
}

/** An equation that gives one unknown outright, since it is linear in it with a slope that cannot vanish. */
function findPivot(
  equations: readonly Expr[],
  unknowns: readonly SymbolExpr[],
  context: Context,
): { equation: Expr; index: number; value: Expr } | undefined {
  for (const equation of equations) {
    for (const [index, x] of unknowns.entries()) {
      const line = asLinear(equation, x);
      if (!line || unknowns.some((y) => dependsOn(line.slope, y))) continue;
      if (zeroTest(line.slope, context) !== 'nonzero') continue;
      // Eliminating by a nonlinear equation would raise the degrees that the Gröbner basis must then lower.
      const isHelpful =
        unknowns.length <= 2 ||
        !isRationalIn(sum(equations), unknowns) ||
        linearSystem([equation], unknowns, context);
      if (isHelpful) return { equation, index, value: div(neg(line.intercept), line.slope) };
    }
  }
  return undefined;
}

/** Solves one equation for one unknown, trying the simplest pairs first. */
function bySubstitution(
  equations: readonly Expr[],
  unknowns: readonly SymbolExpr[],
  search: SystemSearch,
  settings: SearchSettings,
): Point[] | undefined {
  const pairs = equations.flatMap((e) =>
    unknowns.flatMap((x, index) => (dependsOn(e, x) ? [{ e, x, index, line: asLinear(e, x) }] : [])),
  );
  const cost = ({ e, x, line }: (typeof pairs)[number]) =>
    unknowns.filter((y) => dependsOn(e, y)).length === 1 ? 0 : line ? 1 : isRationalIn(e, [x]) ? 2 : 3;
  for (const { e, x, index, line } of pairs.sort((a, b) => cost(a) - cost(b)).slice(0, MOST_PAIRS)) {
    const values = candidatesFor(e, x, settings);
    const others = equations.filter((other) => other !== e);
    const generic = values && withValues(others, unknowns, index, values, search);
    // Dividing by the slope loses the solutions at which it vanishes.
    const special = generic && line ? search.solve([line.slope, line.intercept, ...others], unknowns) : [];
    if (generic && special) return [...generic, ...special];
  }
  return undefined;
}

const MOST_PAIRS = 4;

/** Treats sin(t) and cos(t) as two unknowns on the unit circle, which makes a linkage's equations polynomial. */
function byUnitCircles(
  equations: readonly Expr[],
  unknowns: readonly SymbolExpr[],
  search: SystemSearch,
): Point[] | undefined {
  const angles = unknowns.filter((x) => !equations.every((e) => isRationalIn(e, [x])));
  const circles = angles.map((x) => ['s', 'c'].map((name) => freshSymbol(`${name}_${x.name}`, ...equations)));
  const onCircles = substitution(
    angles.flatMap(
      (x, k) =>
        [
          [sin(x), circles[k][0]],
          [cos(x), circles[k][1]],
        ] as const,
    ),
  );
  const rewritten = equations.map((e) => onCircles(expandAngles(toSineCosine(e), search.context)));
  const variables = [...unknowns.filter((x) => !angles.includes(x)), ...circles.flat()];
  if (
    angles.length === 0 ||
    rewritten.some((e) => angles.some((x) => dependsOn(e, x)) || !isRationalIn(e, variables))
  )
    return undefined;
  const points = search.solve(
    [...rewritten, ...circles.map(([s, c]) => sub(add(square(s), square(c)), ONE))],
    variables,
  );
  if (points?.flat().some((value) => circles.flat().some((x) => dependsOn(value, x)))) return undefined;
  return points?.map((point) => {
    const at = (x: SymbolExpr) => point[variables.indexOf(x)];
    return unknowns.map((x) => {
      const [s, c] = circles[angles.indexOf(x)]?.map(at) ?? [];
      if (!s) return at(x);
      return zeroTest(add(c, ONE), search.context) === 'zero' ? PI : mul(TWO, atan(div(s, add(c, ONE))));
    });
  });
}
