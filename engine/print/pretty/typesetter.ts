/** One expression as a box: products are spaced, exponents raised, and fractions centred on a bar. */
import {
  type Call,
  type Expr,
  ExprMap,
  isOne,
  looksNegative,
  type Notation,
  type Precedence,
  type Printer,
} from '../../expr/index.ts';
import type { Budget } from '../../number/budget.ts';
import { arithmeticPrecedence, asFraction, bindsLooser, type ShownFactor } from '../layout.ts';
import { displayedTerms } from '../order.ts';
import { toText } from '../text.ts';
import { type Box, beside, bracketed, fraction, raised, text, widthOf } from './box.ts';

/** Stands around the index of an argument, in the text that a function writes for itself. */
const MARK = '\0';

export class Typesetter {
  /** The parts that were too wide and are shown as #1, #2, ..., each with the pieces of its own form. */
  readonly abbreviations: (readonly Box[])[] = [];
  readonly #names = new ExprMap<Box>();
  readonly #notation: Notation;
  readonly #widest: number;
  readonly #budget: Budget;

  constructor(notation: Notation, widestPart: number, budget: Budget) {
    this.#notation = notation;
    this.#widest = widestPart;
    this.#budget = budget;
  }

  /** The signed terms of e, between which a line may be broken. */
  pieces(e: Expr): Box[] {
    this.#budget.tick(4);
    if (e.kind === 'call') return [this.#call(e)];
    if (e.size === 1) return [text(toText(e, { notation: this.#notation }))];
    return (e.kind === 'sum' ? displayedTerms(e) : [e]).map((term, k) => {
      const size = this.#magnitude(term);
      if (!looksNegative(term)) return k === 0 ? size : beside(['+ ', size]);
      const isBar = size.lines[size.baseline].startsWith('-');
      return beside([e.kind === 'sum' || isBar ? '- ' : '-', size]);
    });
  }

  /** A part of a larger formula, in brackets if it binds less tightly than `within`. */
  part(e: Expr, within?: Precedence): Box {
    const known = this.#names.get(e);
    if (known) return known;
    const pieces = this.pieces(e);
    const box = beside(pieces, ' ');
    if (widthOf(box) > this.#widest && e.size > 1) {
      const name = text(`#${this.abbreviations.push(pieces)}`);
      this.#names.set(e, name);
      return name;
    }
    const own =
      e.kind === 'call'
        ? e.fn.derivativeOf
          ? 'atom'
          : (e.fn.precedence ?? 'atom')
        : arithmeticPrecedence(e);
    return bindsLooser(own, within) ? bracketed(box) : box;
  }

  #magnitude(term: Expr): Box {
    if (term.kind === 'rational') return text(toText(term).replace('-', ''));
    const { above, below } = asFraction(term);
    if (below.length === 0) return this.#factors(above, 'power');
    // The bar groups a lone sum.
    const [top, bottom] = [above, below].map((side) =>
      this.#factors(side, side.length > 1 ? 'power' : undefined),
    );
    return fraction(top, bottom);
  }

  #factors(factors: readonly ShownFactor[], within: Precedence | undefined): Box {
    const boxes = factors.map(({ base, exponent }) =>
      isOne(exponent) ? this.part(base, within) : raised(this.part(base, 'atom'), this.part(exponent)),
    );
    return boxes.length === 0 ? text('1') : beside(boxes, ' ');
  }

  #call({ fn, args }: Call): Box {
    const boxes: Box[] = [];
    const printer: Printer = {
      notation: this.#notation,
      print: (e, within) => `${MARK}${boxes.push(this.part(e, within)) - 1}${MARK}`,
    };
    const own = fn.text?.(args, printer);
    if (own !== undefined)
      return beside(own.split(MARK).map((piece, k) => (k % 2 === 0 ? piece : boxes[Number(piece)])));
    const name = this.#notation === 'mupad' ? (fn.mupadName ?? fn.name) : fn.name;
    return beside([
      name,
      bracketed(
        beside(
          args.map((arg) => this.part(arg)),
          ', ',
        ),
      ),
    ]);
  }
}
