/** Expressions as LaTeX. */
import {
  type Call,
  type ConstantName,
  type Expr,
  isOne,
  isWholeNumber,
  looksNegative,
  type Notation,
  type Precedence,
  type Printer,
  type Sum,
} from '../expr/index.ts';
import { escapeLatex, plainName, typesetName } from './latex-names.ts';
import {
  arithmeticPrecedence,
  asFraction,
  bindsLooser,
  floatParts,
  type ShownFactor,
  withSignAbsorbed,
} from './layout.ts';
import { displayedTerms } from './order.ts';

export interface LatexOptions {
  readonly notation?: Notation;
  /** `plain` leaves names as they are spelt, as the `latex` function does. The default is `typeset`. */
  readonly names?: 'typeset' | 'plain';
}

const CONSTANTS: Readonly<Record<ConstantName, string>> = {
  pi: '\\pi',
  eulergamma: '\\gamma',
  catalan: '\\mathrm{catalan}',
  eps: '\\mathrm{eps}',
  i: '\\mathrm{i}',
  Inf: '\\infty',
  NaN: '\\mathrm{NaN}',
  true: '\\mathrm{true}',
  false: '\\mathrm{false}',
};

/** The functions whose positive whole powers are written on the name, as in sin^2(x). */
const POWER_ON_NAME = /^\\(sin|cos|tan|cot)h?$/;
/** Roots of a higher degree are written as powers. */
const HIGHEST_RADICAL = 9n;

const bracketed = (latex: string) => `\\left(${latex}\\right)`;

export function toLatex(e: Expr, { notation = 'classic', names = 'typeset' }: LatexOptions = {}): string {
  return new LatexPrinter(notation, names === 'plain' ? plainName : typesetName).print(e);
}

class LatexPrinter implements Printer {
  readonly notation: Notation;
  readonly #name: (name: string) => string;

  constructor(notation: Notation, name: (name: string) => string) {
    this.notation = notation;
    this.#name = name;
  }

  readonly print = (given: Expr, within?: Precedence): string => {
    const e = withSignAbsorbed(given);
    if (e.kind === 'call') return this.#call(e, within);
    const latex = this.#arithmetic(e);
    const isScientific = e.kind === 'float' && floatParts(e).exponent !== undefined && within === 'atom';
    return isScientific || bindsLooser(arithmeticPrecedence(e), within) ? bracketed(latex) : latex;
  };

  #arithmetic(e: Exclude<Expr, Call>): string {
    if (e.kind === 'symbol') return this.#name(e.name);
    if (e.kind === 'constant') return CONSTANTS[e.name];
    if (e.kind === 'sum') return this.#sum(e);
    if (isWholeNumber(e)) return `${e.num}`;
    if (e.kind !== 'float') return (looksNegative(e) ? '-' : '') + this.#magnitude(e);
    const { mantissa, exponent } = floatParts(e);
    return exponent === undefined ? mantissa : `${mantissa} \\cdot 10^{${exponent}}`;
  }

  #sum(e: Sum): string {
    const signed = (term: Expr, k: number) =>
      (looksNegative(term) ? '- ' : k ? '+ ' : '') + this.#magnitude(term);
    return displayedTerms(e).map(signed).join(' ');
  }

  /** A term without its sign. */
  #magnitude(term: Expr): string {
    const { above, below } = asFraction(term);
    if (below.length === 0) return this.#factors(above);
    const side = (factors: readonly ShownFactor[]) =>
      factors.length === 1 && isOne(factors[0].exponent)
        ? this.print(factors[0].base)
        : this.#factors(factors);
    return `\\frac{${side(above)}}{${side(below)}}`;
  }

  #factors(factors: readonly ShownFactor[]): string {
    const printed = factors.map((factor) => this.#factor(factor));
    const joined = printed.map(
      (latex, k) => (k === 0 ? '' : /^\d/.test(latex) ? ' \\cdot ' : '\\, ') + latex,
    );
    return joined.join('') || '1';
  }

  #factor({ base, exponent }: ShownFactor): string {
    if (isOne(exponent)) return this.print(base, 'power');
    if (exponent.kind === 'rational' && exponent.num === 1n && exponent.den <= HIGHEST_RADICAL) {
      return `\\sqrt${exponent.den === 2n ? '' : `[${exponent.den}]`}{${this.print(base)}}`;
    }
    const raised =
      exponent.kind === 'rational' && exponent.den > 1n
        ? `${exponent.num}/${exponent.den}`
        : this.print(exponent);
    const script = raised.length === 1 ? `^${raised}` : `^{${raised}}`;
    if (
      base.kind === 'call' &&
      isWholeNumber(exponent) &&
      typeof base.fn.latex === 'string' &&
      POWER_ON_NAME.test(base.fn.latex)
    ) {
      return `${base.fn.latex}${script}${this.#arguments(base)}`;
    }
    return this.print(base, 'atom') + script;
  }

  #arguments({ args }: Call): string {
    return bracketed(args.map((arg) => this.print(arg)).join(', '));
  }

  #call(e: Call, within: Precedence | undefined): string {
    const { latex, name, isAbstract, precedence = 'atom' } = e.fn;
    if (typeof latex === 'string') return latex + this.#arguments(e);
    const own = latex?.(e.args, this);
    if (own !== undefined) return bindsLooser(precedence, within) ? bracketed(own) : own;
    return (isAbstract ? this.#name(name) : `\\operatorname{${escapeLatex(name)}}`) + this.#arguments(e);
  }
}
