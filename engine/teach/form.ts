/** Reads a calculator's fields, and keeps track of how each was read and which one a fault belongs to. */
import { toComplex } from '../evaluate/index.ts';
import { type Context, type Expr, freeSymbols, type SymbolExpr, symbol } from '../expr/index.ts';
import { itemsOf } from '../functions/index.ts';
import { LimitError, MathError } from '../number/errors.ts';
import type { Complex } from '../number/types.ts';
import type { Range } from '../plot/figure.ts';
import { type LenientReading, readLeniently, type Written, written } from './lenient.ts';

export interface Problem {
  readonly field?: string;
  readonly message: string;
}

/** A `value`, a `problem` or both, with the fields that were read on the way. */
export interface Outcome<Value> {
  readonly value?: Value;
  readonly problem?: Problem;
  readonly readings: Readonly<Record<string, Written>>;
}

export interface Interval {
  readonly ends: readonly [Expr, Expr];
  readonly range: Range;
}

/** An error that is shown beside a field. */
export class FieldError extends MathError {
  readonly field: string;

  constructor(field: string, message: string) {
    super(message);
    this.field = field;
  }
}

const MOST_REMEMBERED = 100;
const NOT_VALUES = new Set(['list', 'matrix', 'eq', 'lt', 'le', 'gt', 'ge']);

export class Form {
  readonly context: Context;
  readonly #reading: LenientReading;
  readonly #readings: Record<string, Written> = {};
  readonly #memory: Map<string, unknown>;
  #remark?: Problem;

  /** `memory` outlives the form, so that moving a slider does not repeat the work that does not depend on it. */
  constructor(reading: LenientReading, memory = new Map<string, unknown>()) {
    this.#memory = memory;
    this.context = reading.context;
    this.#reading = reading;
  }

  /** Does the work, and turns an error that is meant for the reader into data. */
  outcomeOf<Value>(work: (form: Form) => Value): Outcome<Value> {
    try {
      return { value: work(this), problem: this.#remark, readings: this.#readings };
    } catch (error) {
      if (!(error instanceof MathError || error instanceof LimitError)) throw error;
      const field = error instanceof FieldError ? error.field : undefined;
      return { problem: { field, message: error.message }, readings: this.#readings };
    }
  }

  /** Notes a problem that does not stop the work. */
  remark(field: string, message: string): void {
    this.#remark ??= { field, message };
  }

  knows(key: readonly string[]): boolean {
    return this.#memory.has(JSON.stringify(key));
  }

  /** The result of the work, which must depend on the key alone. The least recently used are forgotten. */
  remember<Value>(key: readonly string[], work: () => Value): Value {
    const name = JSON.stringify(key);
    const value = this.#memory.has(name) ? (this.#memory.get(name) as Value) : work();
    this.#memory.delete(name);
    this.#memory.set(name, value);
    if (this.#memory.size > MOST_REMEMBERED) this.#memory.delete([...this.#memory.keys()][0]);
    return value;
  }

  /** Lays any fault in the work at the door of this field. */
  blaming<Value>(field: string, work: () => Value): Value {
    try {
      return work();
    } catch (error) {
      const isUnclaimed =
        (error instanceof MathError || error instanceof LimitError) && !(error instanceof FieldError);
      throw isUnclaimed ? new FieldError(field, error.message) : error;
    }
  }

  read(field: string, text: string): Expr {
    const e = this.blaming(field, () => readLeniently(text, this.#reading));
    this.#readings[field] = written(e);
    return e;
  }

  /** One value: no list and no equation. */
  value(field: string, text: string): Expr {
    const e = this.read(field, text);
    if (e.kind === 'call' && NOT_VALUES.has(e.fn.name))
      throw new FieldError(field, 'Give one formula, with no commas and no equals sign.');
    return e;
  }

  /** A function of one variable, whatever its name. */
  function(field: string, text: string): { f: Expr; x: SymbolExpr } {
    const f = this.value(field, text);
    const [x = symbol('x'), ...others] = freeSymbols(f);
    if (others.length === 0) return { f, x };
    const names = [x, ...others].map(({ name }) => name).join(', ');
    throw new FieldError(field, `Use one variable. This formula has ${others.length + 1}: ${names}.`);
  }

  /** The value of a part of a field that must be a finite number. */
  number(field: string, e: Expr): Complex {
    const isNumeric = freeSymbols(e).length === 0 && !(e.kind === 'call' && NOT_VALUES.has(e.fn.name));
    const value = isNumeric ? this.blaming(field, () => toComplex(e, this.context)) : undefined;
    if (value && Number.isFinite(value.re + value.im)) return value;
    throw new FieldError(field, `${written(e).text} is not a finite number.`);
  }

  real(field: string, e: Expr): number {
    const { re, im } = this.number(field, e);
    if (im === 0) return re;
    throw new FieldError(field, `${written(e).text} is not a real number.`);
  }

  wholeNumber(field: string, text: string, [least, most]: Range): number {
    const n = /^\s*\d+\s*$/.test(text) ? Number(text) : NaN;
    if (n >= least && n <= most) return n;
    throw new FieldError(field, `Give a whole number from ${least} to ${most}.`);
  }

  /** Pairs of ends, such as `[0, 1, -pi, pi]`: at least one pair, and at most `most`. */
  intervals(field: string, text: string, most = 1): Interval[] {
    const items = itemsOf(this.read(field, text));
    if (items.length === 0 || items.length % 2 !== 0 || items.length > 2 * most)
      throw new FieldError(
        field,
        `Give the two ends${most > 1 ? ' (or two for each variable)' : ''}, as in [0, pi].`,
      );
    return Array.from({ length: items.length / 2 }, (_, k) => {
      const ends = [items[2 * k], items[2 * k + 1]] as const;
      const [low, high] = ends.map((end) => this.real(field, end));
      if (low > high) throw new FieldError(field, 'The ends are reversed: put the smaller one first.');
      if (low === high) throw new FieldError(field, 'The interval is empty: its two ends are the same.');
      if (!Number.isFinite(high - low)) throw new FieldError(field, 'The interval is too wide to draw.');
      return { ends, range: [low, high] };
    });
  }
}
