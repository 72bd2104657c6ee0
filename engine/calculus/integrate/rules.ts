/**
 * The rules that integration records as steps. Each step goes from int(f, x) to an antiderivative, and the
 * comments name its details. `integrand` is always what is left to integrate, and the steps within do that.
 */

/** What a calculus course teaches. */
type TextbookRule =
  /** The outermost step: the answer as it is shown, after the steps within have found it. */
  | 'int.antiderivative'
  | 'int.constant'
  /** constant, integrand */
  | 'int.multiple'
  | 'int.sum'
  /** u, which is linear in x; exponent */
  | 'int.power'
  /** u, which is linear in x */
  | 'int.reciprocal'
  | 'int.table'
  /** rate: the integrand is its own derivative, up to this factor. */
  | 'int.exponential'
  /** The integrand is the derivative of a function that has only a name. */
  | 'int.derivative'
  /** u, the new variable; value, what it stands for; integrand */
  | 'int.substitution'
  | 'int.weierstrass'
  | 'int.euler'
  /** The same, and point: x in terms of u. */
  | 'int.trigonometric-substitution'
  /** u, dv, du, v */
  | 'int.parts'
  /** u, dv */
  | 'int.parts-repeated'
  | 'int.parts-circular'
  /** done, the part that a formula gives; integrand */
  | 'int.reduction'
  | 'int.product-rule'
  /** integrand, which equals f */
  | 'int.expand'
  | 'int.rewrite'
  | 'int.identity'
  | 'int.half-angle'
  | 'int.product-to-sum'
  | 'int.exponential-form'
  | 'int.conjugate'
  | 'int.division'
  | 'int.partial-fractions'
  /** u: the integrand is a multiple of u'/u. */
  | 'int.logarithm'
  /** u: the denominator is a multiple of u^2 + c. */
  | 'int.arctangent'
  | 'int.complete-square'
  /** The numerator is split into a multiple of the denominator's derivative and a constant. */
  | 'int.split-numerator'
  /** A constant over the square root of a quadratic. */
  | 'int.standard-root'
  /** integrand, in which factors that are constant between jumps have names; meanings, a list of equations */
  | 'int.constant-factors'
  /** u: each sign of u is taken alone. */
  | 'int.by-sign'
  | 'int.piecewise'
  | 'int.impulse';

/** General algorithms, and answers in special functions. */
type AlgorithmRule =
  /** done, integrand */
  | 'int.hermite'
  | 'int.undetermined-coefficients'
  | 'int.residues'
  | 'int.root-and-pole'
  | 'int.algebraic-logarithms'
  | 'int.risch-norman'
  | 'int.special'
  | 'int.polylogarithm'
  | 'int.elliptic'
  | 'int.hypergeometric';

export type Rule = TextbookRule | AlgorithmRule;
