/** The types of values, and tests of them. */

import {
  add,
  asGaussian,
  type Expr,
  equal,
  FALSE,
  HALF,
  I,
  isCall,
  isConstant,
  isWholeNumber,
  isZero,
  mul,
  NO_ASSUMPTIONS,
  ONE,
  released,
  some,
  symbol,
  TRUE,
  truth,
  ZERO,
} from '../../expr/index.ts';
import {
  and,
  asRelation,
  decide,
  domain,
  eq,
  isCondition,
  le,
  lt,
  member,
  ne,
} from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { isPrime } from '../../number/primes.ts';
import { ANY, type Entry, entry, SOME } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { headOf, isComplexNumber } from '../interpreter/operands.ts';
import {
  asString,
  FAIL,
  keeper,
  NIL,
  NOTHING,
  sequenceOf,
  stringOf,
  subscriptsOf,
  UNKNOWN,
} from '../values/containers.ts';
import { asProcedure } from '../values/functions.ts';
import { plain } from '../values/series.ts';
import { isSet, membership } from '../values/sets.ts';
import { entriesOf, isContainer, nameOf } from './arguments.ts';

const CONTAINER_TYPES: Readonly<Record<string, string>> = {
  list: 'DOM_LIST',
  set: 'DOM_SET',
  table: 'DOM_TABLE',
  array: 'DOM_ARRAY',
  poly: 'DOM_POLY',
  matrix: 'matrix',
  piecewise: 'piecewise',
  series: 'Series::Puiseux',
  'Dom::Interval': 'Dom::Interval',
  'Dom::ImageSet': 'Dom::ImageSet',
};

function domainOf(e: Expr): string {
  if (e.kind === 'rational') return e.den === 1n ? 'DOM_INT' : 'DOM_RAT';
  if (e.kind === 'float') return 'DOM_FLOAT';
  if (isComplexNumber(e)) return 'DOM_COMPLEX';
  if (e === TRUE || e === FALSE || equal(e, UNKNOWN)) return 'DOM_BOOL';
  if (equal(e, FAIL) || equal(e, NIL)) return `DOM_${nameOf(e)}`;
  if (equal(e, NOTHING)) return 'DOM_NULL';
  if (e.kind === 'symbol' || e.kind === 'constant') return subscriptsOf(e) ? 'DOM_EXPR' : 'DOM_IDENT';
  if (asString(e) !== undefined) return 'DOM_STRING';
  if (asProcedure(e)) return 'DOM_PROC';
  return (e.kind === 'call' && !e.fn.isAbstract && CONTAINER_TYPES[e.fn.name]) || 'DOM_EXPR';
}

function typeOf(e: Expr): Expr {
  const domain = domainOf(e);
  if (domain !== 'DOM_EXPR') return symbol(domain);
  return stringOf(e.kind === 'call' && e.fn.isAbstract ? 'function' : (headOf(e) ?? ''));
}

const whole = (e: Expr) => member(e, domain('integer'));
const real = (e: Expr) => member(e, domain('real'));

/** The types that are properties of numbers, and so can also be assumed. */
export const NUMBER_TYPES: ReadonlyMap<string, (e: Expr) => Expr> = new Map(
  Object.entries({
    Complex: () => TRUE,
    Real: real,
    Rational: (e: Expr) => member(e, domain('rational')),
    Integer: whole,
    Positive: (e: Expr) => lt(ZERO, e),
    Negative: (e: Expr) => lt(e, ZERO),
    NonNegative: (e: Expr) => le(ZERO, e),
    NonZero: (e: Expr) => ne(e, ZERO),
    Zero: (e: Expr) => eq(e, ZERO),
    PosInt: (e: Expr) => and(whole(e), lt(ZERO, e)),
    NegInt: (e: Expr) => and(whole(e), lt(e, ZERO)),
    NonNegInt: (e: Expr) => and(whole(e), le(ZERO, e)),
    Even: (e: Expr) => and(whole(e), whole(mul(HALF, e))),
    Odd: (e: Expr) => and(whole(e), whole(mul(HALF, add(e, ONE)))),
    Imaginary: (e: Expr) => real(mul(I, e)),
  }).map(([name, condition]) => [`Type::${name}`, condition]),
);

const DOMAIN_TYPES: Readonly<Record<string, string>> = {
  'Dom::Real': 'Type::Real',
  'Dom::Integer': 'Type::Integer',
  'Dom::Rational': 'Type::Rational',
  'Dom::Complex': 'Type::Complex',
  'Dom::Float': 'DOM_FLOAT',
};

const OTHER_TYPES: Readonly<Record<string, (e: Expr, machine: Machine) => boolean>> = {
  'Type::AnyType': () => true,
  'Type::Numeric': (e) => asGaussian(e) !== undefined,
  'Type::Constant': (e) => isConstant(e) && isFormula(e),
  'Type::Arithmetical': isFormula,
  'Type::Prime': (e, { context }) => isWholeNumber(e) && isPrime(e.num, context.budget),
  'Type::Boolean': isCondition,
  'Type::Relation': (e) => asRelation(e) !== undefined,
  'Type::Set': isSet,
  'Type::Indeterminate': (e) => e.kind === 'symbol',
  'Type::Unknown': (e) => e.kind === 'symbol',
  'Type::Function': (e, { library }) => asProcedure(e) !== undefined || library.entries.has(nameOf(e) ?? ''),
};

function isFormula(e: Expr): boolean {
  return !isContainer(e) && !isSet(e) && !isCondition(e) && asString(e) === undefined && !asProcedure(e);
}

function hasType(e: Expr, type: Expr, machine: Machine): boolean {
  if (isCall(type, 'Type::Union') || isCall(type, 'set'))
    return type.args.some((each) => hasType(e, each, machine));
  if (isCall(type, 'Type::ListOf'))
    return isCall(e, 'list') && e.args.every((item) => hasType(item, type.args[0], machine));
  if (isSet(type)) return decide(membership(e, type), NO_ASSUMPTIONS) === true;
  const name = DOMAIN_TYPES[nameOf(type) ?? ''] ?? nameOf(type) ?? '';
  const condition = NUMBER_TYPES.get(name);
  if (condition) return asGaussian(e) !== undefined && decide(condition(e), NO_ASSUMPTIONS) === true;
  if (name.startsWith('Type::') && !OTHER_TYPES[name])
    throw new MathError(`${name} is not in Symbook's MuPAD library.`);
  return OTHER_TYPES[name]?.(e, machine) ?? (name === domainOf(e) || equal(type, typeOf(e)));
}

export const TYPES: readonly Entry[] = [
  entry('domtype(e)', 'The kind of value: DOM_INT, DOM_LIST, DOM_EXPR and so on.', ANY, (args) =>
    symbol(domainOf(sequenceOf(args))),
  ),
  entry(
    'type(e)',
    'As domtype, but for an expression the name of its operator, such as "_plus".',
    ANY,
    (args) => typeOf(sequenceOf(args)),
  ),
  entry(
    'testtype(e, T)',
    'Whether e has the type, such as DOM_INT, "_plus" or Type::PosInt.',
    2,
    ([e, type], machine) => truth(hasType(e, type, machine)),
  ),
  entry('hastype(e, T)', 'Whether any part of e has the type.', 2, ([e, type], machine) =>
    truth(some(e, (node) => hasType(node, type, machine))),
  ),
  entry('Type::Union(S, T, ...)', 'The type of what has any of the types.', SOME, (args) =>
    keeper('Type::Union', args),
  ),
  entry('Type::ListOf(T)', 'The type of lists whose entries have the type T.', 1, (args) =>
    keeper('Type::ListOf', args),
  ),
  entry('iszero(e)', 'Whether e is written as zero, or is a matrix of zeros.', 1, ([e]) =>
    truth(entriesOf(plain(e)).every(isZero)),
  ),
  entry('expr(e)', 'A series without its remainder, or a polynomial as a plain expression.', 1, ([e]) =>
    released(plain(e)),
  ),
];
