/**
 * Sums. The only automatic rewrites are these: nested sums are flattened, like terms are gathered, zeros
 * are dropped, an infinity absorbs real constants, and Inf - Inf is NaN.
 */

import { NO_ASSUMPTIONS } from './assumptions.ts';
import { INFINITY, infinitySign, NAN } from './atoms.ts';
import { released } from './held.ts';
import { sumNode } from './nodes.ts';
import {
  addNumbers,
  isNumber,
  isZero,
  MINUS_ONE,
  multiplyNumbers,
  ONE,
  signOfNumber,
  ZERO,
} from './numbers.ts';
import { compareTerms } from './order.ts';
import { coefficientOf, factorsOf, withCoefficient } from './parts.ts';
import { neg } from './product.ts';
import { isReal } from './properties.ts';
import { type Expr, Flag, type NumberExpr, type Sum } from './types.ts';

export function add(...operands: readonly Expr[]): Expr {
  return sum(operands);
}

export function sub(a: Expr, b: Expr): Expr {
  return sum([a, neg(b)]);
}

/** Adds any number of operands in n log n comparisons. */
export function sum(operands: readonly Expr[]): Expr {
  if (operands.length === 2) {
    const [a, b] = operands;
    if (isNumber(a) && isNumber(b)) return addNumbers(a, b);
  }
  const terms: Expr[] = [];
  let constant: NumberExpr = ZERO;
  let flags = 0;
  for (const given of operands) {
    const operand = released(given);
    flags |= operand.flags;
    if (operand.kind === 'sum') {
      for (const term of operand.terms) {
        if (isNumber(term)) constant = addNumbers(constant, term);
        else terms.push(term);
      }
    } else if (isNumber(operand)) constant = addNumbers(constant, operand);
    else terms.push(operand);
  }
  if (flags & Flag.nonFinite) return sumWithInfinities(terms, constant);
  const addsOneTerm = operands.length === 2 && operands[0].kind === 'sum' && operands[1].kind !== 'sum';
  const oneTermIsLast = addsOneTerm && operands[1] === terms.at(-1);
  return assemble(oneTermIsLast ? insertLast(terms) : gatherLikeTerms(terms.sort(compareTerms)), constant);
}

function assemble(terms: Expr[], constant: NumberExpr): Expr {
  if (terms.length === 0) return constant;
  if (!isZero(constant)) terms.push(constant);
  return terms.length === 1 ? terms[0] : sumNode(terms);
}

function gatherLikeTerms(sorted: readonly Expr[]): Expr[] {
  const gathered: Expr[] = [];
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    let coefficient = coefficientOf(sorted[start]);
    while (end < sorted.length && compareTerms(sorted[start], sorted[end]) === 0) {
      coefficient = addNumbers(coefficient, coefficientOf(sorted[end++]));
    }
    if (end === start + 1) gathered.push(sorted[start]);
    else if (!isZero(coefficient)) gathered.push(withCoefficient(sorted[start], coefficient));
  }
  return gathered;
}

/** Moves the last term to its place among the others by bisection, which makes `s = s + term` cheap. */
function insertLast(terms: Expr[]): Expr[] {
  const [term] = terms.splice(-1);
  let [low, high] = [0, terms.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compareTerms(terms[middle], term) < 0) low = middle + 1;
    else high = middle;
  }
  const neighbours = terms.slice(low, low + 1);
  terms.splice(low, neighbours.length, ...gatherLikeTerms([term, ...neighbours]));
  return terms;
}

function sumWithInfinities(terms: Expr[], constant: NumberExpr): Expr {
  if (terms.includes(NAN)) return NAN;
  const isInfinite = (term: Expr) => factorsOf(term).includes(INFINITY);
  const infinite: Expr[] = [];
  for (const term of terms.filter(isInfinite).sort(compareTerms)) {
    const previous = infinite.at(-1);
    if (!previous || compareTerms(previous, term) !== 0) infinite.push(term);
    else if (signOfNumber(coefficientOf(previous)) !== signOfNumber(coefficientOf(term))) return NAN;
  }
  const absorbs = infinite.some(infinitySign);
  const isAbsorbed = (term: Expr) => absorbs && isReal(term, NO_ASSUMPTIONS);
  const finite = gatherLikeTerms(
    terms.filter((term) => !isInfinite(term) && !isAbsorbed(term)).sort(compareTerms),
  );
  return assemble([...finite, ...infinite].sort(compareTerms), absorbs ? ZERO : constant);
}

/** Multiplies each term by a number other than zero, which leaves their order as it is. */
export function scaleSum(e: Sum, scale: NumberExpr): Sum {
  if (scale === ONE) return e;
  const unit = signOfNumber(scale) < 0 ? MINUS_ONE : ONE;
  const scaled = (term: Expr) => {
    const isInfinite = term.flags & Flag.nonFinite && factorsOf(term).includes(INFINITY);
    return withCoefficient(term, multiplyNumbers(isInfinite ? unit : scale, coefficientOf(term)));
  };
  return sumNode(e.terms.map(scaled));
}
