/** The functions behind the operators: a + b is _plus(a, b). */

import {
  add,
  call,
  div,
  type Expr,
  equal,
  Flag,
  integer,
  isCall,
  isNumber,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mul,
  ONE,
  sub,
  symbol,
  truth,
} from '../../expr/index.ts';
import { abs, and, decide, le, lt, member, mod, ne, or } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { absolute, gcd, modulo } from '../../number/integer.ts';
import { checkLimit } from '../../number/limits.ts';
import { invertModulo } from '../../number/residues.ts';
import { brief } from '../interpreter/display.ts';
import { ANY, type Entry, entry, heldEntry, type Run, SOME } from '../interpreter/entry.ts';
import { held, valueOfName } from '../interpreter/evaluate.ts';
import { indexed } from '../interpreter/indexing.ts';
import type { Machine } from '../interpreter/machine.ts';
import { mapOperands, operandsOf } from '../interpreter/operands.ts';
import { negation } from '../interpreter/truth.ts';
import { isOperation, type Node } from '../syntax/tree.ts';
import {
  asString,
  equationOf,
  listOf,
  NOTHING,
  rangeOf,
  sequenceOf,
  spread,
  stringOf,
} from '../values/containers.ts';
import { compositionOf, procedureValue } from '../values/functions.ts';
import { plain } from '../values/series.ts';
import { difference, EMPTY_SET, intersection, membership, setOf, union } from '../values/sets.ts';
import { countIn, isContainer, listIn, nameOf, realIn, variableIn, wrong } from './arguments.ts';
import { plus, power, times } from './arithmetic.ts';

function concatenation(parts: readonly Expr[], machine: Machine): Expr {
  const [first] = parts;
  if (!first) return NOTHING;
  if (isCall(first, 'list'))
    return listOf(
      parts.map((part) => listIn(part, 'What is joined to a list')).reduce((a, b) => a.concat(b)),
    );
  if (isCall(first, 'matrix')) return machine.call('linalg::concatMatrix', parts);
  const pieces = parts.map((part) => {
    const piece = asString(part) ?? nameOf(part) ?? (isWholeNumber(part) ? `${part.num}` : undefined);
    if (piece === undefined || isNumber(first))
      throw new MathError(
        `The point joins strings, names, lists and matrices, and cannot join ${brief(piece ? first : part)}. For a product, write *.`,
      );
    return piece;
  });
  return first.kind === 'symbol' ? valueOfName(pieces.join(''), machine) : stringOf(pieces.join(''));
}

/** f $ k = a..b, f $ k in list, and f $ n. */
function generated([body, range, stepNode]: readonly Node[], machine: Machine): Expr {
  const isBound = isOperation(range, '_equal') || isOperation(range, '_in');
  if (!isBound) {
    const count = countIn(machine.evaluate(range), 'The count after $', -Infinity);
    checkLimit('symbolicEntries', count);
    return sequenceOf(Array.from({ length: count }, () => machine.evaluate(body)));
  }
  const [variable, domainNode] = range.args;
  if (variable.kind !== 'name') throw new MathError('After $ comes a name and its range, as in k = 1..5.');
  const over = machine.evaluate(domainNode);
  const step = stepNode ? machine.evaluate(stepNode) : ONE;
  const values = isCall(over, '_range')
    ? stepsThrough(over.args[0], over.args[1], step, machine)
    : range.name === '_in'
      ? operandsOf(over)
      : [over];
  return sequenceOf(
    values.map((value) => machine.withValue(variable.text, value, () => machine.evaluate(body))),
  );
}

function stepsThrough(from: Expr, to: Expr, step: Expr, machine: Machine): Expr[] {
  if (isZero(step)) throw new MathError('The step must not be zero.');
  // The allowance lets 0..1 step 0.1 reach its end in spite of rounding.
  const count = Math.floor(realIn(div(sub(to, from), step), machine, 'The length of the range') + 1e-12) + 1;
  checkLimit('symbolicEntries', count);
  return Array.from({ length: count }, (_, k) => add(from, mul(integer(k), step)));
}

function remainder(e: Expr, modulus: Expr, machine: Machine): Expr {
  if (isZero(modulus)) throw new MathError('Division by zero.');
  if (isContainer(e)) return mapOperands(e, (part) => remainder(part, modulus, machine), machine);
  if (e.kind === 'rational' && e.den > 1n && isWholeNumber(modulus)) {
    if (gcd(e.den, modulus.num) !== 1n) throw new MathError(`${e.den} has no inverse modulo ${modulus.num}.`);
    return integer(modulo(e.num * invertModulo(e.den, absolute(modulus.num)), absolute(modulus.num)));
  }
  return mod(e, isNumber(modulus) ? abs(modulus) : modulus);
}

function iterated([f, times]: readonly Expr[]): Expr {
  const count = countIn(times, 'The count after @@');
  checkLimit('symbolicEntries', count);
  return count === 0 ? symbol('id') : compositionOf(new Array<Expr>(count).fill(f));
}

function setLiteral(items: readonly Expr[]): Expr {
  return items.length === 1 && isCall(items[0], 'Dom::ImageSet') ? items[0] : setOf(items);
}

function isSubset([a, b]: readonly Expr[]): Expr {
  if (!isCall(a, 'set')) throw wrong('The left side of subset', 'a finite set', a);
  return isCall(b, 'set')
    ? truth(equal(difference(a, b), EMPTY_SET))
    : and(...a.args.map((point) => membership(point, b)));
}

/** x in S stays as it is written until it is decided, or solved. */
function isMember([point, set]: readonly Expr[], machine: Machine): Expr {
  const verdict =
    point.flags & Flag.symbol && !(isCall(set, 'set') && set.args.some((e) => equal(e, point)))
      ? undefined
      : decide(membership(point, set), machine.assumptions);
  return verdict === undefined ? member(point, set) : truth(verdict);
}

const relation =
  (build: (a: Expr, b: Expr) => Expr): Run =>
  ([a, b]) =>
    build(a, b);
const exclusive = (a: Expr, b: Expr) => or(and(a, negation(b)), and(negation(a), b));

export const OPERATORS: readonly Entry[] = [
  entry('_plus(a, b, ...)', 'The sum a + b.', ANY, plus),
  entry('_subtract(a, b)', 'The difference a - b.', 2, ([a, b], machine) =>
    plus([a, times([MINUS_ONE, b], machine)], machine),
  ),
  entry('_negate(a)', 'The negative -a.', 1, ([a], machine) => times([MINUS_ONE, a], machine)),
  entry('_mult(a, b, ...)', 'The product a*b.', ANY, times),
  entry('_divide(a, b)', 'The quotient a/b.', 2, ([a, b], machine) =>
    times([a, power(b, MINUS_ONE, machine)], machine),
  ),
  entry('_invert(a)', 'The reciprocal 1/a.', 1, ([a], machine) => power(a, MINUS_ONE, machine)),
  entry('_power(a, b)', 'The power a^b.', 2, ([a, b], machine) => power(a, b, machine)),
  entry('_mod(a, m)', 'The remainder a mod m, which is never negative.', 2, ([a, m], machine) =>
    remainder(a, m, machine),
  ),
  entry('_div(a, m)', 'The whole quotient a div m.', 2, ([a, m], machine) =>
    div(sub(a, remainder(a, m, machine)), m),
  ),
  entry('_equal(a, b)', 'The equation a = b.', 2, relation(equationOf)),
  entry('_unequal(a, b)', 'The condition a <> b.', 2, relation(ne)),
  entry('_less(a, b)', 'The inequality a < b, or b > a.', 2, relation(lt)),
  entry('_leequal(a, b)', 'The inequality a <= b, or b >= a.', 2, relation(le)),
  entry('_and(p, q, ...)', 'p and q.', ANY, (args) => call(and.fn, args)),
  entry('_or(p, q, ...)', 'p or q.', ANY, (args) => call(or.fn, args)),
  entry('_not(p)', 'not p.', 1, ([p]) => negation(p)),
  entry('_xor(p, q)', 'p xor q: exactly one of them.', 2, relation(exclusive)),
  entry('_implies(p, q)', 'p ==> q.', 2, ([p, q]) => or(negation(p), q)),
  entry('_equiv(p, q)', 'p <=> q.', 2, ([p, q]) => or(and(p, q), and(negation(p), negation(q)))),
  entry('_in(x, S)', 'The condition x in S.', 2, isMember),
  entry('_subset(A, B)', 'The condition A subset B.', 2, isSubset),
  entry('_union(A, B, ...)', 'The set A union B.', ANY, union),
  entry('_intersect(A, B, ...)', 'The set A intersect B.', SOME, (sets) =>
    sets.reduce((a, b) => intersection(a, b)),
  ),
  entry('_minus(A, B)', 'The set A minus B.', 2, relation(difference)),
  entry('_range(a, b)', 'The range a..b.', 2, relation(rangeOf)),
  entry('_exprseq(a, b, ...)', 'The sequence a, b.', ANY, sequenceOf),
  entry('DOM_LIST(a, b, ...)', 'The list [a, b].', ANY, listOf),
  entry('DOM_SET(a, b, ...)', 'The set {a, b}.', ANY, setLiteral),
  entry('_index(L, k)', 'The entry L[k].', SOME, ([container, ...indices]) => indexed(container, indices)),
  entry('_concat(a, b, ...)', 'a . b joins strings, names, lists or matrices.', ANY, concatenation),
  entry('_fconcat(f, g, ...)', 'The composition f@g.', SOME, compositionOf),
  entry('_fnest(f, n)', 'f@@n applies f n times.', 2, iterated),
  heldEntry('_seqgen(f, k = a..b)', 'The sequence f $ k = a..b, with an optional step.', [2, 3], generated),
  heldEntry(
    '_evaluatedArrow(x, f)',
    'x --> f makes a function of the present value of f.',
    2,
    ([names, body], machine) => unapplied(machine.evaluate(body), spread(held(names, machine)), machine),
  ),
];

export function unapplied(value: Expr, parameters: readonly Expr[], machine: Machine): Expr {
  const formula = { parameters: parameters.map((x) => variableIn(x, 'Each parameter')), value: plain(value) };
  return procedureValue({ serial: machine.nextSerial(), formula });
}
