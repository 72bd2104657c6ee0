/** The standard pulses of doubles. */
import * as C from '../../../number/complex.ts';
import { MathError } from '../../../number/errors.ts';
import type { Complex } from '../../../number/types.ts';
import { sin } from '../../../special/elementary.ts';
import { type Builtin, builtin } from '../../api/index.ts';
import { mapDoubles } from '../special/doubles.ts';

const step = (x: number) => (Math.sign(x) + 1) / 2;

function rise(a: number, b: number, x: number): number {
  return a === b ? step(x - a) : Math.min(1, Math.max(0, (x - a) / (b - a)));
}

/** `value` gets the edges that were given, or else the default ones. */
function pulse(
  name: string,
  most: number,
  usual: number[],
  value: (edges: number[], x: number) => number,
): Builtin {
  return builtin(name, [1, most], (args, runtime) => {
    if (args.length === 2) throw new MathError(`${name} takes x alone, or its edges and then x.`);
    return mapDoubles(args, runtime, (...entries) => {
      if (entries.some(({ im }) => im !== 0)) throw new MathError(`The arguments of ${name} must be real.`);
      const edges = entries.length === 1 ? usual : entries.slice(0, -1).map(({ re }) => re);
      if (edges.some((edge, k) => edge < edges[k - 1]))
        throw new MathError(`The edges of ${name} must be in ascending order.`);
      return C.of(value(edges, entries[entries.length - 1].re));
    });
  });
}

function sinc(x: Complex): Complex {
  if (x.im === 0 && (Number.isInteger(x.re) || Math.abs(x.re) === Infinity)) return C.of(Number(x.re === 0));
  const angle = C.scale(x, Math.PI);
  return C.divide(sin.complex(angle), angle);
}

export const PULSES_OF_DOUBLES: readonly Builtin[] = [
  pulse('rectangularPulse', 3, [-0.5, 0.5], ([a, b], x) => step(x - a) - step(x - b)),
  pulse('triangularPulse', 4, [-1, 1], (edges, x) => {
    const [a, c] = [edges[0], edges[edges.length - 1]];
    const b = edges.length === 3 ? edges[1] : (a + c) / 2;
    return rise(a, b, x) - rise(b, c, x);
  }),
  builtin('sinc', 1, (args, runtime) => mapDoubles(args, runtime, sinc)),
];
