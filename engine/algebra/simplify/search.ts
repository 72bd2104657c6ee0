/**
 * The search for a simplest form. Arguments are shortened first. Then every move that applies is tried on
 * the whole, and the parts are shortened separately; this repeats while the complexity falls. Each
 * subexpression is searched once, and each move has a cap on its work, so the result is repeatable.
 */
import {
  baseOf,
  type Context,
  children,
  type Expr,
  ExprMap,
  equal,
  exponentOf,
  Flag,
  factorsOf,
  freeSymbols,
  isCall,
  looksNegative,
  mapChildren,
  ONE,
  product,
  substitute,
  sum,
  symbol,
} from '../../expr/index.ts';
import { isCondition, list, refineNode } from '../../functions/index.ts';
import { isArithmetic } from '../ring/kernels.ts';
import { complexity, simplest } from './complexity.ts';
import { shortenCondition, shortenPiecewise } from './conditions.ts';
import { isWave } from './families.ts';
import { kernelsOf, mapKernels } from './kernels.ts';
import { MOVES } from './moves.ts';
import { type Rules, within } from './rules.ts';

const LARGE_GAIN = 0.7;
/** Up to this size a move is repeated even though it will probably find the same form. */
const SMALL = 16;
const MOST_ROUNDS = 6;
/** Nothing with this complexity or less is worth a search. */
const PLAIN = 6;

export class Search {
  readonly #rules: Rules;
  readonly #known = new ExprMap<Expr>();
  readonly #workEnd: number;
  readonly #workOfMove: number;
  readonly #deadline: number;

  constructor(rules: Rules, work: number, seconds: number) {
    this.#rules = rules;
    this.#workEnd = rules.budget.work + work;
    this.#workOfMove = work / 3;
    this.#deadline = performance.now() + 1000 * seconds;
  }

  /** The best form of e found so far. */
  best(e: Expr): Expr {
    return this.#known.get(e) ?? e;
  }

  readonly shorten = (e: Expr): Expr => {
    if (e.size === 1) return e;
    const known = this.#known.get(e);
    if (known || this.#isSpent()) return known ?? e;
    this.#rules.budget.tick(10);
    this.#known.set(e, e);
    let best = e;
    const offer = (form: Expr | undefined) => {
      if (!form || (form.flags & Flag.nonFinite && !(e.flags & Flag.nonFinite))) return;
      best = simplest(best, form);
      this.#known.set(e, best);
    };
    if (e.kind === 'call' && (isCondition(e) || isCall(e, 'piecewise'))) {
      const method = isCondition(e) ? shortenCondition : shortenPiecewise;
      offer(within(this.#rules, this.#workOfMove, () => method(e, this.#rules, this.#shortenUnder)));
      return best;
    }
    const inner = isArithmetic(e) ? mapKernels(e, this.shorten) : this.#withShortArguments(e);
    offer(inner);
    for (let [round, form] = [0, inner]; round < MOST_ROUNDS; round++) {
      this.#tryMoves(form, round === 0, offer);
      // After a large gain, the parts of the new form are worth more than those of the old.
      const isLargeGain = complexity(best) < LARGE_GAIN * complexity(form);
      if (!isLargeGain && complexity(best) > PLAIN) this.#tryParts(form, offer);
      if (equal(best, form)) break;
      form = best;
    }
    if (!this.#known.has(best)) this.#known.set(best, best);
    return best;
  };

  /** Other assumptions need a search of their own, which shares what is left of this one's allowance. */
  readonly #shortenUnder = (e: Expr, { assumptions }: Context): Expr => {
    const rules = this.#rules;
    if (assumptions === rules.assumptions) return this.shorten(e);
    const seconds = (this.#deadline - performance.now()) / 1000;
    return new Search({ ...rules, assumptions }, this.#workEnd - rules.budget.work, seconds).shorten(e);
  };

  #isSpent(): boolean {
    return this.#rules.budget.work > this.#workEnd || performance.now() > this.#deadline;
  }

  #withShortArguments(e: Expr): Expr {
    return refineNode(mapChildren(e, this.shorten), this.#rules.assumptions);
  }

  #tryMoves(e: Expr, isFirst: boolean, offer: (form: Expr | undefined) => void): void {
    const kernels = kernelsOf(e);
    for (const { applies, forms, isCanonical } of MOVES) {
      if (e.size === 1 || this.#isSpent()) return;
      if (!applies(kernels, e) || (isCanonical && !isFirst && e.size > SMALL)) continue;
      this.#rules.budget.tick(3 * e.size);
      const found = within(this.#rules, this.#workOfMove, () => forms(e, this.#rules)) ?? [];
      found.forEach(offer);
      if (found.some((form) => form?.size === 1)) return;
    }
  }

  #tryParts(e: Expr, offer: (form: Expr | undefined) => void): void {
    offer(this.#withShortArguments(e));
    const branching = isArithmetic(e) ? intoBranches(e) : undefined;
    if (branching) offer(this.shorten(branching));
    if (e.kind === 'sum')
      for (const keyOf of [denominatorOf, kindsOf]) offer(this.#inGroups(e.terms, keyOf, sum));
    if (e.kind === 'product')
      offer(this.#inGroups(children(e), (factor) => list(...freeSymbols(factor)), product));
  }

  /** Shortens the terms or factors that have the same key together. */
  #inGroups(parts: readonly Expr[], keyOf: (part: Expr) => Expr, join: (parts: readonly Expr[]) => Expr) {
    const groups = new ExprMap<Expr[]>();
    for (const part of parts) {
      const key = keyOf(part);
      groups.set(key, [...(groups.get(key) ?? []), part]);
    }
    if (groups.size === 1 || groups.size === parts.length) return undefined;
    return join([...groups].map(([, group]) => this.shorten(join(group))));
  }
}

/** Arithmetic on one piecewise value, done in each branch. */
function intoBranches(e: Expr): Expr | undefined {
  const [only, other] = kernelsOf(e).filter((kernel) => isCall(kernel, 'piecewise'));
  return only && !other
    ? mapChildren(only, (part, k) => (k % 2 ? substitute(e, only, part) : part))
    : undefined;
}

function denominatorOf(term: Expr): Expr {
  return product(
    factorsOf(term).flatMap((factor) => (looksNegative(exponentOf(factor)) ? [baseOf(factor)] : [])),
  );
}

/** Names the kinds of kernel in a term, so that logarithms, waves and algebraic terms each form a group. */
function kindsOf(term: Expr): Expr {
  const calls = kernelsOf(term).filter((kernel) => kernel.kind === 'call');
  return calls.length === 0
    ? ONE
    : symbol([...new Set(calls.map((kernel) => (isWave(kernel) ? 'wave' : kernel.fn.name)))].sort().join());
}
