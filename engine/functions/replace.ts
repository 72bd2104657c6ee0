/**
 * Substitution as a reader means it. Beyond whole subexpressions, a pattern matches part of a sum (a + b in
 * a + b + c), part of a product (x*y in 2*x*y*z) or a power (x^2 in x^6), and an abstract function y(t)
 * stands for all its values and derivatives.
 */
import {
  add,
  baseOf,
  type Call,
  type Context,
  coefficientOf,
  compareTerms,
  dependsOn,
  distinct,
  div,
  type Expr,
  equal,
  exponentOf,
  factorsOf,
  findAll,
  freshSymbol,
  integer,
  isCall,
  isNumber,
  isWholeNumber,
  mayContain,
  mul,
  type Power,
  type Product,
  pow,
  quietly,
  type Replacement,
  type Sum,
  type SymbolExpr,
  sub,
  substituteAll,
  substitution,
  transform,
} from '../expr/index.ts';
import * as Q from '../number/rational.ts';
import { differentiateTimes } from './differentiate.ts';

/** A function that makes all the replacements at once. */
export function replacement(replacements: readonly Replacement[], context: Context): (e: Expr) => Expr {
  const plain = substitution(replacements);
  if (replacements.every(([from]) => from.kind === 'symbol')) return plain;
  return (e) => {
    // Each match is first marked by a new symbol, so that nothing put in is itself replaced.
    const everything = [e, ...replacements.flat()];
    const marked: Replacement[] = [];
    const mark = (value: Expr) => {
      const marker = freshSymbol(`#${marked.length}`, ...everything);
      marked.push([marker, value]);
      return marker;
    };
    const compound = replacements.filter(([from]) => from.kind !== 'symbol');
    const whole = [
      ...compound,
      ...compound.flatMap((pair) => functionValues(e, pair, replacements, context)),
    ];
    const isInPlace = ([from, to]: Replacement) => hasOpenBinder(e) && from.kind === 'call' && !isNumber(to);
    const markers = whole.map(([from, to]): Replacement => [from, isInPlace([from, to]) ? to : mark(to)]);
    const afterWhole = substituteAll(e, markers);
    const afterParts = markers.slice(0, compound.length).reduce(replaceParts, afterWhole);
    return substituteAll(afterParts, [...marked, ...replacements.filter(([from]) => from.kind === 'symbol')]);
  };
}

/** A marker would hide from int(y(t), t) that its body depends on t. */
function hasOpenBinder(e: Expr): boolean {
  return findAll(e, (node) => node.kind === 'call' && node.fn.binds !== undefined).length > 0;
}

/** If the pattern is y(t) or a derivative of it, what the other calls of y and its derivatives become. */
function functionValues(
  e: Expr,
  [from, to]: Replacement,
  all: readonly Replacement[],
  context: Context,
): Replacement[] {
  if (from.kind !== 'call' || !(from.fn.derivativeOf?.fn ?? from.fn).isAbstract) return [];
  const parameters = from.args.filter((arg): arg is SymbolExpr => arg.kind === 'symbol');
  if (distinct(parameters).length !== from.args.length) return [];
  // Renaming y(t) to a plain symbol, as one does to differentiate by it, leaves its derivatives alone.
  if (to.kind === 'symbol' && !parameters.some((x) => dependsOn(to, x))) return [];
  const nameOf = ({ fn }: Call) => (fn.derivativeOf?.fn ?? fn).name;
  const extraOrders = (node: Call) =>
    parameters.map((_, k) => (node.fn.derivativeOf?.orders[k] ?? 0) - (from.fn.derivativeOf?.orders[k] ?? 0));
  const isUse = (node: Expr): node is Call =>
    node.kind === 'call' &&
    nameOf(node) === nameOf(from) &&
    node.args.length === parameters.length &&
    extraOrders(node).every((n) => n >= 0);
  return findAll(e, isUse).map((node) => {
    const derived = extraOrders(node).reduce(
      (value, n, k) => differentiateTimes(value, parameters[k], n, quietly(context)),
      to,
    );
    const args = node.args.map(replacement(all, context));
    return [
      node,
      substituteAll(
        derived,
        parameters.map((x, k) => [x, equal(node.args[k], x) ? x : args[k]]),
      ),
    ];
  });
}

function replaceParts(e: Expr, [pattern, value]: Replacement): Expr {
  if (!mayContain(e, pattern)) return e;
  return transform(e, (node) => {
    if (pattern.kind === 'sum') return node.kind === 'sum' ? replaceTerms(node, pattern, value) : undefined;
    if (pattern.kind === 'product' || pattern.kind === 'power') return replaceFactors(node, pattern, value);
    if (!isCall(pattern, 'exp') || !isCall(node, 'exp')) return undefined;
    const times = div(node.args[0], pattern.args[0]);
    return isWholeNumber(times) ? pow(value, times) : undefined;
  });
}

/** Matches a multiple of the pattern's terms: a + b in 2*a + 2*b + c. */
function replaceTerms(node: Sum, pattern: Sum, value: Expr): Expr | undefined {
  const scales = pattern.terms.map((wanted) => {
    const found = node.terms.find((term) => compareTerms(term, wanted) === 0);
    return found && div(coefficientOf(found), coefficientOf(wanted));
  });
  const [scale] = scales;
  if (!scale || !scales.every((other) => other && equal(other, scale))) return undefined;
  return add(sub(node, mul(scale, pattern)), mul(scale, value));
}

/** Matches a whole power of the pattern's factors that uses up at least one of the node's factors. */
function replaceFactors(node: Expr, pattern: Product | Power, value: Expr): Expr | undefined {
  if (node.kind !== 'product' && node.kind !== 'power') return undefined;
  const ratios: Q.Rational[] = [];
  for (const wanted of factorsOf(pattern)) {
    const found = factorsOf(node).find((factor) => equal(baseOf(factor), baseOf(wanted)));
    const ratio = found && div(exponentOf(found), exponentOf(wanted));
    if (ratio?.kind !== 'rational') return undefined;
    ratios.push(ratio);
  }
  const least = ratios.reduce((a, b) => (Q.compare(Q.abs(a), Q.abs(b)) <= 0 ? a : b));
  if (least.den !== 1n || ratios.some((ratio) => Q.sign(ratio) !== Q.sign(least))) return undefined;
  const times = integer(least.num);
  return mul(node, pow(pattern, integer(-least.num)), pow(value, times));
}
