/** Sums and products. `sum.ts` chooses the method, and `term.ts` describes the terms that most methods work on. */

export { definiteProduct } from './definite-product.ts';
export type { Summation } from './range.ts';
export { productRecord, sumRecord } from './record.ts';
export { definiteSum, indefiniteSum } from './sum.ts';
