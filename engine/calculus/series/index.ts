/** Series expansions. `series.ts` describes the arithmetic, and `expand.ts` applies it to an expression. */
export { puiseuxSeries, type Side, taylorPolynomial } from './taylor.ts';
