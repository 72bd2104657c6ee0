/** What the table of Maple's names needs beyond MuPAD's own library. None of these is listed in its index. */

import { type Expr, freeSymbols, isCall, symbol } from '../../expr/index.ts';
import { assuming, member } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { derivativeCall, usesIn } from '../../ode/index.ts';
import { typesetName } from '../../print/index.ts';
import { solve } from '../../solve/index.ts';
import { rounded } from '../interpreter/display.ts';
import { type Entry, entry, heldEntry } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { operandsOf } from '../interpreter/operands.ts';
import { countIn, entriesOf, isContainer, nameOf, variableIn } from '../library/arguments.ts';
import { spelledOut } from '../library/assumptions.ts';
import { floated } from '../library/functions.ts';
import { problemOf, statementsIn } from '../library/solve.ts';
import type { Node } from '../syntax/tree.ts';
import { equationOf, listOf, sequenceOf, sidesOf, stringOf } from '../values/containers.ts';
import { setOf } from '../values/sets.ts';

const WORDS: Readonly<Record<string, string>> = {
  integer: 'Type::Integer',
  posint: 'Type::PosInt',
  nonnegint: 'Type::NonNegInt',
  rational: 'Type::Rational',
  numeric: 'Type::Numeric',
  real: 'Type::Real',
  complex: 'Type::Complex',
  positive: 'Type::Positive',
  negative: 'Type::Negative',
  nonnegative: 'Type::NonNegative',
  even: 'Type::Even',
  odd: 'Type::Odd',
  prime: 'Type::Prime',
  constant: 'Type::Constant',
  float: 'DOM_FLOAT',
  list: 'DOM_LIST',
  set: 'DOM_SET',
  string: 'DOM_STRING',
  name: 'DOM_IDENT',
  symbol: 'DOM_IDENT',
  procedure: 'DOM_PROC',
  trig: 'sincos',
  recursive: 'id',
  distributed: 'id',
  READ: 'Read',
  WRITE: 'Write',
};
const OPERATOR_TYPES: Readonly<Record<string, string>> = {
  '+': '_plus',
  '*': '_mult',
  '^': '_power',
  '=': '_equal',
};

function wordFor([e]: readonly Expr[]): Expr {
  const name = nameOf(e) ?? '';
  return Object.hasOwn(OPERATOR_TYPES, name)
    ? stringOf(OPERATOR_TYPES[name])
    : Object.hasOwn(WORDS, name)
      ? symbol(WORDS[name])
      : e;
}

/** A short or Greek name is the reader's own unknown function, as y is in y(x). A longer one would be Maple's. */
function knownFunction([node]: readonly Node[], machine: Machine): Expr {
  const f = machine.evaluate(node);
  const name = nameOf(f);
  const isOwn =
    name === undefined || /^[A-Za-z]{1,2}\d*(_\w*)?$/.test(name) || typesetName(name).startsWith(`\\${name}`);
  if (isOwn || machine.library.entries.has(name)) return f;
  throw new MathError(
    `Maple's ${name} is not available. Symbook has no Maple engine, and runs only those functions that match its own.`,
  );
}

function converted([e, form, ...more]: readonly Expr[], machine: Machine): Expr {
  const name = nameOf(form) ?? '';
  if (name === 'list' || name === 'set') return (name === 'list' ? listOf : setOf)(operandsOf(e));
  const direct = new Map(
    Object.entries({
      parfrac: 'partfrac',
      polynom: 'expr',
      string: 'expr2text',
      rational: 'numeric::rationalize',
      float: 'float',
    }),
  ).get(name);
  if (direct) return machine.call(direct, [e, ...more]);
  if (name === '+' || name === '*') return machine.call(OPERATOR_TYPES[name], operandsOf(e));
  return machine.call('rewrite', [e, name === 'GAMMA' ? symbol('gamma') : wordFor([form])]);
}

function simplifiedBy([e, how]: readonly Expr[], machine: Machine): Expr {
  const [key, property] = sidesOf(how) ?? [];
  if (nameOf(key) !== 'assume')
    return machine.call(
      'simplify',
      nameOf(how) === 'symbolic' ? [e, symbol('IgnoreAnalyticConstraints')] : [e],
    );
  const condition = spelledOut(member(listOf(freeSymbols(e)), wordFor([property])));
  return machine.withAssumptions(assuming(machine.assumptions, condition), () =>
    machine.call('simplify', [e]),
  );
}

/** Maple gives a sequence of generic solutions, and for a periodic equation only the principal ones. */
function mapleSolutions([given, wanted]: readonly Expr[], machine: Machine): Expr {
  const unknowns = (wanted ? entriesOf(wanted) : freeSymbols(given)).map((x) => variableIn(x));
  const problem = problemOf(statementsIn(given, machine), unknowns);
  if (problem.equations.length === 0) return machine.call('solve', [given, wanted ?? unknowns[0]]);
  const points = solve(problem, machine.context)?.points;
  if (!points) machine.context.warn('No solution was found, which does not show that there is none.');
  const isSystem = unknowns.length > 1 || isContainer(wanted ?? given);
  return sequenceOf(
    (points ?? []).map((point) =>
      isSystem ? setOf(unknowns.map((x, k) => equationOf(x, point[k]))) : point[0],
    ),
  );
}

/** Maple writes each solution of a differential equation as y(x) = ... */
function asFunctions([solutions, unknown]: readonly Expr[]): Expr {
  if (!isCall(solutions, 'set')) return solutions;
  return sequenceOf(
    solutions.args.map((e) => (isCall(e, 'list') ? setOf(e.args) : equationOf(entriesOf(unknown)[0], e))),
  );
}

function solvedForFunctions([e]: readonly Expr[], machine: Machine): Expr {
  const derivatives = usesIn([e]).filter(({ order, at }) => order > 0 && at.kind === 'symbol');
  const unknowns = setOf(derivatives.map(({ name, at }) => derivativeCall(name, 0, at)));
  return asFunctions([machine.call('ode::solve', [e, unknowns]), unknowns]);
}

function withDigits([count, body]: readonly Node[], machine: Machine): Expr {
  const { digits } = machine;
  machine.digits = countIn(machine.evaluate(count), 'The number of digits', 1);
  try {
    return rounded(floated(machine.evaluate(body), machine), machine.digits);
  } finally {
    machine.digits = digits;
  }
}

export const MAPLE_HELPERS: readonly Entry[] = [
  heldEntry('_mapleFunction(f)', 'f, if it is a function that can be called.', 1, knownFunction),
  entry('_mapleType(word)', "MuPAD's word for one of Maple's types or options.", 1, wordFor),
  entry('_mapleConvert(e, form)', "Maple's convert.", [2, 3], converted),
  entry('_mapleSimplify(e, how)', "Maple's simplify with an option.", 2, simplifiedBy),
  entry('_mapleSolve(equations, unknowns)', "Maple's solve.", [1, 2], mapleSolutions),
  entry('_mapleFunctions(solutions, y(x))', "Solutions as Maple's dsolve writes them.", 2, asFunctions),
  entry('_mapleDsolve(equations)', "Maple's dsolve, without the unknowns.", 1, solvedForFunctions),
  heldEntry('_withDigits(n, e)', 'e as a float of n digits.', 2, withDigits),
];
