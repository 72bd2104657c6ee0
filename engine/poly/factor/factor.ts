/** Complete factoring over the integers, in any number of variables. */
import type { Budget } from '../../number/budget.ts';
import { exponentSteps } from '../gcd/gcd.ts';
import { monomialDegree, withExponent } from '../monomial.ts';
import type { Poly } from '../polynomial.ts';
import * as P from '../polynomial.ts';
import { type Factorization, squareFreeFactors } from '../square-free.ts';
import { factorUnivariate } from './univariate.ts';
import { wang } from './wang.ts';

/** The content and the distinct irreducible factors, in no promised order. */
export function factorPolynomial(f: Poly, budget: Budget): Factorization {
  const { content, factors } = squareFreeFactors(f, budget);
  return {
    content,
    factors: factors.flatMap(({ factor: part, multiplicity }) =>
      irreducibleFactors(part, budget).map((factor) => ({ factor, multiplicity })),
    ),
  };
}

/** For a square-free polynomial with no content in any variable. */
function irreducibleFactors(f: Poly, budget: Budget): Poly[] {
  const [variables, degrees, total] = [P.variablesOf(f), P.degrees(f), P.totalDegree(f)];
  if (degrees.includes(1)) return [f];
  if (variables.length === 1) return factorUnivariate(f, variables[0], budget);
  if (f.every((term) => monomialDegree(term.monomial) === total)) {
    const last = variables[variables.length - 1];
    return irreducibleFactors(P.evaluate(f, last, 1n), budget).map((factor) => homogenized(factor, last));
  }
  const steps = exponentSteps(f);
  if (steps.every((step) => step === 1)) return factorByWang(f, budget);
  const inner = P.mapMonomials(f, (monomial) => monomial.map((exponent, v) => exponent / steps[v]));
  return irreducibleFactors(inner, budget).flatMap((factor) =>
    factorByWang(
      P.mapMonomials(factor, (monomial) => monomial.map((exponent, v) => exponent * steps[v])),
      budget,
    ),
  );
}

function homogenized(f: Poly, variable: number): Poly {
  const total = P.totalDegree(f);
  return P.mapMonomials(f, (monomial) => withExponent(monomial, variable, total - monomialDegree(monomial)));
}

/** The main variable is one with a simple leading coefficient, and then with a low degree. */
function factorByWang(f: Poly, budget: Budget): Poly[] {
  const [{ main, leading }] = P.variablesOf(f)
    .map((main) => ({ main, leading: P.leadingCoefficient(f, main), degree: P.degree(f, main) }))
    .sort((a, b) => a.leading.length - b.leading.length || a.degree - b.degree);
  return wang(f, main, factorPolynomial(leading, budget), budget);
}
