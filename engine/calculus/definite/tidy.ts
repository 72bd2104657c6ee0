/** A value in a short form. */
import { expand } from '../../algebra/index.ts';
import { simplest, simplify } from '../../algebra/simplify/index.ts';
import { agreeNumerically } from '../../evaluate/index.ts';
import { orUndefined } from '../../evaluate/precise.ts';
import { type Context, type Expr, Flag, released, some } from '../../expr/index.ts';
import { complexParts, refine } from '../../functions/index.ts';
import { factored, formOf } from '../integrate/forms.ts';
import { isCallOf } from '../integrate/shapes.ts';
import { isFiniteValue } from '../series/constants.ts';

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
  const plain = realForm(light, context);
  const short = context.budget.attempt(SHARE, () =>
    orUndefined(() => simplify(plain, context, { effort: 0.2 })),
  );
  return released(short ?? plain);
}

/** The real part, if the value is written with i and is real. */
function realForm(value: Expr, context: Context): Expr {
  if (!(value.flags & Flag.imaginary)) return value;
  const parts = context.budget.attempt(SHARE, () => complexParts(value, context.assumptions));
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
