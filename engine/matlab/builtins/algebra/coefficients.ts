/** The coefficients and the degree of a polynomial. */
import {
  type CollectedTerm,
  collectTerms,
  distinctFactors,
  expand,
  monomialOf,
  polynomialDegree,
  polynomialTerms,
} from '../../../algebra/index.ts';
import {
  baseOf,
  compare,
  distinct,
  type Expr,
  exponentOf,
  freeSymbolsOf,
  isConstant,
  isWholeNumber,
  ZERO,
} from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  asText,
  type Builtin,
  builtin,
  checkedCount,
  doubles,
  isText,
  normalDims,
  type Run,
  type Runtime,
  symRow,
  syms,
  toSym,
} from '../../api/index.ts';
import { asExpr } from '../symbolic/arguments.ts';
import { asKernels } from './entries.ts';

function notPolynomial(name: string): MathError {
  return new MathError(
    `${name} needs a polynomial: each variable may appear only in whole powers that are not negative.`,
  );
}

/** The symbols and calls of which an expanded expression is a polynomial. */
function indeterminates(expanded: Expr): Expr[] {
  const factors = distinctFactors([expanded]).filter((factor) => !isConstant(factor));
  return distinct(
    factors.map((factor) => (isWholeNumber(exponentOf(factor)) ? baseOf(factor) : factor)),
  ).sort(compare);
}

/** Coefficients ascend with one output. With two, or with 'All', they descend. */
const runCoeffs: Run = (args, runtime, nargout) => {
  const last = args[args.length - 1];
  const wantsAll = args.length > 1 && isText(last) && asText(last).toLowerCase() === 'all';
  const [value, given, extra] = wantsAll ? args.slice(0, -1) : args;
  if (extra) throw new MathError("The third argument of coeffs can only be 'All'.");
  const { context } = runtime;
  const e = expand(asExpr(value, runtime, 'The polynomial'), context, { shallow: true });
  const variables = given ? asKernels(given, runtime) : indeterminates(e);
  const terms = given ? polynomialTerms(e, variables, context) : collectTerms(e, variables, context);
  if (!terms || terms.some((term) => term.exponents.some((exponent) => exponent < 0)))
    throw notPolynomial('coeffs');
  if (wantsAll && terms.length > 0) return allCoefficients(terms, variables, runtime, nargout);
  const coefficients = terms.map((term) => term.coefficient);
  if (nargout < 2) return symRow(coefficients.reverse());
  return [symRow(coefficients), symRow(terms.map((term) => monomialOf(variables, term.exponents)))];
};

/** An array with one dimension for each variable, along which its powers descend. */
function allCoefficients(
  terms: readonly CollectedTerm[],
  variables: readonly Expr[],
  runtime: Runtime,
  nargout: number,
) {
  const extents = variables.map((_, v) =>
    terms.reduce((most, term) => Math.max(most, term.exponents[v] + 1), 1),
  );
  const dims = normalDims(extents.length > 1 ? extents : [1, extents[0] ?? 1]);
  const strides = extents.map((_, v) => extents.slice(0, v).reduce((a, b) => a * b, 1));
  const entries = new Array<Expr>(checkedCount(dims, 'sym')).fill(ZERO);
  for (const { exponents, coefficient } of terms) {
    entries[exponents.reduce((place, exponent, v) => place + (extents[v] - 1 - exponent) * strides[v], 0)] =
      coefficient;
  }
  if (nargout < 2) return syms(dims, entries);
  const monomials = entries.map((_, place) => {
    runtime.context.budget.tick();
    return monomialOf(
      variables,
      extents.map((extent, v) => extent - 1 - (Math.floor(place / strides[v]) % extent)),
    );
  });
  return [syms(dims, entries), syms(dims, monomials)];
}

const runPolynomialDegree: Run = ([value, given], runtime) => {
  const { dims, items } = toSym(value, runtime);
  const variables = given ? asKernels(given, runtime) : freeSymbolsOf(items);
  const degrees = items.map((e) => {
    const degree = polynomialDegree(e, variables, runtime.context);
    if (degree === undefined) throw notPolynomial('polynomialDegree');
    return Math.max(0, degree);
  });
  return doubles(dims, degrees);
};

export const coefficients: readonly Builtin[] = [
  builtin('coeffs', [1, 3], runCoeffs),
  builtin('polynomialDegree', [1, 2], runPolynomialDegree),
];
