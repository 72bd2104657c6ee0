/**
 * Equations, inequalities and logic. Building one never decides it: x == x stays an equation, and
 * `decide.ts` says whether it holds. a > b is kept as b < a.
 */
import { distinct, type Expr, FALSE, isCall, type MathFunction, type Notation, TRUE } from '../expr/index.ts';
import { type Builder, define, defineUnary, type Unary } from './define.ts';

type Spellings = Readonly<Record<Notation, string>>;

function defineRelation(name: string, spellings: Spellings, latex: string): Builder {
  return define({
    name,
    arity: 2,
    precedence: 'relation',
    differentiate: (sides, x, diff) => RELATIONS[name](...sides.map((side) => diff(side, x))),
    text: ([a, b], { notation, print }) => `${print(a, 'sum')} ${spellings[notation]} ${print(b, 'sum')}`,
    latex: ([a, b], { print }) => `${print(a, 'sum')} ${latex} ${print(b, 'sum')}`,
  });
}

export const eq = defineRelation('eq', { classic: '=', current: '==', mupad: '=' }, '=');
export const ne = defineRelation('ne', { classic: '<>', current: '~=', mupad: '<>' }, '\\neq');
export const lt = defineRelation('lt', { classic: '<', current: '<', mupad: '<' }, '<');
export const le = defineRelation('le', { classic: '<=', current: '<=', mupad: '<=' }, '\\leq');
export const gt = (a: Expr, b: Expr): Expr => lt(b, a);
export const ge = (a: Expr, b: Expr): Expr => le(b, a);

const RELATIONS: Readonly<Record<string, Builder>> = { eq, ne, lt, le };

export type RelationName = 'eq' | 'ne' | 'lt' | 'le';

export function asRelation(e: Expr): { name: RelationName; left: Expr; right: Expr } | undefined {
  if (!isCall(e, 'eq') && !isCall(e, 'ne') && !isCall(e, 'lt') && !isCall(e, 'le')) return undefined;
  return { name: e.fn.name, left: e.args[0], right: e.args[1] };
}

function defineJunction(name: 'and' | 'or', neutral: Expr, symbol: string, latex: string): Builder {
  const within = name === 'and' ? 'not' : 'and';
  const junction: Builder = define({
    name,
    arity: [0, Infinity],
    precedence: name,
    exact: (args) => {
      const flat = args.flatMap((e) => (isCall(e, name) ? e.args : [e]));
      const kept = distinct(flat).filter((e) => e !== neutral);
      if (kept.includes(not(neutral))) return not(neutral);
      if (kept.length < 2) return kept[0] ?? neutral;
      return kept.length === args.length && kept.every((e, k) => e === args[k])
        ? undefined
        : junction(...kept);
    },
    text: (args, { notation, print }) =>
      args.map((e) => print(e, within)).join(` ${notation === 'current' ? symbol : name} `),
    latex: (args, { print }) => args.map((e) => print(e, within)).join(` ${latex} `),
  });
  return junction;
}

export const and = defineJunction('and', TRUE, '&', '\\land');
export const or = defineJunction('or', FALSE, '|', '\\lor');

export const not: Unary = defineUnary({
  name: 'not',
  precedence: 'not',
  exact: ([e]) => {
    if (e === TRUE || e === FALSE) return e === TRUE ? FALSE : TRUE;
    if (isCall(e, 'eq')) return ne(...e.args);
    return isCall(e, 'ne') ? eq(...e.args) : isCall(e, 'not') ? e.args[0] : undefined;
  },
  text: ([e], { notation, print }) =>
    notation === 'current' ? `~${print(e, 'atom')}` : `not ${print(e, 'relation')}`,
  latex: ([e], { print }) => `\\lnot ${print(e, 'atom')}`,
});

export const DOMAIN_NAMES = ['integer', 'rational', 'real', 'complex'] as const;
export type DomainName = (typeof DOMAIN_NAMES)[number];

function domainRecord(letter: string): MathFunction {
  return {
    name: `${letter}_`,
    arity: 0,
    text: () => `${letter}_`,
    latex: () => `\\mathbb{${letter}}`,
  };
}

const DOMAINS: Readonly<Record<DomainName, MathFunction>> = {
  integer: domainRecord('Z'),
  rational: domainRecord('Q'),
  real: domainRecord('R'),
  complex: domainRecord('C'),
};

/** The set of all numbers of a kind, as the second argument of `member`. */
export function domain(name: DomainName): Expr {
  return define(DOMAINS[name])();
}

export function asDomain(e: Expr): DomainName | undefined {
  return DOMAIN_NAMES.find((name) => e.kind === 'call' && e.fn === DOMAINS[name]);
}

export const member: Builder = define({
  name: 'in',
  arity: 2,
  precedence: 'relation',
  text: ([e, set], { notation, print }) =>
    notation === 'mupad' || !asDomain(set)
      ? `${print(e, 'sum')} in ${print(set, 'sum')}`
      : `in(${print(e)}, '${asDomain(set)}')`,
  latex: ([e, set], { print }) => `${print(e, 'sum')} \\in ${print(set)}`,
});

/** Whether e is true or false, rather than a number. */
export function isCondition(e: Expr): boolean {
  return e === TRUE || e === FALSE || (e.kind === 'call' && CONDITIONS.includes(e.fn));
}

const CONDITIONS = [eq, ne, lt, le, and, or, not, member].map(({ fn }) => fn);
