/** Integrands given by cases. Where the cases are intervals of x, constants make the pieces meet. */

import { polynomialRoots } from '../../algebra/roots/index.ts';
import {
  add,
  type Context,
  call,
  dependsOn,
  distinct,
  type Expr,
  findAll,
  HALF,
  integer,
  isCall,
  mul,
  NAN,
  NO_ASSUMPTIONS,
  neg,
  ONE,
  product,
  type SymbolExpr,
  sub,
  substitute,
  TRUE,
  transform,
  truth,
  ZERO,
} from '../../expr/index.ts';
import { and, asRelation, type Branch, branchesOf, decide, fromBranches, le } from '../../functions/index.ts';
import { isComplexNumber, valueAt } from './discontinuous.ts';
import { knownSign } from './forms.ts';
import { byRule, type Problem } from './problem.ts';
import { callsIn } from './shapes.ts';

export function branchByBranch(problem: Problem): Expr | undefined {
  const { f, x, context } = problem;
  const [choice] = findAll(f, (node) => isCall(node, 'piecewise')).filter((node) => dependsOn(node, x));
  if (!choice) return undefined;
  const places = breaksOf(f, x, context);
  return byRule(problem, 'int.piecewise', () => {
    if (places?.length) return betweenBreaks(problem, places);
    const branches = branchesOf(choice.args).map(({ condition, value }) => ({
      condition,
      value: dependsOn(condition, x) ? undefined : problem.solve(substitute(f, choice, value)),
    }));
    return branches.every((branch): branch is Branch => branch.value !== undefined)
      ? fromBranches(branches)
      : undefined;
  });
}

/** The points at which a condition changes, in ascending order. Undefined if they cannot be found and sorted. */
function breaksOf(f: Expr, x: SymbolExpr, context: Context): Expr[] | undefined {
  const gaps = findAll(f, (node) => dependsOn(node, x)).flatMap((node) => {
    const relation = asRelation(node);
    return relation ? [sub(relation.left, relation.right)] : [];
  });
  const zeros = gaps.map((gap) => {
    const [modulus] = callsIn(gap, x, ['abs']);
    const sides = modulus
      ? [modulus.args[0], neg(modulus.args[0])].map((side) => substitute(gap, modulus, side))
      : [gap];
    return polynomialRoots(product(sides), x, context, { maxDegree: 2 });
  });
  if (!zeros.every((roots) => roots !== undefined)) return undefined;
  const places = distinct(zeros.flat().map(({ value }) => value)).filter(
    (place) => !isComplexNumber(place, context),
  );
  const order = (a: Expr, b: Expr) => knownSign(sub(a, b), context);
  const isSortable = places.every((a) => places.every((b) => order(a, b) !== undefined));
  return isSortable ? places.sort((a, b) => order(a, b) ?? 0) : undefined;
}

function betweenBreaks({ f, x, context, solve }: Problem, places: readonly Expr[]): Expr | undefined {
  const branches: Branch[] = [];
  let previous: Expr | undefined;
  for (let k = 0; k <= places.length; k++) {
    const [left, right] = [places[k - 1], places.at(k)];
    const inside = left && right ? mul(HALF, add(left, right)) : left ? add(left, ONE) : sub(places[0], ONE);
    const holds = (condition: Expr) => {
      const relation = asRelation(condition);
      const side =
        relation &&
        dependsOn(condition, x) &&
        knownSign(substitute(sub(relation.left, relation.right), x, inside), context);
      return side && condition.kind === 'call'
        ? truth(decide(call(condition.fn, [integer(side), ZERO]), NO_ASSUMPTIONS) === true)
        : undefined;
    };
    const piece = transform(f, holds);
    const found = piece === NAN ? NAN : solve(piece);
    if (!found) return undefined;
    const gap = previous && valueAt(sub(previous, found), x, left, context);
    previous = found === NAN ? undefined : add(found, gap ?? ZERO);
    const bounds = [...(left && branches.length < k ? [le(left, x)] : []), ...(right ? [le(x, right)] : [])];
    if (previous) branches.push({ condition: bounds.length > 0 ? and(...bounds) : TRUE, value: previous });
  }
  return fromBranches(branches);
}
