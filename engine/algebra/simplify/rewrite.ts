/** Writing an expression in terms of a chosen function. Every rule holds on the principal branches. */
import {
  add,
  asSmallInteger,
  type Call,
  type Context,
  div,
  type Expr,
  Flag,
  HALF,
  I,
  integer,
  isCall,
  isReal,
  isZero,
  mul,
  neg,
  ONE,
  PI,
  pow,
  reciprocal,
  sqrt,
  square,
  sub,
  TRUE,
  TWO,
  transform,
  ZERO,
} from '../../expr/index.ts';
import * as fn from '../../functions/index.ts';
import { toSineCosine } from './angles.ts';
import { toCircular, toExponentials, toHyperbolic } from './exponentials.ts';
import { asSineOrCosine, asWave, CIRCULAR, type Family, HYPERBOLIC, type Role } from './families.ts';
import { toFactorials, toGamma } from './gamma.ts';

type Rewriter = (e: Expr, context: Context) => Expr;
type Table = Readonly<Record<string, (...args: Expr[]) => Expr>>;

const RIGHT_ANGLE = mul(HALF, PI);

function byTable(table: Table): Rewriter {
  const applies = (node: Expr): node is Call => Object.keys(table).some((name) => isCall(node, name));
  return (e) => transform(e, (node) => (applies(node) ? table[node.fn.name](...node.args) : undefined));
}

const areaTangent = (u: Expr) => mul(HALF, sub(fn.log(add(ONE, u)), fn.log(sub(ONE, u))));
const arcSine = (u: Expr) => neg(mul(I, fn.log(add(mul(I, u), sqrt(sub(ONE, square(u)))))));
const arcTangent = (u: Expr) => neg(mul(I, areaTangent(mul(I, u))));

const LOGARITHMS: Table = {
  asin: arcSine,
  acos: (u) => sub(RIGHT_ANGLE, arcSine(u)),
  atan: arcTangent,
  acot: (u) => arcTangent(reciprocal(u)),
  asinh: (u) => fn.log(add(u, sqrt(add(square(u), ONE)))),
  acosh: (u) => fn.log(add(u, mul(sqrt(sub(u, ONE)), sqrt(add(u, ONE))))),
  atanh: areaTangent,
  acoth: (u) => areaTangent(reciprocal(u)),
};

const HEAVISIDES: Table = {
  sign: (u) => sub(mul(TWO, fn.heaviside(u)), ONE),
  abs: (u) => mul(u, sub(mul(TWO, fn.heaviside(u)), ONE)),
};

const PIECEWISE: Table = {
  heaviside: (u) => fn.piecewise(fn.lt(u, ZERO), ZERO, fn.eq(u, ZERO), HALF, fn.lt(ZERO, u), ONE),
  sign: (u) => fn.piecewise(fn.lt(u, ZERO), neg(ONE), fn.eq(u, ZERO), ZERO, fn.lt(ZERO, u), ONE),
  abs: (u) => fn.piecewise(fn.lt(u, ZERO), neg(u), TRUE, u),
};

/** The table's rules for abs and sign hold on the real line only. */
function onRealLine(table: Table): Rewriter {
  return (e, { assumptions }) =>
    transform(e, (node) => {
      if (node.kind !== 'call' || !Object.keys(table).some((name) => isCall(node, name))) return undefined;
      return node.fn.name === 'heaviside' || isReal(node.args[0], assumptions)
        ? table[node.fn.name](...node.args)
        : undefined;
    });
}

/** Even powers of the other function go by Pythagoras, and a lone one by the half angle. */
function toOneFunction(family: Family, role: 'sine' | 'cosine'): Rewriter {
  const { sine, cosine, sign } = family;
  const isOther = (e: Expr) => asSineOrCosine(e)?.family === family && asSineOrCosine(e)?.role !== role;
  const squareOfOther = (u: Expr) =>
    role === 'sine' ? sub(ONE, mul(sign, square(sine(u)))) : mul(sign, sub(ONE, square(cosine(u))));
  return (e, context) => {
    const squared = transform(toSines(family)(e, context), (node) => {
      if (node.kind !== 'power' || node.base.kind !== 'call' || !isOther(node.base)) return undefined;
      const count = asSmallInteger(node.exponent) ?? 0;
      const pairs = Math.trunc(count / 2);
      return count
        ? mul(pow(squareOfOther(node.base.args[0]), integer(pairs)), pow(node.base, integer(count % 2)))
        : undefined;
    });
    if (role === 'cosine') return squared;
    return transform(squared, (node) =>
      node.kind === 'call' && isOther(node)
        ? sub(ONE, mul(TWO, sign, square(sine(mul(HALF, node.args[0])))))
        : undefined,
    );
  };
}

/** Sines and cosines of the family, in place of tangents and of the exponentials that belong to it. */
function toSines(family: Family): Rewriter {
  return (e, context) => {
    if (family === CIRCULAR) return toCircular(toSineCosine(e), context);
    return toHyperbolic(toSineCosine(e));
  };
}

function toTangents(family: Family, role: Extract<Role, 'tangent' | 'cotangent'>): Rewriter {
  return (e, context) =>
    transform(family === CIRCULAR ? toCircular(e, context) : toHyperbolic(e), (node) => {
      const wave = asWave(node);
      if (wave?.family !== family || wave.role === role) return undefined;
      if (wave.role === 'tangent' || wave.role === 'cotangent') return reciprocal(family[role](wave.angle));
      const half = family[role](mul(HALF, wave.angle));
      const [even, odd] = role === 'tangent' ? [ONE, square(half)] : [square(half), ONE];
      const above = wave.role === 'sine' ? mul(TWO, half) : sub(even, mul(family.sign, odd));
      return div(above, add(even, mul(family.sign, odd)));
    });
}

function powersToExponentials(e: Expr): Expr {
  return transform(e, (node) =>
    node.kind === 'power' && node.exponent.flags & Flag.symbol && !isZero(node.base)
      ? fn.exp(mul(node.exponent, fn.log(node.base)))
      : undefined,
  );
}

const REWRITERS = {
  exp: (e) => powersToExponentials(toExponentials(e)),
  log: byTable(LOGARITHMS),
  sincos: toSines(CIRCULAR),
  sin: toOneFunction(CIRCULAR, 'sine'),
  cos: toOneFunction(CIRCULAR, 'cosine'),
  tan: toTangents(CIRCULAR, 'tangent'),
  cot: toTangents(CIRCULAR, 'cotangent'),
  sinhcosh: toSines(HYPERBOLIC),
  sinh: toOneFunction(HYPERBOLIC, 'sine'),
  cosh: toOneFunction(HYPERBOLIC, 'cosine'),
  tanh: toTangents(HYPERBOLIC, 'tangent'),
  coth: toTangents(HYPERBOLIC, 'cotangent'),
  asin: byTable({
    acos: (u) => sub(RIGHT_ANGLE, fn.asin(u)),
    atan: (u) => fn.asin(div(u, sqrt(add(square(u), ONE)))),
  }),
  acos: byTable({ asin: (u) => sub(RIGHT_ANGLE, fn.acos(u)) }),
  atan: byTable({
    asin: (u) => mul(TWO, fn.atan(div(u, add(ONE, sqrt(sub(ONE, square(u))))))),
    acos: (u) => sub(RIGHT_ANGLE, mul(TWO, fn.atan(div(u, add(ONE, sqrt(sub(ONE, square(u)))))))),
    acot: (u) => fn.atan(reciprocal(u)),
  }),
  acot: byTable({ atan: (u) => fn.acot(reciprocal(u)) }),
  sqrt: (e, { assumptions }) =>
    transform(e, (node) => {
      if (!isCall(node, 'abs')) return undefined;
      const parts = fn.complexParts(node.args[0], assumptions) ?? {
        re: fn.real(node.args[0]),
        im: fn.imag(node.args[0]),
      };
      return sqrt(add(square(parts.re), square(parts.im)));
    }),
  gamma: toGamma,
  factorial: (e) => toFactorials(toGamma(e)),
  erf: byTable({ erfc: (u) => sub(ONE, fn.erf(u)) }),
  heaviside: onRealLine(HEAVISIDES),
  piecewise: onRealLine(PIECEWISE),
} satisfies Record<string, Rewriter>;

export type RewriteTarget = keyof typeof REWRITERS;
export const REWRITE_TARGETS = Object.keys(REWRITERS) as readonly RewriteTarget[];

export function rewrite(e: Expr, target: RewriteTarget, context: Context): Expr {
  const rewriter: Rewriter = REWRITERS[target];
  return rewriter(e, context);
}
