/**
 * Figures: their type, and functions sampled into series and panels. To draw one, import `svg/figure.ts` or
 * `plotly/figure.ts`, which need nothing of the mathematics.
 */
export {
  EASY_KINDS,
  type EasyKind,
  easyPanel,
  type Formula,
  formulaOf,
  rangesOf,
  variablesOf,
} from './easy.ts';
export * from './figure.ts';
export { formulaLabel } from './formula-label.ts';
export { type Field, fieldOf, realParts } from './sample/field.ts';
export * from './series.ts';
export { evenlySpaced, extentOf, joinPaths, type Point, toValues } from './values.ts';
