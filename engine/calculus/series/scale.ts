/** The plain scale, in which some symbols have given series and log(w) is a symbol of its own. */

import { polynomialCoefficients } from '../../algebra/index.ts';
import {
  asLinear,
  type Context,
  call,
  dependsOn,
  isReal,
  MINUS_ONE,
  mul,
  ONE,
  type SymbolExpr,
  ZERO,
} from '../../expr/index.ts';
import { assuming, log, lt } from '../../functions/index.ts';
import { Undecided, vanishes } from './constants.ts';
import { monomial, NoSeries, type Scale, type Series } from './series.ts';

export type Precision = Pick<Scale, 'mostTerms' | 'width'>;

export function plainScale(
  variables: ReadonlyMap<SymbolExpr, Series>,
  logarithm: SymbolExpr,
  precision: Precision,
  context: Context,
): Scale {
  const assumptions = assuming(context.assumptions, lt(logarithm, ZERO));
  return {
    ...precision,
    ...givenSeries(variables),
    context,
    logarithm,
    growth(coefficient) {
      if (!dependsOn(coefficient, logarithm)) return ZERO;
      const line = asLinear(coefficient, logarithm);
      if (!line) throw new NoSeries('it varies like no power there');
      return line.slope;
    },
    vanishes: (coefficient) => vanishes(coefficient, context),
    direction(coefficient) {
      if (!dependsOn(coefficient, logarithm)) return coefficient;
      const powers = polynomialCoefficients(coefficient, logarithm, context);
      if (!powers?.length) throw new Undecided(coefficient);
      return mul(powers[powers.length - 1], powers.length % 2 ? ONE : MINUS_ONE);
    },
    isReal: (coefficient) => isReal(coefficient, assumptions),
    logarithmOf: (coefficient) => call(log.fn, [coefficient], context.assumptions),
  };
}

/** The part of a scale that makes these symbols its only variables. */
export function givenSeries(
  variables: ReadonlyMap<SymbolExpr, Series>,
): Pick<Scale, 'isCoefficient' | 'seriesOf'> {
  const symbols = [...variables.keys()];
  const byName = new Map([...variables].map(([x, series]) => [x.name, series]));
  return {
    isCoefficient: (e) => !symbols.some((x) => dependsOn(e, x)),
    seriesOf: (x) => byName.get(x.name) ?? monomial(x, 0),
  };
}
