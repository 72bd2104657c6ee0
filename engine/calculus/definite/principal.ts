/** Cauchy's principal value: the same small distance is left out on both sides of each singular point. */

import {
  add,
  type Context,
  type Expr,
  Flag,
  INFINITY,
  mul,
  NAN,
  neg,
  sub,
  substitute,
  ZERO,
} from '../../expr/index.ts';
import { callsIn } from '../integrate/shapes.ts';
import { isFiniteValue } from '../series/constants.ts';
import { antiderivatives } from './fundamental.ts';
import { pointsOf, roughParts } from './points.ts';
import {
  type Integral,
  isWholeLine,
  joinPieces,
  limitAt,
  order,
  type Problem,
  unlessMeaningless,
} from './problem.ts';
import { principalValueOnLine } from './residues.ts';

export function principalValue(integral: Integral, context: Context): Expr | undefined {
  const { f, x, from, to } = integral;
  if (order(from, to, context) > 0) return principalValue({ f: neg(f), x, from: to, to: from }, context);
  const problem = {
    ...integral,
    context,
    antiderivative: antiderivatives(x, context),
    solve: () => undefined,
  };
  const hasWaves = isWholeLine(integral) && callsIn(f, x, ['sin', 'cos', 'exp']).length > 0;
  const byResidues = hasWaves
    ? unlessMeaningless(() => (withSimplePoles(problem) ? principalValueOnLine(problem) : undefined))
    : undefined;
  if (byResidues) return byResidues;
  const F = problem.antiderivative(f);
  const points = F && pointsOf([...roughParts(f, x), ...roughParts(F, x)], problem);
  if (!F || !points || F.flags & Flag.imaginary) return undefined;
  const at = (point: Expr) => substitute(F, x, point);
  const across = points.map((point) =>
    limitAt(sub(at(sub(point, x)), at(add(point, x))), x, ZERO, 'right', context),
  );
  const ends = isWholeLine(integral)
    ? [limitAt(sub(F, at(neg(x))), x, INFINITY, 'left', context)]
    : [limitAt(F, x, to, 'left', context), limitAt(neg(F), x, from, 'right', context)];
  const values = [...across, ...ends];
  return values.every((value) => value !== undefined) ? joinPieces(values) : undefined;
}

function withSimplePoles(problem: Problem): boolean {
  const { f, x, context } = problem;
  const isSimple = (point: Expr) =>
    isFiniteValue(limitAt(mul(f, sub(x, point)), x, point, 'right', context) ?? NAN);
  return pointsOf(roughParts(f, x), problem)?.every(isSimple) ?? false;
}
