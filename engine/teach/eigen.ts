/** The eigenvalue study: the paths of the eigenvalues of A + t*E, where they are now, and where they collide. */
import { type Context, type Expr, freeSymbols, isCall } from '../expr/index.ts';
import { itemsOf } from '../functions/index.ts';
import type { Matrix } from '../matrix/index.ts';
import type { Complex } from '../number/types.ts';
import { paletteColor } from '../plot/draw/colors.ts';
import { extentOf, type Line, type Picture, type Range, type Series } from '../plot/index.ts';
import { clamp } from '../plot/values.ts';
import { eigenvaluesAt, type Family, familyOf } from './eigen-family.ts';
import { distance, followRoots, inPathOrder, type Sample } from './eigen-paths.ts';
import { FieldError, type Form } from './form.ts';
import { widened } from './graph.ts';
import { type Written, written } from './lenient.ts';

/** An empty `t` is the start of the range. */
export type EigenFields = Readonly<Record<'matrix' | 'perturbation' | 'range' | 't', string>>;

export interface Collision {
  readonly t: number;
  readonly exact: Written;
  /** The eigenvalue that is repeated there. Given for those within the range. */
  readonly eigenvalue?: Complex;
}

export interface EigenStudy {
  readonly range: Range;
  readonly t: number;
  readonly eigenvalues: readonly Complex[];
  readonly polynomial: Written;
  readonly discriminant: Written;
  readonly collisions: readonly Collision[];
  readonly plane: Picture;
  readonly againstT: Picture;
}

export function studyEigenvalues(form: Form, fields: EigenFields): EigenStudy {
  const { context } = form;
  const a = matrixOf(form, 'matrix', fields.matrix);
  const e = matrixOf(form, 'perturbation', fields.perturbation);
  if (a.length !== e.length)
    throw new FieldError('perturbation', `E must be the same size as A, ${a.length} by ${a.length}.`);
  const [{ range }] = form.intervals('range', fields.range);
  const t = fields.t.trim() ? clamp(form.real('t', form.value('t', fields.t)), range) : range[0];
  const matrices = [fields.matrix, fields.perturbation];
  const family = form.remember(['family', ...matrices], () => familyOf(a, e, context));
  const { samples, ...exact } = form.remember(['paths', ...matrices, fields.range], () =>
    pathsOf(family, range, context),
  );
  const collision = exact.collisions.find((each) => Math.abs(each.t - t) <= 1e-11 * Math.abs(t));
  const roots = eigenvaluesAt(family, collision?.t ?? t, context.budget);
  const eigenvalues = inPathOrder(samples, t, collision ? collided(family, roots).roots : roots);
  const marked = exact.collisions.filter(({ eigenvalue }) => eigenvalue);
  return {
    ...exact,
    range,
    t,
    eigenvalues,
    plane: planePicture(samples, eigenvalues, marked),
    againstT: pictureAgainstT(samples, { t, roots: eigenvalues }, marked, range),
  };
}

function matrixOf(form: Form, field: string, text: string): Matrix<Expr> {
  const e = form.read(field, text);
  const isNested = isCall(e, 'matrix') || isCall(e, 'list');
  const rows = isNested ? e.args.map(itemsOf) : [];
  if (rows.length < 2 || rows.length > 6 || rows.some((row) => row.length !== rows.length))
    throw new FieldError(field, 'Give a square matrix, from 2 by 2 to 6 by 6, such as [1, 2; 3, 4].');
  const [stranger] = freeSymbols(e);
  if (stranger) throw new FieldError(field, `The entries must be numbers: ${stranger.name} has no value.`);
  for (const entry of rows.flat()) form.number(field, entry);
  return rows;
}

function pathsOf(family: Family, range: Range, { budget }: Context) {
  const rootsAt = (t: number) => eigenvaluesAt(family, t, budget);
  const collisions = family.singular
    .filter(({ value }) => value.im === 0)
    .map(({ exact, value: { re: t } }): Collision => {
      const eigenvalue = t === clamp(t, range) ? collided(family, rootsAt(t)).repeated : undefined;
      return { t, exact: written(exact), eigenvalue };
    });
  return {
    samples: followRoots(
      rootsAt,
      range,
      family.singular.map(({ value }) => value),
    ),
    collisions,
    polynomial: written(family.polynomial),
    discriminant: written(family.discriminant),
  };
}

/**
 * At a collision, the rounding of t splits a repeated root into a small cluster, whose centre is accurate. Its size
 * is that of the least gap, leaving out the copies of an eigenvalue that is always repeated.
 */
function collided({ factors }: Family, roots: readonly Complex[]): { roots: Complex[]; repeated: Complex } {
  const isCopy = factors.flatMap(({ coefficients, multiplicity }) =>
    Array.from({ length: (coefficients.length - 1) * multiplicity }, (_, k) => k % multiplicity > 0),
  );
  const gaps = roots.map((root, k) =>
    Math.min(
      ...roots.map((other, j) => (j === k || isCopy[j] || isCopy[k] ? Infinity : distance(root, other))),
    ),
  );
  const least = Math.min(...gaps);
  const centres = roots.map((root) => {
    const cluster = roots.filter((other) => distance(root, other) <= 10 * least);
    const mean = (part: 're' | 'im') => cluster.reduce((sum, z) => sum + z[part], 0) / cluster.length;
    return { re: mean('re'), im: mean('im') };
  });
  return { roots: centres, repeated: centres[gaps.indexOf(least)] };
}

const MARKERS = ['circle', 'square', 'diamond', 'triangle', 'nabla', 'star'] as const;

/** Each eigenvalue has its own shape as well as its own colour. */
function markerOf(k: number, x: number, y: number): Line {
  const color = paletteColor(k);
  return {
    kind: 'line',
    x: [x],
    y: [y],
    dash: 'none',
    marker: MARKERS[k],
    markerSize: 11,
    color,
    markerFill: color,
  };
}

/** Every other path is dashed, so that where the paths of a conjugate pair coincide, both show. */
function pathOf(k: number, x: readonly number[], y: readonly number[]): Line {
  return {
    kind: 'line',
    x,
    y,
    color: paletteColor(k),
    width: 2.5,
    dash: k % 2 === 0 ? 'solid' : 'dashed',
    name: `\\lambda_${k + 1}`,
  };
}

function crosses(x: readonly number[], y: readonly number[]): Line[] {
  return x.length > 0
    ? [
        {
          kind: 'line',
          x,
          y,
          dash: 'none',
          marker: 'cross',
          markerSize: 11,
          color: 'ink',
          name: 'collisions',
        },
      ]
    : [];
}

function planePicture(
  samples: readonly Sample[],
  now: readonly Complex[],
  collisions: readonly Collision[],
): Picture {
  const along = (k: number, part: 're' | 'im') => samples.map(({ roots }) => roots[k][part]);
  const met = collisions.flatMap(({ eigenvalue }) => eigenvalue ?? []);
  const [re, im] = (['re', 'im'] as const).map(
    (part) => extentOf(now.flatMap((_, k) => along(k, part))) ?? ([0, 0] as const),
  );
  const least = Math.max(re[1] - re[0], im[1] - im[0]) / 8 || 1;
  const opened = ([low, high]: Range): Range =>
    high - low < least ? [low - least, high + least] : widened([low, high], 0.1);
  const series: Series[] = [
    ...now.map((_, k) => pathOf(k, along(k, 're'), along(k, 'im'))),
    ...now.map((z, k) => markerOf(k, z.re, z.im)),
    ...crosses(
      met.map((z) => z.re),
      met.map((z) => z.im),
    ),
  ];
  const [x, y] = [
    { label: 'Re \\lambda', range: opened(re) },
    { label: 'Im \\lambda', range: opened(im) },
  ];
  return { panels: [{ kind: 'plane', grid: true, series, x, y }] };
}

function pictureAgainstT(
  samples: readonly Sample[],
  now: Sample,
  collisions: readonly Collision[],
  range: Range,
): Picture {
  const ts = samples.map(({ t }) => t);
  const series: Series[] = [
    { kind: 'rule', axis: 'x', at: now.t, color: 'gray', dash: 'dotted', width: 1 },
    ...now.roots.map((_, k) =>
      pathOf(
        k,
        ts,
        samples.map(({ roots }) => roots[k].re),
      ),
    ),
    ...now.roots.map((z, k) => markerOf(k, now.t, z.re)),
    ...crosses(
      collisions.map(({ t }) => t),
      collisions.map(({ eigenvalue }) => eigenvalue?.re ?? 0),
    ),
  ];
  return {
    panels: [
      {
        kind: 'plane',
        grid: true,
        series,
        x: { label: 't', range: widened(range, 0.03) },
        y: { label: 'Re \\lambda' },
      },
    ],
  };
}
