/** The keys of the function calculator that replace f by a new formula. */
import { numeratorDenominator } from '../algebra/index.ts';
import { attemptsOn } from '../algebra/simplify/index.ts';
import { integrate } from '../calculus/integrate/index.ts';
import { add, div, type Expr, Flag, mul, pow, reciprocal, sub, substitute } from '../expr/index.ts';
import { differentiate } from '../functions/index.ts';
import { MathError } from '../number/errors.ts';
import { toText } from '../print/index.ts';
import { inverseOf } from '../solve/index.ts';
import type { Form } from './form.ts';
import { constantOf, type FuntoolFields, functionOf, X } from './funtool.ts';

/** `g` and `a` are read only when they are asked for, so a fault in one does not block the other keys. */
interface Operands {
  readonly f: Expr;
  readonly g: () => Expr;
  readonly a: () => Expr;
  readonly form: Form;
}

function refuse(reason: string): never {
  throw new MathError(`${reason}, so f is unchanged.`);
}

function shortestForm({ f, form }: Operands): Expr {
  const forms = attemptsOn([f], form.context).map(({ entries }) => entries[0]);
  return forms.reduce((best, e) => (toText(e).length < toText(best).length ? e : best), f);
}

function inverse({ f, form }: Operands): Expr {
  const context = { ...form.context, warn: (message: string) => form.remark('finv', message) };
  return inverseOf(f, X, context) ?? refuse('No closed form was found for the inverse');
}

const OPERATIONS = {
  'df/dx': ({ f, form }) => differentiate(f, X, form.context),
  '1/f': ({ f }) => reciprocal(f),
  'f+a': ({ f, a }) => add(f, a()),
  'f-a': ({ f, a }) => sub(f, a()),
  'f*a': ({ f, a }) => mul(f, a()),
  'f/a': ({ f, a }) => div(f, a()),
  'f^a': ({ f, a }) => pow(f, a()),
  'f(x+a)': ({ f, a }) => substitute(f, X, add(X, a())),
  'f(x*a)': ({ f, a }) => substitute(f, X, mul(X, a())),
  'f+g': ({ f, g }) => add(f, g()),
  'f-g': ({ f, g }) => sub(f, g()),
  'f*g': ({ f, g }) => mul(f, g()),
  'f/g': ({ f, g }) => div(f, g()),
  'int f': ({ f, form }) =>
    integrate(f, X, form.context) ?? refuse('No closed form was found for the integral'),
  'simple f': shortestForm,
  'num f': ({ f, form }) => numeratorDenominator(f, form.context).numerator,
  'den f': ({ f, form }) => numeratorDenominator(f, form.context).denominator,
  finv: inverse,
} satisfies Record<string, (operands: Operands) => Expr>;

export type OperationName = keyof typeof OPERATIONS;

/** The text of the new f. */
export function operate(form: Form, fields: FuntoolFields, name: OperationName): string {
  const f = functionOf(form, fields, 'f');
  const result = OPERATIONS[name]({
    f,
    g: () => functionOf(form, fields, 'g'),
    a: () => constantOf(form, fields),
    form,
  });
  if (result.flags & Flag.nonFinite) refuse('That would divide by zero');
  const text = toText(result);
  const { problem } = form.outcomeOf(() => functionOf(form, { ...fields, f: text }, 'f'));
  return problem?.field === 'f' ? refuse('The result has no closed form that fits in the field') : text;
}
