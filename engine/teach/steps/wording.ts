/** The wording of every step, by rule id. An entry gets the step's details, and the step itself. */
import {
  baseOf,
  FALSE,
  isCall,
  isOne,
  isZero,
  looksNegative,
  NAN,
  neg,
  ONE,
  some,
  symbol,
} from '../../expr/index.ts';
import { differential } from './notation.ts';
import {
  equation,
  hasDivisor,
  moving,
  overSlope,
  plain,
  say,
  subjectOf,
  undoing,
  type Wording,
} from './phrases.ts';

const DERIVATIVES: Record<string, Wording> = {
  'diff.constant': plain('The derivative of a constant is 0.'),
  'diff.variable': plain('The derivative of the variable itself is 1.'),
  'diff.sum': plain('Differentiate term by term.'),
  'diff.polynomial': plain('Differentiate term by term, with the power rule.'),
  'diff.monomial': plain('Keep the constant factor, and use the power rule.'),
  'diff.multiple': plain('A constant factor stays in front.'),
  'diff.product': (_, step) =>
    hasDivisor(step)
      ? say`Treat the quotient as a product with a reciprocal, and use the product rule.`
      : say`Use the product rule: differentiate one factor at a time, and add.`,
  'diff.power': plain('Use the power rule: multiply by the exponent, and lower it by 1.'),
  'diff.power-chain': (_, step) =>
    say`Use the power rule and the chain rule, with ${baseOf(subjectOf(step).f)} as the inner function.`,
  'diff.exponential': (_, { steps }) => [
    `An exponential is multiplied by the logarithm of its base${steps.length > 0 ? ', and by the derivative of its exponent' : ''}.`,
  ],
  'diff.general-power': plain(
    'Both the base and the exponent vary. Differentiate through each in turn, and add.',
  ),
  'diff.function': (_, step) =>
    subjectOf(step).f.kind === 'call' && some(step.after, (e) => e.kind === 'call' && !!e.fn.derivativeOf)
      ? say`This derivative has no simpler form.`
      : say`This is a standard derivative.`,
  'diff.chain': (_, step) =>
    step.steps.length === 1
      ? say`Use the chain rule, with ${subjectOf(step.steps[0]).f} as the inner function.`
      : say`Use the chain rule, through each argument.`,
  'diff.collect': plain('Put these derivatives in.'),
};

const INTEGRALS: Record<string, Wording> = {
  'int.antiderivative': plain('Simplify, up to a constant.'),
  'int.any-constant': plain('Any constant may be added.'),
  'int.constant': plain('The integral of a constant is that constant times the variable.'),
  'int.multiple': plain('Take the constant factor out.'),
  'int.sum': plain('Integrate term by term.'),
  'int.powers': plain('Integrate term by term, with the power rule.'),
  'int.power': ({ u }, step) =>
    say`Use the power rule: raise the exponent by 1, and divide by the new exponent.${overSlope(u, step)}`,
  'int.reciprocal': ({ u }, step) => say`The integral of a reciprocal is a logarithm.${overSlope(u, step)}`,
  'int.table': ({ u }, step) => say`This is a standard integral.${overSlope(u, step)}`,
  'int.exponential': ({ rate }) =>
    isOne(rate)
      ? say`The exponential function is its own integral.`
      : say`Differentiating this exponential multiplies it by ${rate}, so integrating divides it by that.`,
  'int.derivative': plain('Integration undoes the derivative.'),
  'int.expand': plain('Multiply out.'),
  'int.rewrite': plain('Rewrite the integrand.'),
  'int.identity': plain('Rewrite the integrand with a trigonometric identity.'),
  'int.half-angle': plain('Lower the powers with the half-angle formulas.'),
  'int.product-to-sum': plain('Turn the product into a sum, with the product-to-sum formulas.'),
  'int.exponential-form': plain('Write the integrand in exponentials.'),
  'int.conjugate': plain('Multiply above and below by the conjugate of the denominator.'),
  'int.division': plain('Divide the numerator by the denominator.'),
  'int.partial-fractions': plain('Split the integrand into partial fractions.'),
  'int.split-numerator': plain(
    'Split the numerator into a multiple of the derivative of the denominator, and a constant.',
  ),
  'int.logarithm': ({ u }) =>
    say`The numerator is a multiple of the derivative of ${u}, so the integral is a logarithm.`,
  'int.arctangent': plain('A constant over a square plus a constant is a standard integral.'),
  'int.complete-square': ({ u }) =>
    say`Complete the square in the denominator. In terms of ${u}, this is a standard integral.`,
  'int.standard-root': plain(
    'Complete the square under the root, if need be. This is then a standard integral.',
  ),
  'int.root-and-pole': plain(
    'Use the handbook formula for a polynomial times the root of a quadratic in the denominator.',
  ),
  'int.substitution': ({ u, value, slope }, step) =>
    slope
      ? say`Substitute ${equation(u, value)}, so that ${equation(differential(ONE, u), differential(slope, subjectOf(step).x))}.`
      : say`Substitute ${equation(u, value)}.`,
  'int.trigonometric-substitution': ({ point }, step) =>
    say`Substitute ${equation(subjectOf(step).x, point)}, so that an identity removes the root.`,
  'int.weierstrass': ({ u, value }) =>
    say`The half-angle substitution ${equation(u, value)} makes the integrand rational.`,
  'int.euler': ({ u, value }) =>
    say`Euler’s substitution ${equation(u, value)} makes the integrand rational.`,
  'int.constant-factors': ({ meanings }) =>
    say`Name the factors that are constant between their jumps: ${meanings}.`,
  'int.parts': ({ u, dv, du, v }, step) => {
    const { x } = subjectOf(step);
    const [U, V] = (x.name === 'u' || x.name === 'v' ? ['f', 'g'] : ['u', 'v']).map(symbol);
    return say`Integrate by parts, with ${equation(U, u)} and ${equation(differential(ONE, V), differential(dv, x))}, so that ${equation(differential(ONE, U), differential(du, x))} and ${equation(V, v)}.`;
  },
  'int.parts-repeated': ({ u, dv }) =>
    say`Integrate by parts repeatedly: differentiate ${u} until it vanishes, integrate ${dv} as often, and add the products with alternating signs.`,
  'int.parts-circular': ({ u }) =>
    say`Integrate by parts twice, differentiating ${u} each time. The original integral comes back, so solve for it.`,
  'int.product-rule': ({ done }) => say`Recognize the derivative of ${done} in the integrand.`,
  'int.reduction': plain(
    'Use a reduction formula, which comes from integrating by parts, to lower the power.',
  ),
  'int.by-sign': plain('Integrate on each side of the change of sign, and join the pieces without a jump.'),
  'int.piecewise': plain('Integrate each branch.'),
  'int.impulse': plain(
    'An impulse integrates to a step, weighted by the rest of the integrand at that point.',
  ),
  'int.special': plain('This integral defines a special function, or reduces to one that does.'),
  'int.polylogarithm': plain('This integral is a polylogarithm.'),
  'int.elliptic': plain('This reduces to the standard elliptic integrals.'),
  'int.hypergeometric': plain('Integrating the power series term by term gives a hypergeometric function.'),
  'int.hermite': plain('Hermite’s reduction, a general algorithm, takes out the rational part.'),
  'int.undetermined-coefficients': plain(
    'The form of the answer is known, so a general method solves for its coefficients.',
  ),
  'int.residues': plain(
    'The Rothstein–Trager method, a general algorithm, finds the logarithms from the residues.',
  ),
  'int.algebraic-logarithms': plain('A general search among logarithms of algebraic functions found this.'),
  'int.risch-norman': plain(
    'No textbook rule fits. The Risch–Norman algorithm found this, by solving for the coefficients of a likely form.',
  ),
  'int.back': ({ u, value }, step) =>
    value ? say`Return to ${subjectOf(step).x}, with ${equation(u, value)}.` : say`Put those factors back.`,
  'int.restore-factor': plain('Multiply by the constant factor.'),
  'int.collect': plain('Put the parts together.'),
  'int.check': plain('Check: the derivative of the answer is the integrand.'),
};

const DEFINITE_INTEGRALS: Record<string, Wording> = {
  'definite.antiderivative': plain('Find an antiderivative.'),
  'definite.fundamental': plain(
    'By the fundamental theorem of calculus, subtract its value at the lower limit from that at the upper.',
  ),
  'definite.limits': ({ F }) =>
    say`By the fundamental theorem of calculus, take the change in ${F} over the range, as a limit where it has no value, and leaving out any jumps.`,
  'definite.pieces': plain(
    'Set constant factors aside, and take each stretch on which the integrand is smooth by itself.',
  ),
  'definite.collect': plain('Add the pieces, each with its constant factor.'),
  'definite.cases': plain(
    'The value depends on the parameters, so the integral was worked out for each case.',
  ),
  'definite.periods': plain('The integrand is periodic, so the range reduces to one period.'),
  'definite.unit-steps': plain(
    'The integrand jumps at each whole number, so the integral is a sum over those stretches.',
  ),
  'definite.residues': plain('The residue theorem gives this, with the path closed by a large half circle.'),
  'definite.unit-circle': plain('The residue theorem gives this, as an integral around the unit circle.'),
  'definite.jensen': plain('Jensen’s formula gives the mean of this logarithm around a circle.'),
  'definite.exponential-integrals': plain(
    'Each partial fraction gives an exponential integral, or a sine or cosine integral.',
  ),
  'definite.family': plain(
    'After a change of variable this is one of a known family of integrals, such as the Mellin transforms.',
  ),
  'definite.comparison': plain(
    'Near an end of the range the integrand is too large, by comparison with a reciprocal, so the integral diverges.',
  ),
  'definite.inversion': plain(
    'Replacing the variable by its reciprocal gives a second form of the integral, and their mean is simpler.',
  ),
  'definite.reflection': plain(
    'Reflecting the range about its middle gives a second form of the integral, and their mean is simpler.',
  ),
  'definite.integer-relation': plain(
    'This value was recognized from many digits of the integral, by a search for an integer relation. That is strong evidence, but no proof.',
  ),
  'definite.term-by-term': plain('The integrand was expanded and integrated term by term.'),
  'definite.parameter': plain(
    'This was found by differentiating under the integral sign, with respect to a parameter.',
  ),
  'definite.other': plain('A general method for definite integrals found this.'),
  'definite.check': ({ exact }) =>
    say`Check: the answer is about ${exact}, and numerical integration gives this.`,
};

const LIMITS: Record<string, Wording> = {
  'limit.constant': plain('A constant is its own limit.'),
  'limit.substitute': (_, step) =>
    say`The function is continuous there, so put ${equation(subjectOf(step).x, subjectOf(step).point)}.`,
  'limit.cancel': ({ factor }) => say`Write this as one fraction, and cancel the common factor ${factor}.`,
  'limit.conjugate': ({ conjugate }) =>
    say`Multiply above and below by the conjugate ${conjugate}, and cancel.`,
  'limit.common-denominator': plain('Both terms grow without bound, so put them over a common denominator.'),
  'limit.lhopital': plain(
    'The numerator and the denominator both tend to 0. By l’Hôpital’s rule, differentiate each.',
  ),
  'limit.logarithm': plain(
    'The base tends to 1 and the exponent varies, so find the limit of the logarithm.',
  ),
  'limit.exponentiate': plain('Take the exponential of that limit.'),
  'limit.leading-terms': plain('Far out, only the highest powers above and below matter.'),
  'limit.series': (_, { after }) => [
    `Gruntz’s algorithm, a general method, expands in the fastest-changing part and ${after === NAN ? 'finds no limit' : 'reads off the leading term'}.`,
  ],
  'limit.two-sided': plain('Take the limit from each side.'),
  'limit.sides-agree': (_, { after }) => [
    after === NAN ? 'There is no limit from either side.' : 'The two sides agree.',
  ],
  'limit.sides-compared': (_, { after }) => [
    after === NAN ? 'The two sides differ, so there is no limit.' : 'The two sides are equal.',
  ],
  'limit.check': plain('As a rough check, take a value on the way to the limit.'),
};

const EQUATIONS: Record<string, Wording> = {
  'solve.equation': plain('Start with every term on one side.'),
  'solve.system': plain('A general method solves this system, by eliminating one unknown after another.'),
  'solve.linear': ({ slope, constant }) =>
    isZero(constant)
      ? say`Divide by ${slope}.`
      : say`${moving(constant)}${isOne(slope) ? [] : say`, and divide by ${slope}`}.`,
  'solve.quadratic': ({ a, b, c, discriminant }) =>
    say`Use the quadratic formula, with coefficients ${a}, ${b} and ${c}. The discriminant is ${discriminant}.`,
  'solve.polynomial': (_, { before }) =>
    say`The general method for polynomials solves ${before}, in radicals where it can.`,
  'solve.factor': plain('Factor.'),
  'solve.distinct-factors': plain('Factor, and leave out constant and repeated factors.'),
  'solve.branch': (_, { before }) => say`Take ${before}.`,
  'solve.back': plain('In terms of the unknown, that gives these values.'),
  'solve.zero-product': plain('A product is zero when one of its factors is.'),
  'solve.each-factor': plain('A product is zero when one of its factors is, so set each to zero.'),
  'solve.clear-denominators': plain('Multiply through by the common denominator.'),
  'solve.isolate': (_, step) => undoing(step),
  'solve.substitute': ({ variable, meaning }) =>
    say`Put ${equation(variable, meaning)}. Solve for ${variable} first.`,
  'solve.remove-root': plain(
    'Isolate a root and raise both sides to a power. This can bring in false solutions.',
  ),
  'solve.take-logarithms': plain('Take the logarithm of both sides.'),
  'solve.exponentiate': plain('Combine the logarithms, and take the exponential of both sides.'),
  'solve.split-logarithms': plain('Split the logarithms of products and powers.'),
  'solve.take-sines': plain('Take the sine of both sides. This can bring in false solutions.'),
  'solve.sum-to-product': plain('Turn the sum into a product, with the sum-to-product formulas.'),
  'solve.lambert': plain(
    'The unknown is both inside and outside an exponential, which calls for Lambert’s W function.',
  ),
  'solve.cases': ({ part }) => say`Take each case of ${part} by itself.`,
  'solve.check': ({ dropped }, { after }) =>
    say`Try each value in the original problem. ${dropped} fails, which leaves ${[after === FALSE ? 'nothing' : 'this']}.`,
  'solve.impossible': (_, { before }) => say`No value satisfies ${before}.`,
  'solve.answer': (_, { after }) => [
    isCall(after, 'or') ? 'These are the solutions.' : 'This is the solution.',
  ],
  'solve.general': plain(
    'No textbook rule gives this. It comes from the general search, which may be numerical.',
  ),
  'solve.none': plain('No solution was found.'),
  'solve.verify': plain('Check by substitution.'),
};

const ROWS: Record<string, Wording> = {
  'rref.start': plain('Start from the matrix.'),
  'rref.swap': ({ row, other }) => say`Swap rows ${row} and ${other}, to get a pivot that is not zero.`,
  'rref.scale': ({ row, divisor }) =>
    say`Divide row ${row} by ${divisor}${[some(divisor, (e) => e.kind === 'symbol') ? ', taking that not to be zero' : '']}.`,
  'rref.eliminate': ({ row, other, factor }) => {
    const size = looksNegative(factor) ? neg(factor) : factor;
    const multiple = isOne(size) ? say`row ${other}` : say`${size} times row ${other}`;
    return looksNegative(factor)
      ? say`Add ${multiple} to row ${row}.`
      : say`Subtract ${multiple} from row ${row}.`;
  },
};

export const WORDING: Readonly<Record<string, Wording | undefined>> = {
  ...DERIVATIVES,
  ...INTEGRALS,
  ...DEFINITE_INTEGRALS,
  ...LIMITS,
  ...EQUATIONS,
  ...ROWS,
};

/** Rules that a reader cannot follow by hand, so that the working ends with a check. */
export const GENERAL_METHODS: ReadonlySet<string> = new Set([
  ...[
    'int.hermite',
    'int.undetermined-coefficients',
    'int.residues',
    'int.algebraic-logarithms',
    'int.risch-norman',
    'int.root-and-pole',
  ],
  ...[
    'int.special',
    'int.polylogarithm',
    'int.elliptic',
    'int.hypergeometric',
    'solve.polynomial',
    'solve.lambert',
  ],
]);
