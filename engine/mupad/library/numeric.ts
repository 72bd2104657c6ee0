/** The numeric library: roots, integrals and matrices in floats of DIGITS digits. */

import { expand, numeratorDenominator, polynomialDegree } from '../../algebra/index.ts';
import { polynomialRoots, withoutFloats } from '../../algebra/roots/index.ts';
import { integral } from '../../calculus/integrate/index.ts';
import { toComplex } from '../../evaluate/index.ts';
import {
  type Expr,
  equal,
  freeSymbols,
  freeSymbolsOf,
  integer,
  isCall,
  mul,
  pow,
  ZERO,
} from '../../expr/index.ts';
import { abs } from '../../functions/index.ts';
import { eigenspaces, eigenvalues, singularValues, solveLinear } from '../../matrix/index.ts';
import { transpose } from '../../matrix/matrix.ts';
import { MathError } from '../../number/errors.ts';
import { evenlySpaced } from '../../plot/index.ts';
import { fieldOf } from '../../plot/sample/field.ts';
import { type Hint, numericRoot, solve } from '../../solve/index.ts';
import { rounded } from '../interpreter/display.ts';
import { type Entry, entry, SOME, synonym } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { equationOf, FAIL, listOf, matrixOf, NIL, sidesOf } from '../values/containers.ts';
import { setOf } from '../values/sets.ts';
import {
  eachFormula,
  entriesOf,
  isContainer,
  onlyVariable,
  realIn,
  residualOf,
  sweepIn,
  variableIn,
  withOptions,
  wrong,
} from './arguments.ts';
import { matrixIn, squareIn } from './arithmetic.ts';
import { floated } from './functions.ts';
import { statementsIn } from './solve.ts';

const SEARCH_OPTIONS = [
  'Real',
  'RestrictedSearch',
  'UnrestrictedSearch',
  'MultiSolutions',
  'Random',
  'NoWarning',
  'AllRealRoots',
  'Multiple',
  'FixedPrecision',
  'Factor',
] as const;

/** Each unknown is x, x = start, or x = a..b. */
function searchOf(given: Expr, wanted: Expr | undefined, machine: Machine) {
  const targets = wanted ? entriesOf(wanted) : freeSymbols(given);
  const hints = targets.map((target): Hint => {
    const [, place] = sidesOf(target) ?? [];
    if (!place) return {};
    if (isCall(place, '_range'))
      return { range: [realIn(place.args[0], machine), realIn(place.args[1], machine)] };
    return { start: toComplex(place, machine.context) };
  });
  const unknowns = targets.map((target) => variableIn(sidesOf(target)?.[0] ?? target));
  if (unknowns.length === 0) throw new MathError('There is no unknown to solve for.');
  const equations = statementsIn(given, machine).map(residualOf);
  const [stray] = freeSymbolsOf(equations).filter((p) => !unknowns.some((x) => equal(x, p)));
  if (stray)
    throw new MathError(`${stray.name} has no value, so the equations cannot be solved numerically.`);
  return { equations, unknowns, hints };
}

type Search = ReturnType<typeof searchOf>;

function oneRoot({ equations, unknowns, hints }: Search, { context }: Machine): Expr[] | undefined {
  if (equations.length !== unknowns.length)
    throw new MathError('There must be as many equations as unknowns.');
  return numericRoot(equations, unknowns, hints, context);
}

const asEquations = (unknowns: readonly Expr[], point: readonly Expr[]) =>
  listOf(unknowns.map((x, k) => equationOf(x, point[k])));

const SCANNED_POINTS = 2000;
const DEFAULT_SCAN: readonly [number, number] = [-100, 100];

/** A root is sought wherever the size of f has a dip on a fine grid. Roots closer than its spacing may be missed. */
function scannedRoots(search: Search, machine: Machine): Expr[] {
  const { equations, unknowns, hints } = search;
  const grid = evenlySpaced(hints[0].range ?? DEFAULT_SCAN, SCANNED_POINTS);
  const sizes = fieldOf(equations[0], unknowns, machine.context)(Float64Array.from(grid)).map(Math.abs);
  const dips = grid.flatMap((_, k) =>
    sizes[k] >= 0 && !(sizes[k - 1] <= sizes[k]) && !(sizes[k + 1] < sizes[k]) ? [k] : [],
  );
  return dips.flatMap(
    (k) =>
      oneRoot({ ...search, hints: [{ range: [grid[k - 1] ?? grid[k], grid[k + 1] ?? grid[k]] }] }, machine) ??
      [],
  );
}

/** Every solution of polynomial equations, and otherwise one, or with AllRealRoots those that a scan finds. */
function numericSolutions(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, SEARCH_OPTIONS);
  const search = searchOf(rest[0], rest[1], machine);
  const { equations, unknowns, hints } = search;
  const { context } = machine;
  const isSystem = unknowns.length > 1 || isContainer(rest[1] ?? rest[0]);
  const isPolynomial = equations.every(
    (e) =>
      polynomialDegree(expand(numeratorDenominator(e, context).numerator, context), unknowns, context) !==
      undefined,
  );
  const isWanted = (point: readonly Expr[]) =>
    point.every((value, k) => {
      const { re, im } = toComplex(value, context);
      const [low, high] = hints[k].range ?? [-Infinity, Infinity];
      return (
        (im === 0 || (!hints[k].range && !options.AllRealRoots && !options.Real)) && re >= low && re <= high
      );
    });
  const exact =
    isPolynomial && hints.every(({ start }) => !start)
      ? context.budget.attempt({ fraction: 0.5 }, () =>
          solve({ equations, conditions: [], unknowns }, context, { maxDegree: 2 }),
        )
      : undefined;
  const searched = () =>
    options.AllRealRoots && unknowns.length === 1
      ? scannedRoots(search, machine).map((root) => [root])
      : [oneRoot(search, machine)].filter((point) => point !== undefined);
  const points =
    exact?.free.length === 0
      ? exact.points.map((point) => point.map((value) => floated(value, machine))).filter(isWanted)
      : searched();
  if (!exact && points.length === 0 && !options.NoWarning)
    context.warn('No solution was found, which does not show that there is none.');
  return setOf(points.map((point) => (isSystem ? asEquations(unknowns, point) : point[0])));
}

function numericIntegral([f, range]: readonly Expr[], machine: Machine): Expr {
  const { x, from, to } = sweepIn(range);
  return eachFormula(f, machine, (body) => floated(integral(body, x, from, to), machine));
}

function polynomialRootList([p]: readonly Expr[], machine: Machine): Expr {
  const e = residualOf(p);
  const roots = polynomialRoots(e, onlyVariable(e), machine.context, { maxDegree: 2 });
  if (!roots) throw wrong('The argument', 'a polynomial other than 0', p);
  return listOf(
    roots.flatMap(({ value, multiplicity }) => new Array<Expr>(multiplicity).fill(floated(value, machine))),
  );
}

/** The eigenvalues, the matrix of eigenvectors, and a bound on each eigenvalue's rounding. */
function eigensystem([a]: readonly Expr[], machine: Machine): Expr {
  const spaces = eigenspaces(squareIn(floated(a, machine)), machine.context).toReversed();
  const roundings = spaces.map(({ value }) =>
    floated(mul(abs(value), pow(integer(10), integer(-machine.digits))), machine),
  );
  return listOf([
    listOf(spaces.map(({ value }) => value)),
    matrixOf(transpose(spaces.flatMap(({ vectors }) => vectors))),
    listOf(roundings),
  ]);
}

function inFloats(usage: string, name: string): Entry {
  return entry(usage, `${name} in floats.`, SOME, (args, machine) => {
    const { rest, options } = withOptions(args, [
      'Symbolic',
      'Hard',
      'Soft',
      'HardwareFloats',
      'SoftwareFloats',
      'MinorExpansion',
      'NoWarning',
      'ReturnType',
    ]);
    return options.Symbolic
      ? machine.call(name, rest)
      : floated(machine.call(name, rest.with(0, floated(rest[0], machine))), machine);
  });
}

export const NUMERIC: readonly Entry[] = [
  entry(
    'numeric::solve(equations, x = a..b)',
    'Every solution of polynomial equations, or one of others. AllRealRoots scans the range for more.',
    SOME,
    numericSolutions,
  ),
  entry(
    'numeric::fsolve(equations, x = start)',
    'One solution, near a start or within a range, or FAIL.',
    SOME,
    (args, machine) => {
      const { rest } = withOptions(args, SEARCH_OPTIONS);
      const search = searchOf(rest[0], rest[1], machine);
      const point = oneRoot(search, machine);
      return point ? asEquations(search.unknowns, point) : FAIL;
    },
  ),
  entry(
    'numeric::realroot(f, x = a..b)',
    'One real root in the range, or FAIL.',
    [2, 3],
    ([f, range], machine) => oneRoot(searchOf(f, range, machine), machine)?.[0] ?? FAIL,
  ),
  entry('numeric::polyroots(p)', 'The list of all the roots of a polynomial.', [1, 3], polynomialRootList),
  entry('numeric::int(f, x = a..b)', 'An integral by quadrature.', [2, 5], numericIntegral),
  synonym('numeric::quadrature(f, x = a..b)', 'numeric::int'),
  entry('numeric::sum(f, k = a..b)', 'A sum as a float.', 2, (args, machine) =>
    floated(machine.call('sum', args), machine),
  ),
  entry('numeric::product(f, k = a..b)', 'A product as a float.', 2, (args, machine) =>
    floated(machine.call('product', args), machine),
  ),
  entry(
    'numeric::rationalize(e)',
    'Each float as the fraction that its digits spell.',
    [1, 3],
    ([e], machine) => eachFormula(e, machine, (formula) => withoutFloats(rounded(formula, machine.digits))),
  ),
  inFloats('numeric::det(A)', 'linalg::det'),
  inFloats('numeric::inverse(A)', 'inverse'),
  inFloats('numeric::rank(A)', 'linalg::rank'),
  inFloats('numeric::linsolve(equations, unknowns)', 'linsolve'),
  inFloats('numeric::expMatrix(A)', 'exp'),
  inFloats('numeric::factorLU(A)', 'linalg::factorLU'),
  inFloats('numeric::factorQR(A)', 'linalg::factorQR'),
  inFloats('numeric::factorCholesky(A)', 'linalg::factorCholesky'),
  entry(
    'numeric::matlinsolve(A, b)',
    'The list of one solution of A*x = b and a matrix whose columns span the null space, or 0.',
    [2, 4],
    ([a, b], machine) => {
      const found = solveLinear(
        matrixIn(floated(a, machine)),
        matrixIn(floated(b, machine)),
        machine.context,
      );
      return listOf(
        found
          ? [matrixOf(found.particular), found.free.length > 0 ? matrixOf(transpose(found.nullSpace)) : ZERO]
          : [FAIL, NIL],
      );
    },
  ),
  entry(
    'numeric::eigenvalues(A)',
    'The list of eigenvalues, from the largest down.',
    [1, 2],
    ([a], machine) => listOf(eigenvalues(squareIn(floated(a, machine)), machine.context).toReversed()),
  ),
  entry(
    'numeric::eigenvectors(A)',
    'A list of the eigenvalues, the matrix of eigenvectors, and the rounding in each eigenvalue.',
    [1, 2],
    eigensystem,
  ),
  entry('numeric::singularvalues(A)', 'The list of singular values.', [1, 2], ([a], machine) =>
    floated(listOf(singularValues(matrixIn(floated(a, machine)), machine.context)), machine),
  ),
];
