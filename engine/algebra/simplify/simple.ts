/** The attempts of `simple`: many named transformations, each applied by itself. */
import { type Context, defaultVariable, type Expr, Flag } from '../../expr/index.ts';
import { collect } from '../collect.ts';
import { factorList, fromFactorList } from '../factor.ts';
import { normal } from '../normal.ts';
import { type CombineTarget, combine } from './combine.ts';
import { expandWithIdentities } from './identities.ts';
import { denest } from './radicals.ts';
import { type RewriteTarget, rewrite } from './rewrite.ts';
import { within } from './rules.ts';
import { simplify } from './simplify.ts';

export interface Attempt {
  readonly name: string;
  readonly entries: readonly Expr[];
}

type Method = readonly [name: string, change: (e: Expr, context: Context) => Expr];

const WORK_ON_ONE = 200_000;

const combining = (target: CombineTarget, name = `combine(${target})`): Method => [
  name,
  (e, context) => combine(e, target, context),
];
const rewriting = (target: RewriteTarget): Method => [
  `rewrite(${target})`,
  (e, context) => rewrite(e, target, context),
];

/** In order of preference. A method that takes too long on an entry leaves it as it is. */
export function attemptsOn(entries: readonly Expr[], context: Context): Attempt[] {
  const x = defaultVariable(entries);
  const methods: readonly Method[] = [
    ['radsimp', (e) => (e.flags & Flag.symbol ? denest(e, context) : normal(denest(e, context), context))],
    combining('sincos'),
    combining('sinhcosh'),
    combining('log', 'combine(ln)'),
    ['factor', (e) => fromFactorList(factorList(e, context))],
    ['expand', expandWithIdentities],
    combining('power', 'combine'),
    ...(['exp', 'sincos', 'sinhcosh', 'tan'] as const).map(rewriting),
    [`collect(${x.name})`, (e) => collect(e, [x], context)],
  ];
  return [
    { name: 'simplify', entries: entries.map((e) => simplify(e, context)) },
    ...methods.map(([name, change]) => ({
      name,
      entries: entries.map((e) => within(context, WORK_ON_ONE, () => change(e, context)) ?? e),
    })),
  ];
}
