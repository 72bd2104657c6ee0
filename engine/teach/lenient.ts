/** The reader behind every formula field. It takes `2x`, `sin x`, `e^x`, `ln`, `π`, `x²` and `|x|`, and runs nothing. */
import { call, div, type Expr, type FunctionTable, integer, type MathFunction, sqrt } from '../expr/index.ts';
import { list, log } from '../functions/index.ts';
import type { Formula } from '../mupad/formula-syntax.ts';
import { meaningOf, type Reading } from '../mupad/read-formula.ts';
import { MathError } from '../number/errors.ts';
import { toLatex, toText } from '../print/index.ts';
import { parseLeniently } from './lenient-syntax.ts';
import { tokenize } from './lenient-tokens.ts';

export interface LenientReading extends Pick<Reading, 'context' | 'functions'> {
  /** Names that are the problem's own symbols: `mass` or `xy` stays whole, and `e` or `i` is no constant. */
  readonly symbols?: readonly string[];
  /** Reads 0.1 as a floating-point number, and not as 1/10. */
  readonly keepsDecimals?: boolean;
}

/** A formula as plain data. The text reads back as the same value. */
export interface Written {
  readonly text: string;
  readonly latex: string;
}

const LONGEST = 20_000;

const SHORTHANDS: readonly MathFunction[] = [
  { name: 'sqrt', arity: 1, exact: ([e]) => sqrt(e) },
  ...[2, 10].map(
    (base): MathFunction => ({
      name: `log${base}`,
      arity: 1,
      exact: ([e]) => div(log(e), log(integer(base))),
    }),
  ),
];

export function written(e: Expr): Written {
  return { text: toText(e), latex: toLatex(e) };
}

const withShorthands =
  ({ functions }: LenientReading): FunctionTable =>
  (name) =>
    functions(name) ?? SHORTHANDS.find((fn) => fn.name === name);

/** The formulas as they were typed, for judging their form. */
export function parseTyped(text: string, reading: LenientReading): Formula[] {
  if (text.length > LONGEST) throw new MathError(`A formula may have at most ${LONGEST} characters.`);
  const isFunction = (name: string) => withShorthands(reading)(name) !== undefined;
  return parseLeniently(tokenize(text, { symbols: reading.symbols ?? [], isFunction }));
}

export function meaningOfTyped(formula: Formula, reading: LenientReading): Expr {
  const { context, symbols = [] } = reading;
  const isSymbol = (name: string) => symbols.includes(name);
  return meaningOf(spelledOut(formula, reading), { context, functions: withShorthands(reading), isSymbol });
}

/** Several formulas with commas between them give a `list`. A fault throws a MathError that says where it is. */
export function readLeniently(text: string, reading: LenientReading): Expr {
  const formulas = parseTyped(text, reading).map((formula) => meaningOfTyped(formula, reading));
  return formulas.length === 1 ? formulas[0] : call(list.fn, formulas);
}

const numeral = (text: string): Formula => ({ kind: 'number', text });

/** Writes e and the decimals as the strict reader would have them. */
function spelledOut(formula: Formula, reading: LenientReading): Formula {
  const all = (parts: readonly Formula[]) => parts.map((part) => spelledOut(part, reading));
  switch (formula.kind) {
    case 'call':
      return { ...formula, args: all(formula.args) };
    case 'brackets':
      return { ...formula, rows: formula.rows.map(all) };
    case 'operation':
      return { ...formula, operands: all(formula.operands) };
    case 'number':
      return reading.keepsDecimals || /^\d+$/.test(formula.text) ? formula : exactDecimal(formula.text);
    default:
      if (formula.text !== 'e' || reading.symbols?.includes('e')) return formula;
      return { kind: 'call', head: { kind: 'name', text: 'exp' }, args: [numeral('1')] };
  }
}

function exactDecimal(text: string): Formula {
  const [mantissa, exponent = '0'] = text.split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const shift = BigInt(exponent) - BigInt(fraction.length);
  const scale: Formula = {
    kind: 'operation',
    operator: 'power',
    operands: [numeral('10'), numeral(String(shift < 0n ? -shift : shift))],
  };
  const factor: Formula = shift < 0n ? { kind: 'operation', operator: 'invert', operands: [scale] } : scale;
  return { kind: 'operation', operator: 'product', operands: [numeral(whole + fraction), factor] };
}
