/** The three-term recurrences of the Bessel functions (DLMF 10.6.1, 10.29.1), and the recurrence of psi. */
import {
  add,
  type Call,
  type Context,
  call,
  div,
  type Expr,
  ExprMap,
  integer,
  isCall,
  mul,
  ONE,
  sub,
  sum,
  TWO,
} from '../../expr/index.ts';
import { splitShift } from './gamma.ts';
import { kernelsOf, mapKernels } from './kernels.ts';

/** f[n + 1](z) = previous*f[n - 1](z) + middle*(2*n/z)*f[n](z). */
const BESSEL_SIGNS = new Map([
  ['besselj', { previous: -1, middle: 1 }],
  ['bessely', { previous: -1, middle: 1 }],
  ['besseli', { previous: 1, middle: -1 }],
  ['besselk', { previous: 1, middle: 1 }],
]);
export const BESSEL_NAMES = [...BESSEL_SIGNS.keys()];

const LONGEST_SHIFT = 12;

function isBessel(e: Expr): e is Call {
  return BESSEL_NAMES.some((name) => isCall(e, name));
}

/** The forms of e in which each chain of Bessel functions is written with two neighbouring orders. */
export function besselForms(e: Expr, context: Context): Expr[] {
  const chainOf = ({ fn, args }: Call): Expr =>
    call({ name: fn.name, arity: 2 }, [splitShift(args[0]).rest, args[1]]);
  const lowest = new ExprMap<number>();
  const members = kernelsOf(e).filter(isBessel);
  const shiftOf = (member: Call) => splitShift(member.args[0]).shift;
  for (const member of members)
    lowest.set(chainOf(member), Math.min(shiftOf(member), lowest.get(chainOf(member)) ?? Infinity));
  const heightOf = (member: Call) => shiftOf(member) - (lowest.get(chainOf(member)) ?? 0);
  const span = Math.max(...members.map(heightOf));
  if (span === 0 || span > LONGEST_SHIFT) return [];
  return Array.from({ length: span + 2 }, (_, k) =>
    mapKernels(e, (kernel) =>
      isBessel(kernel) ? fromNeighbours(kernel, heightOf(kernel) - k + 1, context) : undefined,
    ),
  );
}

/** A Bessel function, written with the orders that lie `steps` and `steps - 1` below its own. */
function fromNeighbours({ fn, args: [order, z] }: Call, steps: number, { budget }: Context): Expr {
  const { previous, middle } = BESSEL_SIGNS.get(fn.name) ?? { previous: 0, middle: 0 };
  const orderAt = (k: number) => add(order, integer(k - steps));
  const weight = (k: number) => div(mul(integer(middle), TWO, orderAt(k)), z);
  let [low, high] = [0, 1].map((k) => call(fn, [orderAt(k), z]));
  budget.tick(20 * Math.abs(steps));
  for (let k = 0; k < steps; k++)
    [low, high] = [high, add(mul(integer(previous), low), mul(weight(k + 1), high))];
  for (let k = 0; k > steps; k--) [low, high] = [mul(integer(previous), sub(high, mul(weight(k), low))), low];
  return low;
}

/** psi(z + n) and harmonic(z + n), written with their values at z. */
export function lowerHarmonics(e: Expr): Expr {
  return mapKernels(e, (kernel) => {
    if ((!isCall(kernel, 'psi') && !isCall(kernel, 'harmonic')) || kernel.args.length !== 1) return undefined;
    const { shift, rest } = splitShift(kernel.args[0]);
    if (Math.abs(shift) > LONGEST_SHIFT) return undefined;
    const start = Math.min(shift, 0) + (isCall(kernel, 'psi') ? 0 : 1);
    const passed = Array.from({ length: Math.abs(shift) }, (_, k) => div(ONE, add(rest, integer(start + k))));
    return add(call(kernel.fn, [rest]), mul(integer(Math.sign(shift)), sum(passed)));
  });
}
