/**
 * From real parameters to complex ones. A formula that was found for real values is continued as far as
 * quadrature at complex values bears it out: to all of them, to those whose real parts meet its conditions,
 * or not at all.
 */

import type { Agreement } from '../../evaluate/index.ts';
import {
  type Context,
  children,
  dependsOn,
  div,
  type Expr,
  equal,
  isCall,
  isConstant,
  looksNegative,
  mapChildren,
  neg,
  type SymbolExpr,
  sqrt,
  square,
  sub,
  sum,
  TRUE,
  termsOf,
  transform,
} from '../../expr/index.ts';
import {
  and,
  asRelation,
  assuming,
  type Branch,
  domain,
  fromBranches,
  member,
  real,
} from '../../functions/index.ts';
import { integral as record } from '../integrate/index.ts';
import { callsIn, isCallOf } from '../integrate/shapes.ts';
import { isFiniteValue } from '../series/constants.ts';
import { type Case, conditionsOf } from './cases.ts';
import { verdicts } from './check.ts';
import type { Integral } from './problem.ts';

const SAMPLES = 8;
/** With more cases than this, the divergent and the exceptional ones are left to the last branch. */
const MOST_BRANCHES = 4;

function isOpen(spans: Case['spans']): boolean {
  return spans.every(({ low, high }) => !equal(low, high));
}

/** abs(u) and sign(u), written so that they are analytic. */
function analytic(value: Expr): Expr {
  return transform(value, (node) => {
    if (!isCallOf(node, ['abs', 'sign'])) return undefined;
    const root = sqrt(square(node.args[0]));
    return isCall(node, 'abs') ? root : div(root, children(node)[0]);
  });
}

/** 0 < a - b as b < a. */
function balanced(condition: Expr): Expr {
  const relation = asRelation(condition);
  if (!relation || [relation.left, relation.right].every((side) => side.kind !== 'sum')) return condition;
  const terms = termsOf(sub(relation.right, relation.left));
  const sides = [neg(sum(terms.filter(looksNegative))), sum(terms.filter((term) => !looksNegative(term)))];
  return mapChildren(condition, (_, k) => sides[k]);
}

function ofRealParts(condition: Expr): Expr {
  return mapChildren(condition, (side) => (isConstant(side) ? side : real(side)));
}

/** One value for all the cases. `free` are the parameters that are not known to be real. */
export function assembled(
  cases: readonly Case[],
  free: readonly SymbolExpr[],
  integral: Integral,
  context: Context,
): Expr | undefined {
  const isMain = ({ spans, value }: Case) => value !== undefined && isFiniteValue(value) && isOpen(spans);
  const isComplete = cases.every(({ value }) => value !== undefined);
  if (!isComplete && !cases.some(isMain)) return undefined;
  const shown = cases.length > MOST_BRANCHES && cases.some(isMain) ? cases.filter(isMain) : cases;
  const found = shown.flatMap(({ spans, value }) =>
    value ? [{ conditions: conditionsOf(spans).map(balanced), value }] : [],
  );

  const holds = (value: Expr, conditions: readonly Expr[], where: 'real' | 'complex') =>
    verdicts(
      value,
      integral,
      { ...context, assumptions: assuming(context.assumptions, ...conditions) },
      where,
      SAMPLES,
    );
  const isBorneOut = (all: readonly Agreement[]) =>
    all.length > 0 && all.every((verdict) => verdict === 'agree');
  const missing = cases.filter((each) => isOpen(each.spans) && !isMain(each));
  const isOneFormula =
    found.every(({ value }) => equal(value, found[0].value)) && isFiniteValue(found[0].value);
  const isEverywhere =
    isOneFormula &&
    missing.every(({ spans }) => isBorneOut(holds(found[0].value, conditionsOf(spans), 'real')));
  const general = isEverywhere ? [{ conditions: [], value: found[0].value }] : found;
  // Steps and impulses have no meaning off the real line.
  const complex = hasRealArguments(integral) ? [] : free;
  let isWhole = isEverywhere || found.length === cases.length;
  const branches = general.map(({ conditions, value }): Branch => {
    if (complex.length === 0) return { condition: and(...conditions), value };
    const loose = complex.filter((s) => !conditions.some((condition) => dependsOn(condition, s)));
    const wider = conditions.map(ofRealParts);
    const continued = isFiniteValue(value) ? analytic(value) : undefined;
    const results = continued ? holds(continued, wider, 'complex') : [];
    const isWider = conditions.length === 0 ? !results.includes('differ') : isBorneOut(results);
    if (continued && isWider) {
      isWhole &&= conditions.length === 0;
      return { condition: and(...wider), value: continued };
    }
    if (!continued && conditions.length === 0) return { condition: TRUE, value };
    isWhole = false;
    return { condition: and(...conditions, ...loose.map((s) => member(s, domain('real')))), value };
  });
  const pending = record(integral.f, integral.x, integral.from, integral.to);
  return fromBranches(isWhole ? branches : [...branches, { condition: TRUE, value: pending }]);
}

function hasRealArguments({ f, x }: Integral): boolean {
  return callsIn(f, x, ['heaviside', 'dirac', 'piecewise', 'max', 'min', 'floor', 'ceil']).length > 0;
}
