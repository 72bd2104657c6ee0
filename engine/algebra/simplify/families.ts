/** The circular and the hyperbolic functions obey the same laws up to one sign, so each law is written once. */
import { type Expr, MINUS_ONE, ONE, type RationalExpr } from '../../expr/index.ts';
import { cos, cosh, cot, coth, sin, sinh, tan, tanh, type Unary } from '../../functions/index.ts';

export type Role = 'sine' | 'cosine' | 'tangent' | 'cotangent';

export interface Family extends Readonly<Record<Role, Unary>> {
  /** cosine^2 + sign*sine^2 = 1. */
  readonly sign: RationalExpr;
}

export const CIRCULAR: Family = { sine: sin, cosine: cos, tangent: tan, cotangent: cot, sign: ONE };
export const HYPERBOLIC: Family = {
  sine: sinh,
  cosine: cosh,
  tangent: tanh,
  cotangent: coth,
  sign: MINUS_ONE,
};
export const FAMILIES = [CIRCULAR, HYPERBOLIC];

/** A call of one of the eight functions. */
export interface Wave {
  readonly family: Family;
  readonly role: Role;
  readonly angle: Expr;
}

const ROLES: readonly Role[] = ['sine', 'cosine', 'tangent', 'cotangent'];
const MEMBERS = new Map(
  FAMILIES.flatMap((family) => ROLES.map((role) => [family[role].fn, { family, role }] as const)),
);

export function asWave(e: Expr): Wave | undefined {
  if (e.kind !== 'call') return undefined;
  const member = MEMBERS.get(e.fn);
  return member && { family: member.family, role: member.role, angle: e.args[0] };
}

export function asSineOrCosine(e: Expr): Wave | undefined {
  const wave = asWave(e);
  return wave?.role === 'sine' || wave?.role === 'cosine' ? wave : undefined;
}

export function isWave(e: Expr): boolean {
  return e.kind === 'call' && MEMBERS.has(e.fn);
}
