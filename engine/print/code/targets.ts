/** C99, Fortran 2008 in fixed form, and MATLAB. */
import { asSmallInteger, equal, HALF } from '../../expr/index.ts';
import { atom, type CallWriter, type Code, infix, LEVEL, named, type Target, within } from './target.ts';

const COMMON = 'sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh exp log erf erfc'.split(
  ' ',
);
/** C writes a name's powers up to this one as products. */
const LONGEST_REPEATED_PRODUCT = 6;
const LARGEST_FORTRAN_INTEGER = 2 ** 31 - 1;

function table(writers: Readonly<Record<string, CallWriter | string>>): Target['call'] {
  const all = new Map<string, CallWriter | string>([
    ...COMMON.map((name) => [name, name] as const),
    ...Object.entries(writers),
  ]);
  return (name) => {
    const writer = all.get(name);
    return typeof writer === 'string' ? named(writer) : writer;
  };
}

/** The shortest digits that give the double back, with at least one after the point. */
function scientific(x: number): { mantissa: string; exponent: number } {
  const [mantissa, exponent] = x.toExponential().split('e');
  return { mantissa: mantissa.includes('.') ? mantissa : `${mantissa}.0`, exponent: Number(exponent) };
}

const folded =
  (name: string): CallWriter =>
  (args) =>
    args.reduce((a, b) => named(name)([a, b]));

function raised(operator: string, base: Code, exponent: Code): Code {
  return { text: within(LEVEL.atom, base) + operator + within(LEVEL.atom, exponent), level: LEVEL.power };
}

export const C: Target = {
  name: 'C',
  times: '*',
  over: '/',
  real: (x) => {
    const { mantissa, exponent } = scientific(x);
    return exponent === 0 ? mantissa : `${mantissa}E${exponent}`;
  },
  constants: { pi: `${Math.PI}`, i: '_Complex_I', Inf: 'INFINITY', NaN: 'NAN', true: '1', false: '0' },
  power: (base, exponent, exact) => {
    if (equal(exact.exponent, HALF)) return named('sqrt')([base]);
    const count = /^\w+$/.test(base.text) ? (asSmallInteger(exact.exponent) ?? Infinity) : Infinity;
    if (count > LONGEST_REPEATED_PRODUCT) return named('pow')([base, exponent]);
    return { text: new Array(count).fill(base.text).join('*'), level: LEVEL.product };
  },
  choose: (condition, first, second) => atom(`(${condition.text}?${first.text}:${second.text})`),
  call: table({
    abs: 'fabs',
    gamma: 'tgamma',
    gammaln: 'lgamma',
    floor: 'floor',
    ceil: 'ceil',
    fix: 'trunc',
    round: 'round',
    real: 'creal',
    imag: 'cimag',
    conj: 'conj',
    angle: 'carg',
    max: folded('fmax'),
    min: folded('fmin'),
    eq: infix('=='),
    ne: infix('!='),
    lt: infix('<'),
    le: infix('<='),
    and: infix('&&'),
    or: infix('||'),
    not: ([condition]) => atom(`(!${condition.text})`),
  }),
};

function fortranReal(x: number): string {
  const { mantissa, exponent } = scientific(x);
  return `${mantissa}D${exponent}`;
}

/** Fortran's floor and ceiling give integers, which would divide as integers. */
const asDouble =
  (name: string): CallWriter =>
  (args) =>
    named('dble')([named(name)(args)]);

export const FORTRAN: Target = {
  name: 'Fortran',
  times: '*',
  over: '/',
  real: fortranReal,
  whole: (n) => (n <= LARGEST_FORTRAN_INTEGER ? `${n}` : undefined),
  constants: {
    pi: fortranReal(Math.PI),
    i: '(0.0D0,1.0D0)',
    Inf: 'ieee_value(1.0D0,ieee_positive_inf)',
    NaN: 'ieee_value(1.0D0,ieee_quiet_nan)',
    true: '.true.',
    false: '.false.',
  },
  power: (base, exponent, exact) =>
    equal(exact.exponent, HALF) ? named('sqrt')([base]) : raised('**', base, exponent),
  choose: (condition, first, second) => named('merge')([first, second, condition]),
  call: table({
    abs: 'abs',
    gamma: 'gamma',
    gammaln: 'log_gamma',
    floor: asDouble('floor'),
    ceil: asDouble('ceiling'),
    fix: 'aint',
    round: 'anint',
    real: 'dble',
    max: 'max',
    min: 'min',
    eq: infix('.eq.'),
    ne: infix('.ne.'),
    lt: infix('.lt.'),
    le: infix('.le.'),
    and: infix('.and.'),
    or: infix('.or.'),
    not: ([condition]) => atom(`(.not.${condition.text})`),
  }),
};

const MATLAB_OPERATORS = table({
  max: folded('max'),
  min: folded('min'),
  eq: infix('=='),
  ne: infix('~='),
  lt: infix('<'),
  le: infix('<='),
  and: infix('&'),
  or: infix('|'),
  not: ([condition]) => atom(`(~${condition.text})`),
  list: (items) => atom(`[${items.map(({ text }) => text).join(',')}]`),
});

/** These take only whole numbers, or do not exist, for doubles. The printer rewrites them. */
const NOT_NUMERIC_IN_MATLAB = ['factorial', 'frac', 'heaviside'];

export const MATLAB: Target = {
  name: 'MATLAB',
  times: '.*',
  over: './',
  real: (x) => `${x}`,
  constants: { pi: 'pi', i: '1i', Inf: 'Inf', NaN: 'NaN', true: 'true', false: 'false' },
  power: (base, exponent) => raised('.^', base, exponent),
  // An anonymous function has no branches, so masks choose. Dividing 0 by the mask gives NaN where it fails.
  choose: (condition, first, second) => {
    const masked = (mask: string, value: Code) => `${mask}.*${within(LEVEL.power, value)}`;
    const rest = second.text === 'NaN' ? `0./${condition.text}` : masked(`(~${condition.text})`, second);
    return { text: `${masked(condition.text, first)}+${rest}`, level: LEVEL.sum };
  },
  call: (name) => MATLAB_OPERATORS(name) ?? (NOT_NUMERIC_IN_MATLAB.includes(name) ? undefined : named(name)),
};
