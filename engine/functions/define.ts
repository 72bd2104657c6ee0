/** Turns a record into a function that builds its calls: `sin(x)`, with the record itself at `sin.fn`. */
import { call, type Expr, type MathFunction } from '../expr/index.ts';

export type Unary = ((u: Expr) => Expr) & { readonly fn: MathFunction };
export type Builder = ((...args: Expr[]) => Expr) & { readonly fn: MathFunction };

export function defineUnary(record: Omit<MathFunction, 'arity'>): Unary {
  const fn: MathFunction = { ...record, arity: 1 };
  return Object.assign((u: Expr) => call(fn, [u]), { fn });
}

export function define(fn: MathFunction): Builder {
  return Object.assign((...args: Expr[]) => call(fn, args), { fn });
}

/** A name for something that is always written another way: sec(x) is 1/cos(x). */
export function defineAlias(name: string, meaning: (u: Expr) => Expr, mupadName?: string): Unary {
  return defineUnary({ name, mupadName, exact: ([u]) => meaning(u) });
}
