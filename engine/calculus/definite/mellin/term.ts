/** An integrand on (0, Inf) or (0, 1), as a sum of terms x^(s - 1)*log(x)^n times kernels. */

import { expand } from '../../../algebra/index.ts';
import { CIRCULAR } from '../../../algebra/simplify/families.ts';
import { fourierSum } from '../../../algebra/simplify/fourier.ts';
import {
  add,
  asSmallInteger,
  baseOf,
  type Context,
  children,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  I,
  integer,
  isCall,
  isOne,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  pow,
  product,
  released,
  type SymbolExpr,
  splitFactors,
  splitTerms,
  sqrt,
  sub,
  sum,
  symbol,
  TWO,
  termsOf,
  transform,
  ZERO,
} from '../../../expr/index.ts';
import { acos, cos, exp, log, refine, sin } from '../../../functions/index.ts';
import { factored } from '../../integrate/forms.ts';
import { callsIn, isCallOf, replaceNodes } from '../../integrate/shapes.ts';
import { innerPoint, inside, type Problem, realSign, signFor, signIfKnown, valueAt } from '../problem.ts';
import {
  besselProductKernel,
  betaKernel,
  binomialKernel,
  DECAY,
  dampedKernel,
  decayingProductKernel,
  FUNCTION_KERNELS,
  type Kernel,
  LOGARITHM,
  quadraticKernel,
  rescaled,
  twoSidedKernel,
} from './kernels.ts';

/** Stands in the exponent of a binomial, whose derivatives in it give the powers of its logarithm. */
export const NUDGE = symbol('@nudge');

export interface MellinTerm {
  readonly constant: Expr;
  readonly s: Expr;
  /** The powers of log(x), and of the logarithm of the binomial. */
  readonly logs: number;
  readonly binomialLogs: number;
  readonly kernels: readonly Kernel[];
  /** On (0, 1), the exponent of 1 - x. */
  readonly edge?: Expr;
}

/** scale*x^power. */
interface Monomial {
  readonly scale: Expr;
  readonly power: Expr;
}

function asMonomial(e: Expr, x: SymbolExpr): Monomial | undefined {
  const { constant, dependent } = splitFactors(e, x);
  const power = exponentOf(dependent);
  return equal(baseOf(dependent), x) && !dependsOn(power, x) ? { scale: constant, power } : undefined;
}

/** e as size*(1 + scale*x^power), or undefined. */
function asBinomial(e: Expr, x: SymbolExpr): (Monomial & { size: Expr }) | undefined {
  const { constant, dependent } = splitTerms(e, x);
  const monomial = isZero(constant) ? undefined : asMonomial(dependent, x);
  return monomial && { ...monomial, scale: div(monomial.scale, constant), size: constant };
}

/** The integrand multiplied out, with powers and logarithms of products taken apart. */
export function summands(problem: Problem): readonly Expr[] {
  const { f, x } = problem;
  const context = inside(problem);
  const opened = transform(f, (node) => {
    if (!dependsOn(node, x)) return undefined;
    if (node.kind === 'power' && !dependsOn(node.base, x))
      return exp(expand(mul(node.exponent, log(node.base)), context));
    if (isCall(node, 'exp')) return exp(expand(node.args[0], context));
    if (isCall(node, 'log')) return apart(node.args[0], problem, (base, k) => mul(k, log(base)), sum);
    if (node.kind === 'power' && !isWholeNumber(node.exponent))
      return apart(node.base, problem, (base, k) => pow(base, mul(k, node.exponent)), product);
    return undefined;
  });
  const linear =
    callsIn(opened, x, ['sin', 'cos']).length > 0 ? fourierSum(opened, context, [CIRCULAR]) : opened;
  const shiftless = replaceNodes(linear, (node) => {
    if (!isCallOf(node, ['sin', 'cos'])) return undefined;
    const { constant, dependent } = splitTerms(expand(node.args[0], context), x);
    if (isCall(node, 'sin'))
      return add(mul(sin(dependent), cos(constant)), mul(cos(dependent), sin(constant)));
    return sub(mul(cos(dependent), cos(constant)), mul(sin(dependent), sin(constant)));
  });
  return termsOf(expand(shiftless, context, { shallow: true }));
}

/** Applies a law of logarithms or powers to the factors of e, if they all keep one sign. */
function apart(
  e: Expr,
  problem: Problem,
  law: (base: Expr, k: Expr) => Expr,
  join: (parts: Expr[]) => Expr,
): Expr | undefined {
  const { x, context } = problem;
  if (e.kind === 'symbol' || asBinomial(e, x)) return undefined;
  const listed = e.kind === 'sum' ? released(factored(e, context)) : e;
  const { constant, dependent } = splitFactors(listed, x);
  const signAt = (part: Expr) =>
    signIfKnown(valueAt(part, x, innerPoint(problem), context) ?? ZERO, context) ?? 0;
  const parts = factorsOf(dependent).map((part) => ({
    base: baseOf(part),
    k: exponentOf(part),
    sign: integer(signAt(baseOf(part))),
  }));
  const size = mul(constant, ...parts.map(({ sign, k }) => pow(isZero(sign) ? ONE : sign, k)));
  if (parts.some(({ sign }) => isZero(sign)) || signIfKnown(size, context) !== 1) return undefined;
  return join([law(size, ONE), ...parts.map(({ base, k, sign }) => law(mul(sign, base), k))]);
}

export function asMellinTerm(e: Expr, problem: Problem): MellinTerm | undefined {
  const { x, context } = problem;
  const { constant, dependent } = splitFactors(e, x);
  const factors = factorsOf(dependent);
  const powerOf = (base: Expr) => sum(factors.filter((part) => equal(baseOf(part), base)).map(exponentOf));
  const others = factors.filter((part) => !equal(baseOf(part), x) && !equal(baseOf(part), log(x)));
  const [s, logs] = [add(powerOf(x), ONE), asSmallInteger(powerOf(log(x)))];
  if (logs === undefined || logs < 0 || dependsOn(s, x)) return undefined;
  const isAlgebraic = (part: Expr) => baseOf(part).kind === 'sum' || isCall(baseOf(part), 'log');
  const binomials = ofBinomials(others.filter(isAlgebraic), problem);
  const functions =
    binomials &&
    ofFunctions(
      others.filter((part) => !isAlgebraic(part)),
      problem,
    );
  if (!binomials || !functions) return undefined;
  context.budget.tick(e.size);
  return {
    ...binomials,
    constant: mul(constant, binomials.constant, functions.constant),
    s,
    logs,
    kernels: [...binomials.kernels, ...functions.kernels],
  };
}

function kernelAt(g: Kernel, { scale, power }: Monomial, context: Context): Kernel {
  return rescaled(g, scale, power, signFor(power, context));
}

type Binomials = Pick<MellinTerm, 'constant' | 'kernels' | 'binomialLogs' | 'edge'>;

/** Powers of sums, and of their logarithms. On (0, 1) there is always a kernel that cuts the range off. */
function ofBinomials(factors: readonly Expr[], problem: Problem): Binomials | undefined {
  const { x, to, context } = problem;
  const logarithm = factors.find((part) => isCall(baseOf(part), 'log'));
  const logged = logarithm && children(baseOf(logarithm))[0];
  const binomialLogs = logarithm ? asSmallInteger(exponentOf(logarithm)) : 0;
  const powers = factors
    .filter((part) => part !== logarithm)
    .map((part) => ({ base: baseOf(part), k: exponentOf(part) }));
  if (binomialLogs === undefined || binomialLogs < 0 || powers.some(({ k }) => dependsOn(k, x)))
    return undefined;
  let constant: Expr = ONE;
  let edge: { power: Expr; k: Expr } | undefined;
  let isNudged = false;
  const kernels: Kernel[] = [];
  for (const { base, k } of powers) {
    const binomial = asBinomial(base, x);
    const exponent = logged && equal(logged, base) ? add(k, NUDGE) : k;
    const trinomial = binomial || !equal(k, MINUS_ONE) ? undefined : ofTrinomial(base, problem);
    if (trinomial) kernels.push(trinomial);
    else if (!binomial) return undefined;
    else if (isOne(to) && equal(binomial.scale, MINUS_ONE) && (!edge || equal(edge.power, binomial.power)))
      edge = { power: binomial.power, k: add(k, edge?.k ?? ZERO) };
    else if (signFor(binomial.scale, context) < 0) return undefined;
    else {
      kernels.push(kernelAt(binomialKernel(exponent), binomial, context));
      isNudged ||= exponent !== k;
    }
    constant = mul(constant, pow(binomial?.size ?? ONE, exponent));
  }
  const inner = logged && asBinomial(logged, x);
  if (logged && !isNudged && !(inner && isOne(inner.size))) return undefined;
  const isAtEdge =
    inner && isOne(to) && equal(inner.scale, MINUS_ONE) && equal(edge?.power ?? inner.power, inner.power);
  const isAlone = inner && !isNudged && !isAtEdge;
  if (isAlone && signFor(inner.scale, context) < 0) return undefined;
  if (isAlone && binomialLogs === 1) kernels.push(kernelAt(LOGARITHM, inner, context));
  else if (isAlone)
    kernels.push(
      kernelAt({ ...binomialKernel(NUDGE), low: integer(-binomialLogs), high: ZERO }, inner, context),
    );
  const found = { constant, kernels, binomialLogs: isAlone && binomialLogs === 1 ? 0 : binomialLogs };
  if (!isOne(to)) return found;
  const { power, k } = edge ?? { power: isAtEdge ? inner.power : ONE, k: ZERO };
  if (signFor(power, context) < 0 || (isNudged && !isAtEdge)) return undefined;
  return { ...found, edge: k, kernels: [rescaled(betaKernel(add(k, NUDGE)), ONE, power, 1), ...kernels] };
}

/** 1/(c + b*y + a*y^2), for a power y of x and no real root. */
function ofTrinomial(e: Expr, { x, context }: Problem): Kernel | undefined {
  const { constant: c, dependent } = splitTerms(e, x);
  const [a, b, ...more] = termsOf(dependent).map((term) => asMonomial(term, x));
  if (!a || !b || more.length > 0 || isZero(c)) return undefined;
  const [outer, middle] = equal(a.power, mul(TWO, b.power)) ? [a, b] : [b, a];
  if (!equal(outer.power, mul(TWO, middle.power)) || signFor(div(outer.scale, c), context) < 0)
    return undefined;
  const scale = refine(sqrt(div(outer.scale, c)), context.assumptions);
  const cosine = div(middle.scale, mul(TWO, c, scale));
  if (signFor(add(ONE, cosine), context) <= 0 || isOne(cosine)) return undefined;
  const g = quadraticKernel(acos(cosine));
  return kernelAt(
    { ...g, transform: (s) => div(g.transform(s), c) },
    { scale, power: middle.power },
    context,
  );
}

type Functions = Pick<MellinTerm, 'constant' | 'kernels'>;

function ofFunctions(factors: readonly Expr[], problem: Problem): Functions | undefined {
  const { x, context } = problem;
  const exponent = sum(factors.flatMap((part) => (isCall(part, 'exp') ? part.args : [])));
  const { constant: offset, dependent } = splitTerms(exponent, x);
  const decays = gathered(isZero(dependent) ? [] : termsOf(neg(dependent)), x);
  const calls = factors
    .filter((part) => !isCall(part, 'exp'))
    .flatMap((part) => (equal(exponentOf(part), TWO) ? [baseOf(part), baseOf(part)] : [part]));
  const read = calls.map((part) => asFunction(part, problem));
  if (!decays || !read.every((each) => each !== undefined)) return undefined;
  const signs = decays.map(({ scale }) => realSign(scale, context));
  if (!isOne(problem.to) && signs.includes(-1)) return undefined;
  const constant = mul(exp(offset), ...read.map(({ turn }) => turn));
  const paired = ofPair(decays, read, context);
  const plain = decays.map((decay, k) =>
    kernelAt(signs[k] === 0 ? { ...DECAY, high: ONE, oscillates: true } : DECAY, decay, context),
  );
  const both = paired ? undefined : ofPair([], read, context);
  const single = read.map(({ kernel, argument }) => kernelAt(kernel, argument, context));
  return { constant, kernels: paired ? [paired] : [...plain, ...(both ? [both] : single)] };
}

/** The monomials, with those of one power added together. */
function gathered(terms: readonly Expr[], x: SymbolExpr): Monomial[] | undefined {
  const all = terms.map((term) => asMonomial(term, x));
  if (!all.every((each) => each !== undefined)) return undefined;
  return distinct(all.map(({ power }) => power)).map((power) => ({
    power,
    scale: sum(all.filter((each) => equal(each.power, power)).map(({ scale }) => scale)),
  }));
}

interface Reading {
  readonly name: string;
  readonly first: Expr | undefined;
  readonly kernel: Kernel;
  readonly argument: Monomial;
  /** The factor that came out when the argument was made positive. */
  readonly turn: Expr;
}

function asFunction(e: Expr, { x, context }: Problem): Reading | undefined {
  if (e.kind !== 'call' || e.fn.isAbstract) return undefined;
  const first = e.args.length > 1 ? e.args[0] : undefined;
  const argument = asMonomial(e.args[e.args.length - 1], x);
  if (!argument || (first && dependsOn(first, x))) return undefined;
  const { name, parity } = e.fn;
  if (name === 'besseli' && first) {
    const turned = { ...argument, scale: mul(I, argument.scale) };
    return {
      name,
      first,
      kernel: FUNCTION_KERNELS.besselj(first),
      argument: turned,
      turn: pow(I, neg(first)),
    };
  }
  const isDecay = name === 'ei' && signFor(argument.scale, context) < 0;
  const kernel = FUNCTION_KERNELS[isDecay ? 'expint' : name]?.(first);
  const isNegative = kernel && signFor(argument.scale, context) < 0;
  if (!kernel || (isNegative && !parity && !isDecay)) return undefined;
  const scale = isNegative ? neg(argument.scale) : argument.scale;
  return {
    name,
    first,
    kernel,
    argument: { ...argument, scale },
    turn: isNegative && parity !== 'even' ? MINUS_ONE : ONE,
  };
}

/** The products of two functions that have a transform of their own. */
function ofPair(
  decays: readonly Monomial[],
  calls: readonly Reading[],
  context: Context,
): Kernel | undefined {
  if (decays.length + calls.length !== 2) return undefined;
  const [u, v] = [...decays, ...calls.map(({ argument }) => argument)];
  if (decays.length === 2)
    return equal(u.power, neg(v.power))
      ? kernelAt(twoSidedKernel(mul(u.scale, v.scale)), u, context)
      : undefined;
  if (!equal(u.power, v.power)) return undefined;
  const [{ name, first = ZERO }, other] = calls;
  if (!other)
    return ['sin', 'cos'].includes(name) && !(u.scale.flags & Flag.imaginary)
      ? kernelAt(dampedKernel(name === 'sin', div(v.scale, u.scale)), u, context)
      : undefined;
  const ofProduct = { besselj: besselProductKernel, besselk: decayingProductKernel }[name];
  return ofProduct && other.name === name && equal(u.scale, v.scale)
    ? kernelAt(ofProduct(first, other.first ?? ZERO), u, context)
    : undefined;
}
