/** A value in a short form. */

import { expand, factorList, normal } from '../../algebra/index.ts';
import { simplest, simplify } from '../../algebra/simplify/index.ts';
import { agreeNumerically, orUndefined } from '../../evaluate/index.ts';
import {
  add,
  type Context,
  div,
  type Expr,
  Flag,
  HALF,
  integer,
  isCall,
  isConstant,
  mul,
  ONE,
  pow,
  released,
  some,
  square,
  sub,
  transform,
} from '../../expr/index.ts';
import { complexParts, log, refine } from '../../functions/index.ts';
import { factored, formOf } from '../integrate/forms.ts';
import { isCallOf, isRadical, replaceNodes } from '../integrate/shapes.ts';
import { isFiniteValue } from '../series/constants.ts';
import { withPolygammaValues } from '../sum/polygamma.ts';
import { signFor, signIfKnown } from './problem.ts';

const SHARE = { fraction: 0.2, work: 300_000 };

/** Cheap rearrangements only, for the integrals that scripts call in loops. */
export function lightlyTidied(value: Expr, context: Context): Expr {
  if (value.size < 3 || !isFiniteValue(value)) return value;
  const refined = refine(value, context.assumptions);
  const expanded = formOf(
    refined,
    (e) => refine(expand(e, context, { shallow: true }), context.assumptions),
    context,
  );
  if (expanded.kind !== 'sum' || expanded.size < 12) return simplest(expanded, refined);
  return simplest(expanded, refined, formOf(expanded, factored, context));
}

export function tidied(value: Expr, context: Context): Expr {
  const light = lightlyTidied(value, context);
  if (
    light.size < 4 ||
    (light.size < 12 && !(light.flags & (Flag.call | Flag.imaginary))) ||
    !isFiniteValue(light)
  )
    return light;
  const plain = realForm(withPolygammaValues(light, context), context);
  const short = context.budget.attempt(SHARE, () =>
    orUndefined(() => simplify(plain, context, { effort: 0.2 })),
  );
  return released(short ?? plain);
}

/** atanh(u) for |u| > 1, without its imaginary part. */
function withoutCuts(value: Expr, context: Context): Expr {
  return replaceNodes(value, (node) => {
    const u = isCall(node, 'atanh') ? node.args[0] : undefined;
    if (!u || signIfKnown(sub(square(u), ONE), context) !== 1) return undefined;
    return mul(HALF, log(normal(div(add(u, ONE), sub(u, ONE)), context)));
  });
}

/** Square factors leave the roots of the parameters. Throws `Undecided` if the sign of one is open. */
export function withOpenRoots(value: Expr, context: Context): Expr {
  return transform(value, (node) => {
    if (
      !isRadical(node) ||
      node.exponent.den !== 2n ||
      isConstant(node) ||
      !some(node.base, ({ kind }) => kind === 'sum')
    )
      return undefined;
    const { coefficient, factors } = factorList(node.base, context);
    if (factors.some(({ multiplicity }) => multiplicity % 2 !== 0)) return undefined;
    const roots = factors.map(({ factor, multiplicity }) =>
      pow(mul(integer(signFor(factor, context)), factor), mul(integer(multiplicity), node.exponent)),
    );
    return mul(pow(coefficient, node.exponent), ...roots);
  });
}

/** The real part, if the value is written with i and is real. */
function realForm(value: Expr, context: Context): Expr {
  if (!(value.flags & Flag.imaginary)) return value;
  const parts = context.budget.attempt(SHARE, () =>
    complexParts(withoutCuts(value, context), context.assumptions),
  );
  if (!parts || agreeNumerically(parts.re, value, context) !== 'agree') return value;
  return lightlyTidied(parts.re, context);
}

const AWKWARD = ['polylog', 'dilog', 'hypergeom', 'root', 'symsum', 'igamma', 'hurwitzZeta', 'psi'];

/** Whether the value is of a kind for which another method may well find a plainer form. */
export function isAwkward(value: Expr, integrand: Expr): boolean {
  return (
    (value.flags & Flag.imaginary & ~integrand.flags) !== 0 || some(value, (node) => isCallOf(node, AWKWARD))
  );
}
