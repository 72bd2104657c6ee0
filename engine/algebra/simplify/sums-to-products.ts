/** Sums of two sines or two cosines as products, and a constant beside a cosine as the square of a half angle. */
import {
  add,
  type Context,
  div,
  type Expr,
  equal,
  factorsOf,
  HALF,
  mul,
  neg,
  square,
  sub,
  sum,
  TWO,
  transform,
} from '../../expr/index.ts';
import { simplest } from './complexity.ts';
import { asSineOrCosine, type Wave } from './families.ts';

const MOST_TERMS = 12;

/** A term as weight*wave. */
interface Weighted {
  readonly term: Expr;
  readonly weight: Expr;
  readonly wave: Wave;
}

/** Joins pairs of terms in each sum while that shortens it. A sum that can become one product always does. */
export function sumsToProducts(e: Expr, context: Context): Expr {
  const join = (node: Expr, mayLose: boolean): Expr => {
    if (node.kind !== 'sum' || node.terms.length > MOST_TERMS) return node;
    context.budget.tick(10 * node.terms.length ** 2);
    const waves = node.terms.flatMap(weightedWaves);
    const forms = waves.flatMap((a, k) => [
      ...halfAngleForms(a).map((value) => sum([node, neg(a.term), value])),
      ...waves
        .slice(k + 1)
        .flatMap((b) => productOf(a, b).map((value) => sum([node, neg(a.term), neg(b.term), value]))),
    ]);
    const fewer = forms.filter((form) => form.kind !== 'sum' || form.terms.length <= node.terms.length);
    const best =
      mayLose && fewer.some((form) => form.kind !== 'sum')
        ? simplest(fewer[0], ...fewer)
        : simplest(node, ...fewer);
    return best === node ? node : join(best, false);
  };
  return transform(e, (node) => join(node, true));
}

function weightedWaves(term: Expr): Weighted[] {
  return factorsOf(term).flatMap((factor) => {
    const wave = asSineOrCosine(factor);
    return wave ? [{ term, weight: div(term, factor), wave }] : [];
  });
}

function halfAngleForms({ weight, wave: { family, role, angle } }: Weighted): Expr[] {
  if (role !== 'cosine') return [];
  const half = mul(HALF, angle);
  return [
    sub(mul(TWO, weight, square(family.cosine(half))), weight),
    sub(weight, mul(TWO, family.sign, weight, square(family.sine(half)))),
  ];
}

function productOf(a: Weighted, b: Weighted): Expr[] {
  const { family, role } = a.wave;
  const isSum = equal(a.weight, b.weight);
  if (a.term === b.term || family !== b.wave.family || role !== b.wave.role) return [];
  if (!isSum && !equal(a.weight, neg(b.weight))) return [];
  const [mean, gap] = [add, sub].map((operation) => mul(HALF, operation(a.wave.angle, b.wave.angle)));
  const { sine, cosine, sign } = family;
  const ofSines = isSum ? mul(sine(mean), cosine(gap)) : mul(cosine(mean), sine(gap));
  const ofCosines = isSum ? mul(cosine(mean), cosine(gap)) : neg(mul(sign, sine(mean), sine(gap)));
  return [mul(TWO, a.weight, role === 'sine' ? ofSines : ofCosines)];
}
