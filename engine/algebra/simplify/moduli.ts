/** Absolute values, signs, conjugates and impulses. */
import {
  add,
  asLinear,
  asSmallInteger,
  baseOf,
  call,
  defaultVariable,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  freeSymbols,
  HALF,
  I,
  integer,
  isCall,
  isNonzero,
  isReal,
  mul,
  neg,
  pow,
  product,
  some,
  square,
  sub,
  substitute,
  sum,
  termsOf,
  transform,
} from '../../expr/index.ts';
import { abs, conj, refineNode } from '../../functions/index.ts';
import { factorList } from '../factor.ts';
import { normal } from '../normal.ts';
import { simplest } from './complexity.ts';
import { mapKernels } from './kernels.ts';
import { mentions, type Rules, takeFactors } from './rules.ts';
import { provenSign } from './signs.ts';

const STEP_NAMES = [
  'heaviside',
  'sign',
  'dirac',
  'piecewise',
  'floor',
  'ceil',
  'round',
  'fix',
  'frac',
  'mod',
];

/** Takes abs and sign of each factor separately, and drops those whose sign is known. */
export function splitModuli(e: Expr, rules: Rules): Expr {
  const split = mapKernels(e, (kernel) => {
    if ((!isCall(kernel, 'abs') && !isCall(kernel, 'sign')) || kernel.flags & Flag.float) return undefined;
    const { coefficient, factors } = factorList(kernel.args[0], rules);
    const ofFactor = (u: Expr) => {
      const known = provenSign(u, rules);
      if (known && isCall(kernel, 'abs')) return mul(integer(known.sign), u);
      return known?.strict ? integer(known.sign) : call(kernel.fn, [u], rules.assumptions);
    };
    return product([
      ofFactor(coefficient),
      ...factors.map((f) => pow(ofFactor(f.factor), integer(f.multiplicity))),
    ]);
  });
  return transform(split, (node) => refineNode(node, rules.assumptions));
}

/** abs(a)*abs(b) as abs(a*b). */
export function joinModuli(e: Expr, rules: Rules): Expr {
  const countOf = (factor: Expr) =>
    isCall(baseOf(factor), 'abs') ? asSmallInteger(exponentOf(factor)) : undefined;
  const { taken, rest } = takeFactors(e, (factor) => countOf(factor) !== undefined);
  if (taken.length < 2) return e;
  const inside = taken.map((factor) => {
    const base = baseOf(factor);
    return pow(base.kind === 'call' ? base.args[0] : base, exponentOf(factor));
  });
  return mul(rest, abs(normal(product(inside), rules)));
}

/** Uses abs(u)*sign(u) = u in each term, and abs(u)^2 = u*conj(u). Neither changes the value at u = 0. */
export function cancelModuli(e: Expr, rules: Rules): Expr {
  const inTerm = (term: Expr) =>
    factorsOf(term).reduce((result, factor) => {
      const [base, count] = [baseOf(factor), asSmallInteger(exponentOf(factor))];
      if (!count || base.kind !== 'call') return result;
      const [u] = base.args;
      const replaced = (value: Expr) => mul(result, pow(div(value, base), integer(count)));
      const isPaired = (partner: Expr) => factorsOf(result).some((other) => equal(baseOf(other), partner));
      if (isCall(base, 'conj') && isPaired(u)) return replaced(div(square(abs(u)), u));
      if (!isCall(base, 'sign')) return result;
      return isPaired(abs(u)) || isPaired(u) || isNonzero(u, rules.assumptions)
        ? replaced(div(u, abs(u)))
        : result;
    }, term);
  const refined = transform(sum(termsOf(e).map(inTerm)), (node) => refineNode(node, rules.assumptions));
  return sum(termsOf(refined).map((term) => raiseModuli(term, rules)));
}

/** u^2/abs(u) is abs(u) for real u. */
function raiseModuli(term: Expr, { assumptions }: Rules): Expr {
  return factorsOf(term).reduce((result, factor) => {
    const [base, count] = [baseOf(factor), asSmallInteger(exponentOf(factor)) ?? 0];
    if (!isCall(base, 'abs') || count >= 0 || !isReal(base.args[0], assumptions)) return result;
    const raised = mul(result, square(div(base, base.args[0])));
    return simplest(result, raised);
  }, term);
}

/** Writes real parts, imaginary parts and even powers of abs with conjugates. */
export function toConjugates(e: Expr): Expr {
  return transform(e, (node) => {
    if (isCall(node, 'real')) return mul(HALF, add(node.args[0], conj(node.args[0])));
    if (isCall(node, 'imag')) return mul(HALF, I, sub(conj(node.args[0]), node.args[0]));
    const [base, count] = [baseOf(node), asSmallInteger(exponentOf(node)) ?? 1];
    return isCall(base, 'abs') && count % 2 === 0
      ? pow(mul(base.args[0], conj(base.args[0])), integer(count / 2))
      : undefined;
  });
}

/** f(x)*dirac(x - a) is f(a)*dirac(x - a), where f is continuous. */
export function sift(term: Expr): Expr {
  const { taken, rest } = takeFactors(term, (factor) => isCall(factor, 'dirac') && factor.args.length === 1);
  const [impulse] = taken;
  if (taken.length !== 1 || impulse.kind !== 'call') return term;
  const isContinuous = !mentions(rest, ...STEP_NAMES);
  const x = defaultVariable([impulse]);
  const line = isContinuous && freeSymbols(impulse).length > 0 ? asLinear(impulse.args[0], x) : undefined;
  if (!line || line.slope.flags & Flag.symbol) return term;
  const atSpike = (part: Expr) => substitute(part, x, neg(div(line.intercept, line.slope)));
  return some(rest, (part) => (atSpike(part).flags & Flag.nonFinite) !== 0)
    ? term
    : mul(atSpike(rest), impulse);
}
