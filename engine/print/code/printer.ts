/**
 * Expressions as code in another language. Every number keeps its meaning there: a quotient never has two
 * integers, and a fraction too long for a double is written as the double nearest to it.
 */
import {
  add,
  type Call,
  type ConstantName,
  call,
  coefficientOf,
  div,
  type Expr,
  ExprMap,
  isCall,
  isNumber,
  isWholeNumber,
  looksNegative,
  type MathFunction,
  MINUS_ONE,
  mul,
  NAN,
  neg,
  numberToDouble,
  ONE,
  type Power,
  pow,
  reciprocal,
  released,
  type Sum,
  sub,
  TRUE,
  withoutCoefficient,
  ZERO,
} from '../../expr/index.ts';
import {
  atan,
  atanh,
  type Branch,
  branchesOf,
  fix,
  floor,
  gamma,
  isCondition,
  lt,
  piecewise,
  tan,
  tanh,
} from '../../functions/index.ts';
import { asFraction, type ShownFactor } from '../layout.ts';
import { displayedTerms } from '../order.ts';
import { atom, type Code, LEVEL, named, type Target, within } from './target.ts';

export interface CodeOptions {
  /** Gives names for temporaries, which then hold each subexpression that is used more than once. */
  readonly temporaryName?: (index: number) => string;
  /** The code for a symbol or an abstract function, where that is not its name. */
  readonly names?: ReadonlyMap<string, string>;
}

export interface Program {
  readonly temporaries: readonly (readonly [name: string, code: string])[];
  /** One for each expression. */
  readonly results: readonly string[];
  /** Sentences about whatever the language cannot express. */
  readonly warnings: readonly string[];
}

/** Equal forms, for a language that lacks the function. */
const REWRITES = new Map<string, (args: readonly Expr[], fn: MathFunction) => Expr>([
  ['cot', ([u]) => reciprocal(tan(u))],
  ['coth', ([u]) => reciprocal(tanh(u))],
  ['acot', ([u]) => atan(reciprocal(u))],
  ['acoth', ([u]) => atanh(reciprocal(u))],
  ['factorial', ([u]) => gamma(add(u, ONE))],
  ['frac', ([u]) => sub(u, fix(u))],
  ['mod', ([a, b]) => sub(a, mul(b, floor(div(a, b))))],
  ['sign', ([u]) => piecewise(lt(u, ZERO), MINUS_ONE, lt(ZERO, u), ONE, ZERO)],
  ['heaviside', ([u], fn) => piecewise(lt(u, ZERO), ZERO, lt(ZERO, u), ONE, call(fn, [ZERO]))],
]);

const VALUES: Partial<Record<ConstantName, number>> = {
  eulergamma: 0.5772156649015329,
  catalan: 0.915965594177219,
  eps: Number.EPSILON,
};

export function toCode(expressions: readonly Expr[], target: Target, options: CodeOptions = {}): Program {
  const print = (printer: CodePrinter) => expressions.map((e) => printer.code(released(e), true).text);
  // A first pass counts how often each subexpression is written.
  const counter = new CodePrinter(target, options);
  const plain = print(counter);
  if (!options.temporaryName) return { temporaries: [], results: plain, warnings: [...counter.warnings] };
  const printer = new CodePrinter(target, options, counter.repeated);
  return { results: print(printer), temporaries: printer.temporaries, warnings: [...printer.warnings] };
}

class CodePrinter {
  readonly repeated = new ExprMap<true>();
  readonly temporaries: [string, string][] = [];
  readonly warnings = new Set<string>();
  readonly #written = new ExprMap<Code>();
  readonly #target: Target;
  readonly #options: CodeOptions;
  readonly #shared?: ExprMap<true>;

  constructor(target: Target, options: CodeOptions, shared?: ExprMap<true>) {
    this.#target = target;
    this.#options = options;
    this.#shared = shared;
  }

  /** `mayBeWhole` says that an integer in this place would behave as the same real number does. */
  code(e: Expr, mayBeWhole = false): Code {
    if (e.size === 1) return this.#build(e, mayBeWhole);
    const known = this.#written.get(e);
    if (known) {
      // A temporary is a real number, so it cannot hold a condition or a list.
      if (!isCondition(e) && !isCall(e, 'list')) this.repeated.set(e, true);
      return known;
    }
    let code = this.#build(e, mayBeWhole);
    const name = this.#shared?.has(e) && this.#options.temporaryName?.(this.temporaries.length);
    if (name) {
      this.temporaries.push([name, code.text]);
      code = atom(name);
    }
    this.#written.set(e, code);
    return code;
  }

  #build(e: Expr, mayBeWhole: boolean): Code {
    if (e.kind === 'sum') return this.#sum(e);
    if (looksNegative(e))
      return { text: `-${within(LEVEL.product, this.code(neg(e), mayBeWhole))}`, level: LEVEL.sum };
    if (e.kind === 'symbol') return atom(this.#options.names?.get(e.name) ?? e.name);
    if (e.kind === 'constant') return this.#constant(e.name);
    if (e.kind === 'call') return this.#call(e);
    if (e.kind === 'float' || isWholeNumber(e))
      return this.#number(numberToDouble(e), mayBeWhole && e.kind !== 'float');
    return e.kind === 'power' && asFraction(e).below.length === 0 ? this.#power(e) : this.#fraction(e);
  }

  #number(x: number, mayBeWhole: boolean): Code {
    const { whole, real, constants, name } = this.#target;
    if (Number.isFinite(x)) return atom((mayBeWhole ? whole?.(x) : undefined) ?? real(x));
    this.warnings.add(`A number is too large for a double, and is infinite in the ${name} code.`);
    return atom(constants.Inf);
  }

  #constant(name: ConstantName): Code {
    if (name === 'eulergamma' || name === 'catalan' || name === 'eps')
      return this.#number(VALUES[name] ?? NaN, false);
    return atom(this.#target.constants[name]);
  }

  #sum(e: Sum): Code {
    const signed = (term: Expr, k: number) =>
      looksNegative(term)
        ? `-${within(LEVEL.product, this.code(neg(term), true))}`
        : (k ? '+' : '') + within(LEVEL.product, this.code(term, true));
    return { text: displayedTerms(e).map(signed).join(''), level: LEVEL.sum };
  }

  #power(e: Power): Code {
    return this.#target.power(this.code(e.base), this.code(e.exponent, true), e);
  }

  /** The numerator's number comes last, as in x*y*3. */
  #fraction(e: Expr): Code {
    const { times, over } = this.#target;
    const coefficient = coefficientOf(e);
    const isLong =
      coefficient.kind === 'rational' &&
      ![coefficient.num, coefficient.den].every((n) => Number.isSafeInteger(Number(n)));
    const { above, below } = asFraction(isLong ? withoutCoefficient(e) : e);
    const side = (factors: readonly ShownFactor[], mayBeWhole: boolean) => {
      const parts = factors.map(({ base, exponent }) => pow(base, exponent));
      const ordered = [...parts.filter((part) => !isNumber(part)), ...parts.filter(isNumber)];
      return ordered.map((part) => this.code(part, mayBeWhole && parts.length > 1));
    };
    const top = [...side(above, true), ...(isLong ? [this.#number(numberToDouble(coefficient), false)] : [])];
    const joined = (codes: readonly Code[]): Code =>
      codes.length === 1
        ? codes[0]
        : { text: codes.map((code) => within(LEVEL.power, code)).join(times), level: LEVEL.product };
    const numerator = top.length ? joined(top) : this.code(ONE);
    if (below.length === 0) return numerator;
    return {
      text: within(LEVEL.power, numerator) + over + within(LEVEL.power, joined(side(below, false))),
      level: LEVEL.product,
    };
  }

  #call(e: Call): Code {
    const { fn, args } = e;
    if (isCall(e, 'piecewise')) {
      const choose = (rest: Code, { condition, value }: Branch) =>
        condition === TRUE
          ? this.code(value)
          : this.#target.choose(this.code(condition), this.code(value), rest);
      return branchesOf(args).reduceRight(choose, this.code(NAN));
    }
    const ownName = fn.isAbstract ? this.#options.names?.get(fn.name) : undefined;
    const isKnown = !fn.isAbstract && !fn.derivativeOf && !fn.binds;
    const writer = ownName ? named(ownName) : isKnown ? this.#target.call(fn.name) : undefined;
    const rewritten = writer || !isKnown ? undefined : REWRITES.get(fn.name)?.(args, fn);
    if (rewritten) return this.code(rewritten);
    const name = fn.name.replace(/\W+/g, '_');
    if (!writer)
      this.warnings.add(`${this.#target.name} has no function ${name}: the code needs one from you.`);
    return (writer ?? named(name))(args.map((arg) => this.code(arg)));
  }
}
