/** How the working is written, where that differs from how a result is. The expressions made here are only for printing. */
import {
  type Expr,
  isCall,
  isOne,
  looksNegative,
  type MathFunction,
  neg,
  type Printer,
  product,
  some,
  termsOf,
} from '../../expr/index.ts';
import { callNode } from '../../expr/nodes.ts';
import { isPending } from './line.ts';

type Write = (args: readonly Expr[], printer: Printer, isLatex: boolean) => string;

function notation(name: string, precedence: MathFunction['precedence'], write: Write): MathFunction {
  return {
    name,
    arity: [1, Infinity],
    precedence,
    text: (args, printer) => write(args, printer, false),
    latex: (args, printer) => write(args, printer, true),
  };
}

const inWords = (word: string) =>
  notation(word, 'relation', (args, { print }, isLatex) =>
    args.map((arg) => print(arg)).join(isLatex ? `\\quad\\text{${word}}\\quad ` : `  ${word}  `),
  );
const [EITHER, BOTH] = [
  inWords('or'),
  notation('together', 'relation', (args, { print }, isLatex) =>
    args.map((arg) => print(arg)).join(isLatex ? ',\\ \\ ' : ', '),
  ),
];

/** Terms in the order given, each with its pending derivative or integral last, where it cannot seem to govern more. */
const TERMS = notation('terms', 'sum', (terms, printer, isLatex) =>
  terms
    .map((term, k) => {
      const isNegative = looksNegative(term);
      const sign = k === 0 ? (isNegative ? '-' : '') : isNegative ? ' - ' : ' + ';
      return sign + writeTerm(isNegative ? neg(term) : term, printer, isLatex);
    })
    .join(''),
);

function writeTerm(term: Expr, { print }: Printer, isLatex: boolean): string {
  if (term.kind !== 'product' || !term.factors.some(isPending)) return print(term);
  const front = product([term.coefficient, ...term.factors.filter((factor) => !isPending(factor))]);
  const pending = term.factors.filter(isPending).map((factor) => print(factor));
  const times = !isLatex ? '*' : term.factors.some((factor) => isCall(factor, 'diff')) ? '\\cdot ' : '\\,';
  return [...(isOne(front) ? [] : [print(front, 'product')]), ...pending].join(times);
}

export function asWritten(e: Expr): Expr {
  if (isCall(e, 'or')) return callNode(EITHER, e.args.map(asWritten));
  if (isCall(e, 'and')) return callNode(BOTH, e.args);
  return (e.kind === 'sum' || e.kind === 'product') && some(e, isPending) ? callNode(TERMS, termsOf(e)) : e;
}
