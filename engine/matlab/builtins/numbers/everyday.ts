/** Everyday functions of numbers beyond the core: degrees, roots, coordinates and the limits of the classes. */

import * as C from '../../../number/complex.ts';
import { MathError } from '../../../number/errors.ts';
import {
  anySymbolic,
  asChoice,
  asReal,
  type Builtin,
  builtin,
  castNumeric,
  charRows,
  chars,
  guarded,
  INTEGER_TYPES,
  integerRange,
  integers,
  type Runtime,
  roundHalfAway,
  scalar,
  toNumeric,
  type Value,
} from '../../api/index.ts';
import { nearRatio } from '../../display/numbers.ts';
import { defined } from '../base/defined.ts';
import { binaryBuiltin, combineNumeric, mapNumeric, unaryBuiltin } from '../base/elementwise.ts';

const RADIANS = Math.PI / 180;

/** Reduces by whole quarter turns first, so that their sines are exactly 0 or 1. */
function sineOfDegrees(degrees: number, quarterTurns = 0): number {
  const angle = degrees % 360;
  const turns = Math.round(angle / 90);
  const rest = angle - 90 * turns;
  const quadrant = (turns + quarterTurns) & 3;
  const value =
    quadrant % 2 === 1
      ? Math.cos(rest * RADIANS)
      : Math.abs(rest) === 30
        ? rest / 60
        : Math.sin(rest * RADIANS);
  return (quadrant < 2 ? value : -value) + 0;
}

const cosineOfDegrees = (degrees: number) => sineOfDegrees(degrees, 1);

const OF_DEGREES: Readonly<Record<string, (degrees: number) => number>> = {
  sin: (x) => sineOfDegrees(x),
  cos: cosineOfDegrees,
  tan: (x) => sineOfDegrees(x) / cosineOfDegrees(x),
  cot: (x) => cosineOfDegrees(x) / sineOfDegrees(x),
  sec: (x) => 1 / cosineOfDegrees(x),
  csc: (x) => 1 / sineOfDegrees(x),
};

/** Written with the operators, so that symbolic values work too, and stay exact. */
function rescale(value: Value, over: number, under: number, runtime: Runtime): Value {
  return runtime.apply('times', runtime.apply('rdivide', value, scalar(under)), scalar(over));
}

const toRadians = (value: Value, runtime: Runtime) => rescale(value, Math.PI, 180, runtime);
const toDegrees = (value: Value, runtime: Runtime) => rescale(value, 180, Math.PI, runtime);

const inDegrees = Object.entries(OF_DEGREES).flatMap(([name, real]) => [
  {
    ...unaryBuiltin(`${name}d`, { real }),
    accepts: ([x]: readonly Value[]) => x.kind === 'numeric' && !x.im,
  },
  builtin(`${name}d`, 1, ([x], runtime) => runtime.apply(name, toRadians(x, runtime))),
  builtin(`a${name}d`, 1, ([x], runtime) => toDegrees(runtime.apply(`a${name}`, x), runtime)),
]);

function realRoot(x: number, n: number): number {
  if (x < 0 && Math.abs(n % 2) !== 1)
    throw new MathError('The root of a negative number is real only when its degree is an odd whole number.');
  const root = Math.sign(x) * Math.abs(x) ** (1 / n);
  return Math.round(root) ** n === x ? Math.round(root) : root;
}

function hypotenuse(a: Value, b: Value, runtime: Runtime): Value {
  const [x, y] = [a, b].map((side) => runtime.apply('abs', side));
  if (!anySymbolic([x, y]))
    return combineNumeric('hypot', toNumeric(x, runtime), toNumeric(y, runtime), { real: Math.hypot });
  return runtime.apply(
    'sqrt',
    runtime.apply('plus', runtime.apply('times', x, x), runtime.apply('times', y, y)),
  );
}

function toCartesian(angle: Value, radius: Value, runtime: Runtime): Value[] {
  return ['cos', 'sin'].map((name) => runtime.apply('times', radius, runtime.apply(name, angle)));
}

function integerLimit(name: string, end: 0 | 1): Builtin {
  return builtin(name, [0, 1], ([given = chars('int32')]) => {
    const type = asChoice(given, INTEGER_TYPES, 'The class');
    return integers(type, [1, 1], [integerRange(type)[end]]);
  });
}

function floatLimit(name: string, limits: { double: number; single: number }): Builtin {
  return builtin(name, [0, 1], ([given = chars('double')]) => {
    const type = asChoice(given, ['double', 'single'], 'The class');
    return castNumeric(scalar(limits[type]), type);
  });
}

/** With nearest integers as terms, up to the first convergent within the tolerance. */
function continuedFraction(x: number, tolerance: number): string {
  const terms = [roundHalfAway(x)];
  const value = () => terms.reduceRight((tail, term) => term + 1 / tail);
  for (
    let rest = x - terms[0];
    rest !== 0 && Math.abs(x - value()) > tolerance;
    rest = 1 / rest - terms[terms.length - 1]
  )
    terms.push(roundHalfAway(1 / rest));
  return terms.map(String).reduceRight((tail, term) => `${term} + 1/(${tail})`);
}

const ROUNDINGS = { fix: Math.trunc, floor: Math.floor, ceil: Math.ceil, round: roundHalfAway };

export const everyday: readonly Builtin[] = [
  ...inDegrees,
  ...guarded(anySymbolic, [
    defined('nthroot(x; n)', 'y', {
      steps: `x = sym(x) + 0*n; n = n + 0*x; y = x.^(1./n);
        for k = find(isAlways(mod(n(:), 2) == 1 & ~isAlways(x(:) >= 0, 'Unknown', 'false'), 'Unknown', 'false'))'
          y(k) = sign(x(k))*abs(x(k))^(1/n(k));
        end`,
    }),
    defined('expm1(x)', 'exp(x) - 1'),
    defined('log1p(x)', 'log(1 + x)'),
    defined('pow2(x)', '2.^x'),
  ]),
  builtin('atan2d', 2, ([y, x], runtime) => toDegrees(runtime.apply('atan2', y, x), runtime)),
  builtin('deg2rad', 1, ([x], runtime) => toRadians(x, runtime)),
  builtin('rad2deg', 1, ([x], runtime) => toDegrees(x, runtime)),
  builtin('hypot', 2, ([a, b], runtime) => hypotenuse(a, b, runtime)),
  { ...binaryBuiltin('nthroot', { real: realRoot }), scalar: undefined },
  unaryBuiltin('expm1', { real: Math.expm1, complex: (z) => C.subtract(C.exp(z), C.ONE) }),
  unaryBuiltin('log1p', { real: Math.log1p, complex: (z) => C.log(C.add(z, C.ONE)) }),
  unaryBuiltin('pow2', { real: (x) => 2 ** x }),
  unaryBuiltin('nextpow2', { real: (x) => (x === 0 ? 0 : Math.ceil(Math.log2(Math.abs(x)))) }),
  builtin('cart2pol', [2, 3], ([x, y, ...z], runtime) => [
    runtime.apply('atan2', y, x),
    hypotenuse(x, y, runtime),
    ...z,
  ]),
  builtin('pol2cart', [2, 3], ([angle, radius, ...z], runtime) => [
    ...toCartesian(angle, radius, runtime),
    ...z,
  ]),
  builtin('cart2sph', 3, ([x, y, z], runtime) => {
    const planar = hypotenuse(x, y, runtime);
    return [runtime.apply('atan2', y, x), runtime.apply('atan2', z, planar), hypotenuse(planar, z, runtime)];
  }),
  builtin('sph2cart', 3, ([azimuth, elevation, radius], runtime) => {
    const [planar, z] = toCartesian(elevation, radius, runtime);
    return [...toCartesian(azimuth, planar, runtime), z];
  }),
  builtin('idivide', [2, 3], ([a, b, mode], runtime) => {
    const round = ROUNDINGS[mode ? asChoice(mode, ['fix', 'floor', 'ceil', 'round']) : 'fix'];
    const exact = (m: bigint, n: bigint) =>
      n === 0n ? undefined : m / n + BigInt(round(Number(m % n) / Number(n)));
    return combineNumeric('idivide', toNumeric(a, runtime), toNumeric(b, runtime), {
      real: (x, y) => round(x / y),
      exact,
    });
  }),
  builtin('rat', [1, 2], ([value, given], runtime, nargout) => {
    const array = toNumeric(value, runtime);
    const tolerance = given
      ? asReal(given, runtime, 'The tolerance')
      : 1e-6 * array.re.reduce((sum, x) => sum + (Number.isFinite(x) ? Math.abs(x) : 0), 0);
    if (nargout < 2) return charRows(Array.from(array.re, (x) => continuedFraction(x, tolerance)));
    return [0, 1].map((part) => mapNumeric('rat', array, { real: (x) => nearRatio(x, tolerance)[part] }));
  }),
  integerLimit('intmin', 0),
  integerLimit('intmax', 1),
  floatLimit('realmax', { double: Number.MAX_VALUE, single: (2 - 2 ** -23) * 2 ** 127 }),
  floatLimit('realmin', { double: 2 ** -1022, single: 2 ** -126 }),
  floatLimit('flintmax', { double: 2 ** 53, single: 2 ** 24 }),
];
