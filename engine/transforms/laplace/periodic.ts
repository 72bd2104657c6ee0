/** Periodic signals and staircases. With period T, the transform is that of the first period over 1 - exp(-T*s). */

import {
  add,
  children,
  dependsOn,
  div,
  type Expr,
  equal,
  findAll,
  freshSymbol,
  HALF,
  integer,
  isCall,
  mul,
  neg,
  ONE,
  PI,
  reciprocal,
  square,
  sub,
  substitute,
  sum,
  TWO,
  ZERO,
} from '../../expr/index.ts';
import { coth, exp, heaviside, tanh } from '../../functions/index.ts';
import { range } from '../../number/lists.ts';
import { knownSign, type Problem } from '../problem.ts';
import { movedTo, scaleOf } from '../shapes.ts';
import { compact } from '../tidy.ts';
import { zImage } from '../z/forward.ts';
import { laplaceImage } from './forward.ts';

/** The spacing of a switch's jumps, and its value between the k-th and the next. */
function cellsOf(
  node: Expr,
  problem: Problem,
): { width: Expr; count: number; value: (k: number) => Expr } | undefined {
  if (node.kind !== 'call' || node.fn.isAbstract) return undefined;
  const [u, modulus] = node.args;
  const { name } = node.fn;
  const isWave = ['abs', 'sign', 'heaviside'].includes(name) && (isCall(u, 'sin') || isCall(u, 'cos'));
  const slope = scaleOf(isWave ? children(u)[0] : (u ?? ZERO), ONE, problem);
  if (!slope || knownSign(slope, problem.context) !== 1) return undefined;
  if (name === 'frac') return { width: reciprocal(slope), count: 1, value: () => u };
  if (name === 'mod' && knownSign(modulus, problem.context) === 1)
    return { width: div(modulus, slope), count: 1, value: () => u };
  if (!isWave) return undefined;
  const signs = isCall(u, 'sin') ? [1, 1, -1, -1] : [1, -1, -1, 1];
  const value = (k: number) =>
    name === 'heaviside' ? integer(Number(signs[k] > 0)) : mul(integer(signs[k]), name === 'abs' ? u : ONE);
  return { width: div(PI, mul(TWO, slope)), count: 4, value };
}

/** The forms in which tables give the commonest of them. */
function standardImage(f: Expr, problem: Problem): Expr | undefined {
  const { y: s, context } = problem;
  if (f.kind !== 'call' || f.fn.isAbstract || f.args.length !== 1) return undefined;
  const [u] = f.args;
  const a = scaleOf(isCall(u, 'sin') ? u.args[0] : u, ONE, problem);
  if (!a || knownSign(a, context) !== 1) return undefined;
  const { name } = f.fn;
  if (isCall(u, 'sin')) {
    const angle = div(mul(PI, s), mul(TWO, a));
    if (name === 'abs') return div(mul(a, coth(angle)), add(square(s), square(a)));
    return name === 'sign' ? div(tanh(angle), s) : undefined;
  }
  const lead = { floor: ZERO, fix: ZERO, round: HALF, ceil: ONE }[name];
  return lead && div(exp(div(mul(lead, s), a)), mul(s, sub(exp(div(s, a)), ONE)));
}

/** On the k-th stair floor(a*t) is k, and the sum over the stairs is a z-transform at z = exp(s/a). */
function staircaseImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: t, y: s, context } = problem;
  const [stair, ...others] = findAll(f, (node) => isCall(node, 'floor') && dependsOn(node, t));
  const a = stair && others.length === 0 ? scaleOf(children(stair)[0], ONE, problem) : undefined;
  if (!a || knownSign(a, context) !== 1) return undefined;
  const [k, z] = ['k', 'z'].map((name) => freshSymbol(name, f, s));
  const summed = zImage(movedTo(substitute(f, stair, k), t, add(t, div(k, a)), context), {
    x: k,
    y: z,
    context,
  });
  const image = summed && laplaceImage(mul(summed, heaviside(sub(reciprocal(a), t))), problem);
  return image && compact(substitute(image, z, exp(div(s, a))), context);
}

export function periodicImage(f: Expr, problem: Problem): Expr | undefined {
  const { x: t, y: s, context } = problem;
  const standard = standardImage(f, problem);
  if (standard) return standard;
  const [node] = findAll(f, (part) => !!cellsOf(part, problem));
  const cells = node && cellsOf(node, problem);
  if (!cells) return staircaseImage(f, problem);
  const period = mul(integer(cells.count), cells.width);
  const outline = substitute(f, node, freshSymbol('u', f));
  if (!equal(movedTo(outline, t, add(t, period), context), outline)) return undefined;
  const stepAt = (k: number) => heaviside(sub(t, mul(integer(k), cells.width)));
  const first = sum(
    range(cells.count).map((k) => mul(substitute(f, node, cells.value(k)), sub(stepAt(k), stepAt(k + 1)))),
  );
  const image = laplaceImage(first, problem);
  return image && compact(div(image, sub(ONE, exp(neg(mul(period, s))))), context);
}
