/** Constants and elementary functions of numbers. */

import * as C from '../../../number/complex.ts';
import { modulo } from '../../../number/integer.ts';
import type { Complex } from '../../../number/types.ts';
import * as F from '../../../special/elementary.ts';
import {
  asChoice,
  asInteger,
  type Builtin,
  builtin,
  castNumeric,
  isText,
  roundHalfAway,
  scalar,
  toNumeric,
} from '../../api/index.ts';
import { HEAVISIDE_AT_ORIGIN } from '../../api/settings.ts';
import { binaryBuiltin, combineNumeric, mapNumeric, type UnaryRule, unaryBuiltin } from './elementwise.ts';

const { exp, log, sqrt, sin, cos, tan, cot, sec, csc, sinh, cosh, tanh, coth, sech, csch, sign, angle } = F;
const { asin, acos, atan, acot, asec, acsc, asinh, acosh, atanh, acoth, asech, acsch, imag } = F;

const OF_FLOATS = {
  ...{ exp, log, sqrt, sign, angle, imag },
  ...{ sin, cos, tan, cot, sec, csc, sinh, cosh, tanh, coth, sech, csch },
  ...{ asin, acos, atan, acot, asec, acsc, asinh, acosh, asech, acsch },
  atanh: aboveCut(atanh),
  acoth: aboveCut(acoth),
};

const LOOPS: Readonly<Record<string, UnaryRule['loop']>> = {
  sin(out, x) {
    for (let k = 0; k < out.length; k++) out[k] = Math.sin(x[k]);
  },
  cos(out, x) {
    for (let k = 0; k < out.length; k++) out[k] = Math.cos(x[k]);
  },
  exp(out, x) {
    for (let k = 0; k < out.length; k++) out[k] = Math.exp(x[k]);
  },
  sqrt(out, x) {
    for (let k = 0; k < out.length; k++) out[k] = Math.sqrt(x[k]);
  },
};

/** These leave an integer as it is. */
const ROUNDINGS = { floor: F.floor, ceil: F.ceil, fix: F.fix, real: F.real, conj: F.conj };

const same = (n: bigint) => n;

/** A quotient within rounding error of a whole number counts as whole, so that mod(0.3, 0.1) is 0. */
function remainder(x: number, y: number): number {
  const quotient = x / y;
  const isNearWhole = Math.abs(quotient - Math.round(quotient)) <= Number.EPSILON * Math.abs(quotient);
  return !Number.isInteger(y) && Number.isFinite(y) && isNearWhole ? 0 : (x % y) + 0;
}

function modulus(x: number, y: number): number {
  if (y === 0) return x;
  const rest = remainder(x, y);
  return rest !== 0 && rest < 0 !== y < 0 ? rest + y : rest;
}

function roundTo(x: number, places: number): number {
  const scale = 10 ** Math.abs(places);
  if (!Number.isFinite(x * scale)) return places > 0 ? x : 0;
  return places >= 0 ? roundHalfAway(x * scale) / scale : roundHalfAway(x / scale) * scale;
}

const round = builtin(
  'round',
  [1, 3],
  ([value, count, kind], runtime) => {
    const digits = count ? asInteger(count, runtime, 'The number of digits') : 0;
    const isSignificant = kind && asChoice(kind, ['decimals', 'significant']) === 'significant';
    const real = (x: number) =>
      roundTo(x, isSignificant && x ? digits - 1 - Math.floor(Math.log10(Math.abs(x))) : digits);
    const complex = (z: Complex) => C.of(real(z.re), real(z.im));
    return mapNumeric('round', toNumeric(value, runtime), {
      real,
      complex,
      exact: digits >= 0 ? same : undefined,
    });
  },
  { scalar: roundHalfAway },
);

/** With two outputs, the fraction in [0.5, 1) and the power of two that make up the number. */
const log2 = builtin(
  'log2',
  1,
  ([value], runtime, nargout) => {
    const array = toNumeric(value, runtime);
    if (nargout < 2)
      return mapNumeric('log2', array, { real: Math.log2, complex: (z) => C.scale(C.log(z), Math.LOG2E) });
    const power = (x: number) => (x === 0 || !Number.isFinite(x) ? 0 : binaryExponent(x) + 1);
    return [
      mapNumeric('log2', array, { real: (x) => x / 2 / 2 ** (power(x) - 1) }),
      mapNumeric('log2', array, { real: power }),
    ];
  },
  { scalar: Math.log2 },
);

function binaryExponent(x: number): number {
  const guess = Math.floor(Math.log2(Math.abs(x)));
  return 2 ** guess > Math.abs(x) ? guess - 1 : guess;
}

const eps = builtin('eps', [0, 1], ([value = scalar(1)], runtime) => {
  const array = isText(value)
    ? castNumeric(scalar(1), asChoice(value, ['double', 'single']))
    : toNumeric(value, runtime);
  const [bits, lowest] = array.type === 'single' ? [23, -149] : [52, -1074];
  return mapNumeric('eps', array, {
    real: (x) => (Number.isFinite(x) ? 2 ** Math.max(binaryExponent(x) - bits, lowest) : NaN),
  });
});

/** On the cut beyond 1, doubles take the value from above, where symbolic numbers take it from below. */
function aboveCut(rule: UnaryRule): UnaryRule {
  const complex = (z: Complex) => {
    const value = rule.complex?.(z) ?? z;
    return z.im === 0 && z.re > 0 ? C.of(value.re, Math.abs(value.im)) : value;
  };
  return { ...rule, complex };
}

const heaviside = builtin('heaviside', 1, ([value], runtime) => {
  const origin = runtime.readState(HEAVISIDE_AT_ORIGIN);
  return mapNumeric('heaviside', toNumeric(value, runtime), {
    real: (x) => (x === 0 ? origin : (Math.sign(x) + 1) / 2),
  });
});

/** Of its last argument; a first one is the order of the derivative. */
const dirac = builtin('dirac', [1, 2], (args, runtime) => {
  const [order, x] = [args.length > 1 ? args[0] : scalar(0), args[args.length - 1]].map((arg) =>
    toNumeric(arg, runtime),
  );
  return combineNumeric('dirac', order, x, {
    real: (_, t) => (t === 0 ? Infinity : Number.isNaN(t) ? t : 0),
  });
});

function constant(name: string, re: number, im = 0): Builtin {
  const value = scalar(re, im);
  return builtin(name, 0, () => value, { constant: value });
}

export const elementary: readonly Builtin[] = [
  constant('pi', Math.PI),
  constant('i', 0, 1),
  constant('j', 0, 1),
  eps,
  ...Object.entries(OF_FLOATS).map(([name, rule]) => unaryBuiltin(name, { ...rule, loop: LOOPS[name] })),
  ...Object.entries(ROUNDINGS).map(([name, rule]) => unaryBuiltin(name, { ...rule, exact: same })),
  unaryBuiltin('abs', { ...F.abs, exact: (n) => (n < 0n ? -n : n) }),
  unaryBuiltin('log10', { real: Math.log10, complex: (z) => C.scale(C.log(z), Math.LOG10E) }),
  heaviside,
  dirac,
  log2,
  round,
  binaryBuiltin('atan2', { real: Math.atan2 }),
  binaryBuiltin('mod', {
    real: modulus,
    exact: (m, n) => (n === 0n ? m : n > 0n ? modulo(m, n) : -modulo(-m, -n)),
  }),
  binaryBuiltin('rem', { real: remainder, exact: (m, n) => (n === 0n ? undefined : m % n) }),
];
