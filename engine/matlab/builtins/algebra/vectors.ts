/** Between polynomials and their vectors of coefficients. */
import { denseCoefficients, fromCoefficients, writtenTerms } from '../../../algebra/terms.ts';
import { freeSymbols, symbol, ZERO } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  type Builtin,
  builtin,
  type Runtime,
  symRow,
  symScalar,
  toDouble,
  toSym,
  type Value,
} from '../../api/index.ts';
import { asExpr, mainVariable } from '../symbolic/arguments.ts';

function sym2poly([value]: readonly Value[], runtime: Runtime): Value {
  const e = asExpr(value, runtime, 'The polynomial');
  const terms =
    freeSymbols(e).length <= 1 && writtenTerms(e, [mainVariable(value, runtime)], runtime.context);
  if (!terms)
    throw new MathError(
      'sym2poly needs a polynomial in one variable. For symbolic coefficients, use coeffs.',
    );
  return toDouble(symRow(terms.length ? denseCoefficients(terms).reverse() : [ZERO]), runtime);
}

export const vectors: readonly Builtin[] = [
  builtin('sym2poly', 1, sym2poly),
  builtin('poly2sym', [1, 2], ([coefficients, variable], runtime) => {
    const x = variable ? asExpr(variable, runtime, 'The variable') : symbol('x');
    return symScalar(fromCoefficients(toSym(coefficients, runtime).items.toReversed(), x));
  }),
];
