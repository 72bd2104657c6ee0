/** The exponents of variables 0, 1, 2, ... with no zeros at the end, so a polynomial needs no fixed ring. */
export type Monomial = readonly number[];

export function exponentOf(monomial: Monomial, variable: number): number {
  return variable < monomial.length ? monomial[variable] : 0;
}

/** Drops the zeros at the end, in place. */
export function trimMonomial(exponents: number[]): Monomial {
  while (exponents.length > 0 && exponents[exponents.length - 1] === 0) exponents.pop();
  return exponents;
}

export function withExponent(monomial: Monomial, variable: number, exponent: number): Monomial {
  if (exponentOf(monomial, variable) === exponent) return monomial;
  const exponents = monomial.slice();
  while (exponents.length < variable) exponents.push(0);
  exponents[variable] = exponent;
  return trimMonomial(exponents);
}

/** Lexicographic order, in which variable 0 counts most. */
export function compareMonomials(a: Monomial, b: Monomial): number {
  const shared = Math.min(a.length, b.length);
  for (let v = 0; v < shared; v++) if (a[v] !== b[v]) return a[v] - b[v];
  return a.length - b.length;
}

/** The monomial a*b^times. Its exponents are negative where a division does not go. */
export function multiplyMonomials(a: Monomial, b: Monomial, times = 1): Monomial {
  if (b.length === 0) return a;
  const exponents = a.slice();
  for (let v = 0; v < b.length; v++) exponents[v] = exponentOf(a, v) + times * b[v];
  return trimMonomial(exponents);
}

export function monomialDegree(monomial: Monomial): number {
  return monomial.reduce((total, exponent) => total + exponent, 0);
}
