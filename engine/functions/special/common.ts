/** What the records of the special functions share: tables of values, ranges, and notation. */
import {
  add,
  asSmallInteger,
  type Expr,
  equal,
  Flag,
  fromRational,
  type Interval,
  integer,
  isConstant,
  isZero,
  type Printer,
  product,
  REALS,
} from '../../expr/index.ts';
import { range } from '../../number/lists.ts';
import * as Q from '../../number/rational.ts';

/** Past this order or degree a call stays as it is, and still has numeric values. */
const LARGEST_WRITTEN_OUT = 1000;

/** The value that a table of (argument, value) pairs gives for u. */
export function lookUp(u: Expr, ...table: readonly (readonly [Expr, Expr])[]): Expr | undefined {
  return table.find(([argument]) => equal(argument, u) || (isZero(argument) && isZero(u)))?.[1];
}

/** The value of a whole number from 0 up to `most`. */
export function asCount(e: Expr, most = LARGEST_WRITTEN_OUT): number | undefined {
  const n = asSmallInteger(e);
  return n !== undefined && n >= 0 && n <= most ? n : undefined;
}

export function isPoleOfGamma(e: Expr): boolean {
  return e.kind === 'rational' && e.den === 1n && e.num <= 0n;
}

/** Whether a call is about to get a numeric value, which is more accurate than a formula in floats. */
export function awaitsNumericValue(args: readonly Expr[]): boolean {
  return args.some(({ flags }) => flags & Flag.float) && args.every(isConstant);
}

/** a*(a + 1)*...*(a + count - 1). */
export function rising(a: Expr, count: number): Expr {
  if (a.kind !== 'rational') return product(range(count).map((k) => add(a, integer(k))));
  const num = range(count).reduce((total, k) => total * (a.num + BigInt(k) * a.den), 1n);
  return fromRational({ num, den: num === 0n ? 1n : Q.power(Q.of(a.den), BigInt(count)).num });
}

export function isAboveZero({ low, lowOpen }: Interval): boolean {
  return low > 0 || (low === 0 && lowOpen);
}

/** `bounds` for a function that is real wherever its last argument is positive. */
export function realForPositive(args: readonly Interval[]): Interval | undefined {
  return isAboveZero(args[args.length - 1]) ? REALS : undefined;
}

/** For a function with no cuts that is real on the real line. */
export const REAL_WITHOUT_CUTS = { commutesWithConjugation: true, bounds: () => REALS } as const;

export function bracketed(args: readonly Expr[], { print }: Printer): string {
  return `\\left(${args.map((arg) => print(arg)).join(', ')}\\right)`;
}

/** LaTeX such as J_n(z): the first of several arguments is a subscript, and any before the last a superscript. */
export function indexed(letter: string): (args: readonly Expr[], printer: Printer) => string {
  return (args, printer) => {
    const below = args.length > 1 ? `_{${printer.print(args[0])}}` : '';
    const above = args.length > 2 ? `^{${bracketed(args.slice(1, -1), printer)}}` : '';
    return `${letter}${below}${above}${bracketed(args.slice(-1), printer)}`;
  };
}

/** Text with other arguments, or under another name. */
export function written(name: string, args: readonly Expr[], { print }: Printer): string {
  return `${name}(${args.map((arg) => print(arg)).join(', ')})`;
}
