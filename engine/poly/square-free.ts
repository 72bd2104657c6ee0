/** Square-free decomposition by Yun's algorithm (1976), one variable at a time. */
import type { Budget } from '../number/budget.ts';
import { divideExactly } from './divide.ts';
import { contentIn, gcd } from './gcd/gcd.ts';
import { hasSquareFreeImage } from './gcd/images.ts';
import type { Poly } from './polynomial.ts';
import * as P from './polynomial.ts';

export interface Factor {
  /** Not constant, with no integer content and a positive first coefficient. */
  readonly factor: Poly;
  readonly multiplicity: number;
}

export interface Factorization {
  readonly content: bigint;
  readonly factors: readonly Factor[];
}

/**
 * Coprime square-free factors, of which several may have the same multiplicity.
 * Every irreducible factor of one of them holds all of that one's variables.
 */
export function squareFreeFactors(f: Poly, budget: Budget): Factorization {
  const monomial = P.monomialContent(f);
  const variables = monomial.flatMap((multiplicity, v) =>
    multiplicity > 0 ? [{ factor: P.variable(v), multiplicity }] : [],
  );
  const rest = splitContents(P.primitive(P.shift(f, monomial, -1)), budget).flatMap((part) =>
    yun(part, budget),
  );
  return { content: P.integerContent(f), factors: [...variables, ...rest] };
}

/** Splits f into parts that have no content in any of their variables. */
function splitContents(f: Poly, budget: Budget): Poly[] {
  if (P.isConstant(f)) return [];
  for (const variable of P.variablesOf(f)) {
    const content = contentIn(f, variable, budget);
    if (!P.isConstant(content))
      return [content, divideExactly(f, content, budget)].flatMap((part) => splitContents(part, budget));
  }
  return [f];
}

function yun(f: Poly, budget: Budget): Factor[] {
  const degrees = P.degrees(f);
  if (degrees.includes(1) || f.length === 2) return [{ factor: f, multiplicity: 1 }];
  const [variable] = P.variablesOf(f).sort((v, w) => degrees[v] - degrees[w]);
  if (hasSquareFreeImage(f, variable, budget)) return [{ factor: f, multiplicity: 1 }];
  const factors: Factor[] = [];
  let [rest, slope] = [f, P.derivative(f, variable)];
  for (let multiplicity = 0; !P.isConstant(rest); multiplicity++) {
    const factor = gcd(rest, slope, budget);
    if (multiplicity > 0 && !P.isConstant(factor)) factors.push({ factor, multiplicity });
    rest = divideExactly(rest, factor, budget);
    slope = P.subtract(divideExactly(slope, factor, budget), P.derivative(rest, variable));
  }
  return factors;
}
