/** Inverse functions: undoing them where the range allows, and the relations between them. */
import {
  add,
  boundsOf,
  call,
  div,
  type Expr,
  equal,
  factorsOf,
  HALF,
  I,
  integer,
  isCall,
  isPositive,
  isZero,
  looksNegative,
  mul,
  NO_ASSUMPTIONS,
  neg,
  ONE,
  PI,
  rational,
  reciprocal,
  sub,
  TWO,
} from '../../expr/index.ts';
import { abs, asin, atan, atan2, cos, erf, heaviside, overI } from '../../functions/index.ts';
import { complexity } from './complexity.ts';
import { kernelsOf, mapKernels } from './kernels.ts';
import { countsAsReal, type Rules } from './rules.ts';
import { provenSign } from './signs.ts';

const INVERSE_OF: ReadonlyMap<string, string> = new Map([
  ...['sin', 'cos', 'tan', 'cot', 'sinh', 'cosh', 'tanh', 'coth'].map((name) => [`a${name}`, name] as const),
  ['log', 'exp'],
  ['erfinv', 'erf'],
]);
export const INVERSE_NAMES = [...INVERSE_OF.keys(), 'atan2'];

/** Where the principal range starts, in half turns; and whether the function runs backwards on every other piece. */
const PIECES: ReadonlyMap<string, { start: number; alternates: boolean }> = new Map([
  ['asin', { start: -0.5, alternates: true }],
  ['acos', { start: 0, alternates: true }],
  ['atan', { start: -0.5, alternates: false }],
]);

/** asin(sin(u)), log(exp(u)) and their like, where u is known to lie within one branch. */
export function undoInverse(e: Expr, rules: Rules): Expr | undefined {
  if (e.kind !== 'call' || !isCall(e, e.fn.name)) return undefined;
  const [inner] = e.args;
  const { name } = e.fn;
  if (name === 'atan2') return polarAngle(inner, e.args[1], rules);
  if (name === 'acos' && isCall(inner, 'sin')) return complement(undoInverse(asin(inner), rules));
  if (!isCall(inner, INVERSE_OF.get(name) ?? '')) return undefined;
  const [u] = inner.args;
  if (rules.ignoreBranches) return u;
  if (name === 'acosh' && countsAsReal(u, rules)) return call(abs.fn, [u], rules.assumptions);
  if (name === 'log') return unwound(u);
  const piece = PIECES.get(name);
  const turns = piece && pieceOf(div(u, PI), piece.start, rules);
  if (!piece || turns === undefined) return undefined;
  const shifted = sub(u, mul(integer(turns), PI));
  if (!piece.alternates || turns % 2 === 0) return shifted;
  return name === 'asin' ? neg(shifted) : sub(PI, shifted);
}

/** atan2(r*sin(t), r*cos(t)) for r > 0: t, moved by whole turns into the principal range. */
function polarAngle(y: Expr, x: Expr, rules: Rules): Expr | undefined {
  const sine = factorsOf(y).find(
    (factor) => isCall(factor, 'sin') && equal(div(y, factor), div(x, cos(factor.args[0]))),
  );
  if (sine?.kind !== 'call') return undefined;
  const [radius, t] = [div(y, sine), sine.args[0]];
  if (rules.ignoreBranches && !looksNegative(radius)) return t;
  if (!isPositive(radius, rules.assumptions)) return undefined;
  const turns = pieceOf(div(t, mul(TWO, PI)), -0.5, rules);
  return turns === undefined ? atan2(sine, cos(t)) : sub(t, mul(integer(2 * turns), PI));
}

function complement(angle: Expr | undefined): Expr | undefined {
  return angle && sub(mul(HALF, PI), angle);
}

/** The whole k for which start + k < u < start + k + 1, if there is one. */
function pieceOf(u: Expr, start: number, { assumptions }: Pick<Rules, 'assumptions'>): number | undefined {
  const bounds = boundsOf(u, assumptions);
  const k = bounds ? Math.floor(bounds.low - start - 1e-9) : NaN;
  return bounds && Math.abs(k) < 1e6 && bounds.high - start < k + 1 - 1e-9 ? k : undefined;
}

/** log(exp(i*t)) for a constant t. */
function unwound(u: Expr): Expr | undefined {
  const angle = overI(u);
  const turns = angle && pieceOf(div(angle, mul(TWO, PI)), -0.5, { assumptions: NO_ASSUMPTIONS });
  return turns === undefined ? undefined : sub(u, mul(integer(2 * turns), PI, I));
}

/** Writes each function with its complement, where that is in e too: acos by asin, erfc by erf, and so on. */
export function useComplements(e: Expr, rules: Rules): Expr {
  const kernels = kernelsOf(e);
  const has = (other: Expr) => kernels.some((kernel) => equal(kernel, other));
  return mapKernels(e, (kernel) => {
    if (kernel.kind !== 'call' || kernel.args.length !== 1) return undefined;
    const [u] = kernel.args;
    if (isCall(kernel, 'acos')) return complement(asin(u));
    if (isCall(kernel, 'erfc')) return sub(ONE, erf(u));
    if (isCall(kernel, 'heaviside'))
      return looksNegative(u) && has(heaviside(neg(u))) ? sub(ONE, heaviside(neg(u))) : undefined;
    if (isCall(kernel, 'exp')) return isCall(u, 'lambertw') ? div(u.args[u.args.length - 1], u) : undefined;
    const isReciprocal = isCall(kernel, 'atan') && complexity(reciprocal(u)) < complexity(u);
    const tangent = isReciprocal ? reciprocal(u) : isCall(kernel, 'acot') ? u : undefined;
    const side = tangent && !isZero(tangent) ? provenSign(tangent, rules) : undefined;
    return tangent && side?.strict ? add(mul(rational(side.sign, 2), PI), neg(atan(tangent))) : undefined;
  });
}
