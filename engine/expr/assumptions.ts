import type { Expr } from './types.ts';

/**
 * What is assumed about one subject: a symbol, or an expression such as a - b with no constant term and
 * a leading coefficient of 1. A bound also says that the subject is real.
 */
export type Fact =
  | { readonly kind: 'real' | 'integer'; readonly subject: Expr }
  | { readonly kind: 'differs'; readonly subject: Expr; readonly from: Expr }
  | {
      readonly kind: 'above' | 'below';
      readonly subject: Expr;
      readonly bound: Expr;
      readonly strict: boolean;
    };

/** The conditions as the reader gave them, and the facts that follow. `functions/assume.ts` builds them. */
export interface Assumptions {
  readonly conditions: readonly Expr[];
  readonly facts: readonly Fact[];
}

export const NO_ASSUMPTIONS: Assumptions = { conditions: [], facts: [] };
