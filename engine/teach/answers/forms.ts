/** Judges the form of an answer as it was typed, since reading it would already multiply out 2(x + 1). */

import { expand, factorList, primeFactorList } from '../../algebra/index.ts';
import { expandAngles } from '../../algebra/simplify/angles.ts';
import { asSmallInteger, type Expr, equal, isConstant, isWholeNumber, termsOf } from '../../expr/index.ts';
import type { Formula } from '../../mupad/formula-syntax.ts';
import { toText } from '../../print/index.ts';
import { type LenientReading, meaningOfTyped } from '../lenient.ts';

function operandsIn(formula: Formula, ...operators: string[]): readonly Formula[] | undefined {
  return formula.kind === 'operation' && operators.includes(formula.operator) ? formula.operands : undefined;
}

function typedTerms(formula: Formula): readonly Formula[] {
  return operandsIn(formula, 'sum')?.flatMap(typedTerms) ?? [formula];
}

/** The bases of the factors above and below the line, each with how often it occurs. */
function typedFactors(formula: Formula, reading: LenientReading): { base: Formula; count: number }[] {
  const factors = operandsIn(formula, 'product', 'negate', 'invert');
  if (factors) return factors.flatMap((factor) => typedFactors(factor, reading));
  const [base, exponent] = operandsIn(formula, 'power') ?? [];
  const power = exponent && asSmallInteger(meaningOfTyped(exponent, reading));
  if (!power) return [{ base: formula, count: 1 }];
  return typedFactors(base, reading).map((each) => ({ ...each, count: each.count * Math.abs(power) }));
}

/** What keeps the formula from being multiplied out, if anything. */
export function expansionFault(
  formula: Formula,
  expected: Expr,
  reading: LenientReading,
): string | undefined {
  const { context } = reading;
  const value = meaningOfTyped(formula, reading);
  // Calls such as sin(a + b) must be expanded only if the expected answer has none left.
  const multiplied = (e: Expr) => expand(e, context, { shallow: true });
  const opened = (e: Expr) => multiplied(expandAngles(e, context));
  const normalized = equal(opened(expected), multiplied(expected)) ? opened : multiplied;
  const terms = typedTerms(formula).map((term) => meaningOfTyped(term, reading));
  const isOpen = (term: Expr) => term.kind !== 'sum' && equal(normalized(term), term);
  if (!terms.every((term) => isConstant(term) || isOpen(term))) return 'there is more to multiply out';
  return terms.length > termsOf(value).length ? 'like terms are still to be collected' : undefined;
}

/** What keeps the formula from being fully factored: over the rationals, and at least as far as the expected one. */
export function factoringFault(
  formula: Formula,
  expected: Formula,
  reading: LenientReading,
): string | undefined {
  const { context } = reading;
  const isNumber = isConstant(meaningOfTyped(expected, reading));
  const factorsIn = (whole: Formula) =>
    typedFactors(whole, reading)
      .map(({ base, count }) => ({ base, count, value: meaningOfTyped(base, reading) }))
      .filter(({ value }) => isNumber || !isConstant(value));
  const factors = factorsIn(formula);
  for (const { base, value } of factors) {
    const { coefficient, factors: parts } = isWholeNumber(value)
      ? primeFactorList(value, context)
      : factorList(value, context);
    const hasContent = isWholeNumber(coefficient) && Math.abs(asSmallInteger(coefficient) ?? 0) !== 1;
    const count = parts.reduce((total, { multiplicity }) => total + Math.abs(multiplicity), 0);
    if (count > 1 || hasContent) return `${toText(value)} can be factored further`;
    if (typedTerms(base).length > 1 && expansionFault(base, value, reading))
      return 'a factor is still to be simplified';
  }
  const [own, wanted] = [factors, factorsIn(expected)].map((each) =>
    each.reduce((total, { count }) => total + count, 0),
  );
  return own < wanted ? 'it can be factored further' : undefined;
}
