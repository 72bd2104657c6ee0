/** Derivatives that have no closed form. */
import {
  call,
  distinct,
  type Expr,
  integer,
  type MathFunction,
  type Printer,
  symbol,
} from '../expr/index.ts';
import { type Builder, define } from './define.ts';

/** diff(body, x), not yet worked out. Worked steps start from it. */
export const pendingDerivative: Builder = define({
  name: 'diff',
  arity: 2,
  binds: () => 'open',
  precedence: 'product',
  latex: ([body, x], { print }) => `\\frac{\\mathrm{d}}{\\mathrm{d}${print(x)}}\\left(${print(body)}\\right)`,
});

/**
 * The derivative of a function in the argument at `index`, as a function in its own right. So y'(t) is a
 * call like any other, and putting 0 for t simply gives y'(0).
 */
export function partialDerivative(of: MathFunction, index: number, argumentCount: number): MathFunction {
  const fn = of.derivativeOf?.fn ?? of;
  const before = of.derivativeOf?.orders ?? new Array<number>(argumentCount).fill(0);
  const orders = before.with(index, before[index] + 1);
  return {
    name: `D[${orders}]${fn.name}`,
    arity: argumentCount,
    derivativeOf: { fn, orders },
    precedence: argumentCount > 1 ? 'product' : undefined,
    text: (args, printer) => derivativeText(fn, orders, args, printer),
    latex: (args, printer) => derivativeLatex(fn, orders, args, printer),
  };
}

function areVariables(args: readonly Expr[]): boolean {
  return args.every((arg) => arg.kind === 'symbol') && distinct(args).length === args.length;
}

function repeated<Item>(items: readonly Item[], orders: readonly number[]): Item[] {
  return items.flatMap((item, k) => new Array<Item>(orders[k]).fill(item));
}

function derivativeText(
  fn: MathFunction,
  orders: readonly number[],
  args: readonly Expr[],
  { print }: Printer,
): string {
  const printed = args.map((arg) => print(arg));
  if (areVariables(args)) return `diff(${print(call(fn, args))}, ${repeated(printed, orders).join(', ')})`;
  const positions = repeated(
    args.map((_, k) => k + 1),
    orders,
  );
  const operator =
    args.length === 1
      ? `${'D('.repeat(orders[0])}${fn.name}${')'.repeat(orders[0])}`
      : `D([${positions.join(', ')}], ${fn.name})`;
  return `${operator}(${printed.join(', ')})`;
}

function derivativeLatex(
  fn: MathFunction,
  orders: readonly number[],
  args: readonly Expr[],
  { print }: Printer,
): string {
  const total = orders.reduce((a, b) => a + b);
  const raised = (order: number) => (order > 1 ? `^{${print(integer(order))}}` : '');
  if (args.length > 1 && areVariables(args)) {
    const below = args.flatMap((x, k) => (orders[k] ? [`\\partial ${print(x)}${raised(orders[k])}`] : []));
    return `\\frac{\\partial${raised(total)}}{${below.join('\\,')}}${print(call(fn, args))}`;
  }
  const name = typeof fn.latex === 'string' ? fn.latex : print(symbol(fn.name));
  const marks = args.length === 1 && total <= 3 ? "'".repeat(total) : `^{(${orders.join(', ')})}`;
  return `{${name}}${marks}\\left(${args.map((arg) => print(arg)).join(', ')}\\right)`;
}
