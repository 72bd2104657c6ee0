/** Expressions as one line of text, which reads back as the same value. */
import {
  type Call,
  type ConstantName,
  type Expr,
  Flag,
  I,
  isNumber,
  isOne,
  looksNegative,
  type Notation,
  type Precedence,
  type Printer,
  type Sum,
  some,
} from '../expr/index.ts';
import {
  arithmeticPrecedence,
  asFraction,
  bindsLooser,
  floatParts,
  type ShownFactor,
  withSignAbsorbed,
} from './layout.ts';
import { displayedTerms } from './order.ts';

export interface TextOptions {
  /** `classic` by default. */
  readonly notation?: Notation;
}

const MUPAD_CONSTANTS: Readonly<Record<ConstantName, string>> = {
  pi: 'PI',
  eulergamma: 'EULER',
  catalan: 'CATALAN',
  eps: 'eps',
  i: 'I',
  Inf: 'infinity',
  NaN: 'undefined',
  true: 'TRUE',
  false: 'FALSE',
};

/** The names that need no backticks. MuPAD's may have whole subscripts, as x[1] has. */
const NAME = /^[\p{L}_][\p{L}\p{N}_]*(::\w+)*$/u;
const MUPAD_NAME = /^[\p{L}_#][\p{L}\p{N}_#]*(::\w+)*(\[-?\d+(, -?\d+)*\])*$/u;

export function toText(e: Expr, { notation = 'classic' }: TextOptions = {}): string {
  const hasSymbolI = () => some(e, (node) => node.kind === 'symbol' && node.name === 'i');
  const usesSuffix =
    notation !== 'mupad' && (e.flags & Flag.imaginary) !== 0 && (notation === 'current' || hasSymbolI());
  return new TextPrinter(notation, usesSuffix).print(e);
}

class TextPrinter implements Printer {
  readonly notation: Notation;
  /** Whether imaginary numbers are written as 2i rather than 2*i. */
  readonly #usesSuffix: boolean;

  constructor(notation: Notation, usesSuffix: boolean) {
    this.notation = notation;
    this.#usesSuffix = usesSuffix;
  }

  readonly print = (given: Expr, within?: Precedence): string => {
    const e = withSignAbsorbed(given);
    if (e.kind === 'call') return this.#call(e, within);
    const text = this.#arithmetic(e);
    return bindsLooser(arithmeticPrecedence(e), within) ? `(${text})` : text;
  };

  #arithmetic(e: Exclude<Expr, Call>): string {
    switch (e.kind) {
      case 'rational':
        return e.den === 1n ? `${e.num}` : `${e.num}/${e.den}`;
      case 'float': {
        const { mantissa, exponent } = floatParts(e);
        return exponent === undefined ? mantissa : `${mantissa}e${exponent}`;
      }
      case 'constant':
        return this.#constant(e.name);
      case 'symbol':
        return (this.notation === 'mupad' ? MUPAD_NAME : NAME).test(e.name) ? e.name : `\`${e.name}\``;
      case 'sum':
        return this.#sum(e);
      default:
        return (looksNegative(e) ? '-' : '') + this.#magnitude(e);
    }
  }

  #constant(name: ConstantName): string {
    if (this.notation === 'mupad') return MUPAD_CONSTANTS[name];
    if (name === 'true' || name === 'false')
      return this.notation === 'current' ? `sym${name}` : MUPAD_CONSTANTS[name];
    return name === 'i' && this.#usesSuffix ? '1i' : name;
  }

  #sum(e: Sum): string {
    const signed = (term: Expr, k: number) =>
      (looksNegative(term) ? '- ' : k ? '+ ' : '') + this.#magnitude(term);
    return displayedTerms(e).map(signed).join(' ');
  }

  /** A term without its sign. */
  #magnitude(term: Expr): string {
    const { above, below } = asFraction(term);
    const top = this.#factors(above);
    if (below.length === 0) return top.join('*') || '1';
    const grouped = (parts: readonly string[]) =>
      parts.length > 1 ? `(${parts.join('*')})` : (parts[0] ?? '1');
    return `${grouped(top)}/${grouped(this.#factors(below))}`;
  }

  #factors(factors: readonly ShownFactor[]): string[] {
    const at = this.#usesSuffix
      ? factors.findIndex(({ base, exponent }) => base === I && isOne(exponent))
      : -1;
    if (at < 0) return factors.map((factor) => this.#factor(factor));
    const rest = factors.toSpliced(at, 1);
    const [first] = rest;
    const hasNumber = first && isNumber(first.base) && isOne(first.exponent);
    return [...this.#factors(rest.slice(hasNumber ? 1 : 0)), `${hasNumber ? this.print(first.base) : 1}i`];
  }

  #factor({ base, exponent }: ShownFactor): string {
    return isOne(exponent)
      ? this.print(base, 'power')
      : `${this.print(base, 'atom')}^${this.print(exponent, 'atom')}`;
  }

  #call({ fn, args }: Call, within: Precedence | undefined): string {
    const own = fn.text?.(args, this);
    if (own !== undefined)
      return bindsLooser(fn.precedence ?? 'atom', within) && !fn.derivativeOf ? `(${own})` : own;
    const name = this.notation === 'mupad' ? (fn.mupadName ?? fn.name) : fn.name;
    return `${name}(${args.map((arg) => this.print(arg)).join(', ')})`;
  }
}
