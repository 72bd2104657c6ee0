/** Quotients, remainders, common divisors and resultants, of whole numbers and of polynomials. */

import {
  dividePolynomials,
  extendedPolynomialGcd,
  polynomialGcd,
  polynomialLcm,
  reduceCoefficients,
  resultant,
} from '../../../algebra/index.ts';
import {
  asLinear,
  defaultVariable,
  equal,
  integer,
  isConstant,
  isWholeNumber,
  isZero,
  released,
} from '../../../expr/index.ts';
import { mod } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import { floorDivide, modulo } from '../../../number/integer.ts';
import { extendedGcd } from '../../../number/residues.ts';
import { anySymbolic, type Builtin, builtin, guarded, type Run, symScalar, toSym } from '../../api/index.ts';
import { mapPairs, variableFor } from './entries.ts';

const runQuorem: Run = (args, runtime) => {
  const given = args[2] && variableFor(args[2], args[0], runtime);
  return mapPairs(args, runtime, 2, (first, second) => {
    const [a, b] = [released(first), released(second)];
    if (isZero(b)) throw new MathError('Division by zero.');
    if (!given && isWholeNumber(a) && isWholeNumber(b)) {
      return [integer(floorDivide(a.num, b.num)), integer(modulo(a.num, b.num))];
    }
    const x = given ?? defaultVariable([isConstant(a) ? b : a]);
    const { quotient, remainder } = dividePolynomials(a, b, x, runtime.context);
    return [quotient, remainder];
  });
};

/** A polynomial modulo a whole number has its coefficients reduced. mod(t, 2), with nothing to reduce, is the remainder. */
const runMod: Run = (args, runtime) =>
  mapPairs(args, runtime, 1, (first, second) => {
    const [a, b] = [released(first), released(second)];
    const isReducible =
      runtime.dialect.modReducesCoefficients && !isConstant(a) && isWholeNumber(b) && !isZero(b);
    const reduced = isReducible ? reduceCoefficients(a, b.num, runtime.context) : undefined;
    const isSawtooth = reduced && equal(reduced, a) && asLinear(a, defaultVariable([a]));
    return [reduced && !isSawtooth ? reduced : mod(a, b)];
  });

/** With more outputs, also c and d such that the gcd is c*a + d*b. */
const runGcd: Run = (args, runtime, nargout) => {
  const { context } = runtime;
  if (args.length === 1) return symScalar(polynomialGcd(toSym(args[0], runtime).items, context));
  const given = args[2] && variableFor(args[2], args[0], runtime);
  if (nargout < 2) return mapPairs(args, runtime, 1, (a, b) => [polynomialGcd([a, b], context)]);
  return mapPairs(args, runtime, 3, (a, b) => {
    if (isWholeNumber(a) && isWholeNumber(b)) {
      const { gcd, s, t } = extendedGcd(a.num, b.num);
      return [gcd, s, t].map((n) => integer(n));
    }
    const { gcd, s, t } = extendedPolynomialGcd(a, b, given ?? defaultVariable([a, b]), context);
    return [gcd, s, t];
  });
};

const runLcm: Run = (args, runtime) =>
  args.length === 1
    ? symScalar(polynomialLcm(toSym(args[0], runtime).items, runtime.context))
    : mapPairs(args, runtime, 1, (a, b) => [polynomialLcm([a, b], runtime.context)]);

const runResultant: Run = (args, runtime) => {
  const x = variableFor(args[2], args[0], runtime);
  return mapPairs(args, runtime, 1, (a, b) => [resultant(a, b, x, runtime.context)]);
};

export const division: readonly Builtin[] = [
  builtin('quorem', [2, 3], runQuorem),
  builtin('resultant', [2, 3], runResultant),
  ...guarded(anySymbolic, [
    builtin('mod', 2, runMod),
    builtin('gcd', [1, 3], runGcd),
    builtin('lcm', [1, 2], runLcm),
  ]),
];
