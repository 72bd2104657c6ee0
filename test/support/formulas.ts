/** Expressions from text, and random ones, for tests of every layer. */
import fc from 'fast-check';
import {
  add,
  createContext,
  type Expr,
  Flag,
  I,
  integer,
  mul,
  NO_ASSUMPTIONS,
  PI,
  pow,
  rational,
  some,
  sqrt,
  symbol,
} from '../../engine/expr/index.ts';
import { assuming, CORE_FUNCTIONS, cos, exp, functionTable, log, sin } from '../../engine/functions/index.ts';
import { readFormula } from '../../engine/mupad/read-formula.ts';

export const context = createContext();
const functions = functionTable(CORE_FUNCTIONS);

export function read(text: string): Expr {
  return readFormula(text, { context, functions });
}

export function assume(...conditions: string[]) {
  return assuming(NO_ASSUMPTIONS, ...conditions.map(read));
}

export const SEEDED = { seed: 2008, numRuns: 300 };

const fraction = fc
  .tuple(fc.integer({ min: -6, max: 6 }), fc.integer({ min: 1, max: 4 }))
  .map(([p, q]) => rational(p, q));
const variable = fc.constantFrom('x', 'y', 'a').map(symbol);
const constant = fc.constantFrom<Expr>(
  I,
  PI,
  sqrt(integer(2)),
  sqrt(integer(6)),
  pow(integer(12), rational(1, 3)),
);

/** Polynomials over the rationals, i, pi and a few surds. */
export const polynomials = fc.letrec<{ e: Expr }>((tie) => ({
  e: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(variable, fraction, constant),
    fc.tuple(tie('e'), tie('e')).map(([a, b]) => add(a, b)),
    fc.tuple(tie('e'), tie('e')).map(([a, b]) => mul(a, b)),
  ),
})).e;

/** A formula as written, before any automatic rewriting. */
export type Recipe = Expr | { operation: keyof typeof OPERATIONS; operands: Recipe[] };

export const OPERATIONS = { add, mul, pow, sin, cos, exp, log };

export const recipes = fc.letrec<{ e: Recipe }>((tie) => {
  const node = (operation: keyof typeof OPERATIONS, ...operands: fc.Arbitrary<Recipe>[]) =>
    fc.tuple(...operands).map((parts): Recipe => ({ operation, operands: parts }));
  return {
    e: fc.oneof(
      { maxDepth: 4, depthSize: 'xlarge' },
      fc.oneof(variable, variable, fraction, constant),
      node('add', tie('e'), tie('e')),
      node('mul', tie('e'), tie('e')),
      node('mul', tie('e'), tie('e')),
      node('pow', tie('e'), fc.oneof(fraction, fraction, variable)),
      fc.oneof(node('sin', tie('e')), node('cos', tie('e')), node('exp', tie('e')), node('log', tie('e'))),
    ),
  };
}).e;

export function build(recipe: Recipe): Expr {
  if (!('operation' in recipe)) return recipe;
  const [a, b] = recipe.operands.map(build);
  return recipe.operands.length === 1
    ? (OPERATIONS[recipe.operation] as typeof sin)(a)
    : OPERATIONS[recipe.operation](a, b);
}

export const expressions = recipes
  .map(build)
  .filter((e) => !some(e, (node) => (node.flags & Flag.nonFinite) !== 0));
