/** Gives a formula's text its meaning. Nothing is run: names are symbols, constants or mathematical functions. */
import {
  abstractFunction,
  asSmallInteger,
  CATALAN,
  type Context,
  call,
  EPS,
  EULER_GAMMA,
  type Expr,
  FALSE,
  type FunctionTable,
  float,
  I,
  INFINITY,
  integer,
  isCall,
  type MathFunction,
  MINUS_ONE,
  mul,
  NAN,
  neg,
  PI,
  pow,
  product,
  reciprocal,
  sum,
  symbol,
  TRUE,
} from '../expr/index.ts';
import {
  and,
  DOMAIN_NAMES,
  differentiateTimes,
  domain,
  eq,
  factorial,
  ge,
  gt,
  itemsOf,
  le,
  list,
  lt,
  matrixOfRows,
  member,
  ne,
  not,
  or,
  partialDerivative,
  piecewise,
} from '../functions/index.ts';
import { MathError } from '../number/errors.ts';
import { checkLimit } from '../number/limits.ts';
import { type Formula, type Operator, parseFormulas } from './formula-syntax.ts';

export interface Reading {
  readonly context: Context;
  readonly functions: FunctionTable;
  /** Says that a name such as `I` or `gamma` is the reader's own symbol here, not the constant. */
  readonly isSymbol?: (name: string) => boolean;
}

const CONSTANTS = new Map<string, Expr>([
  ['pi', PI],
  ['PI', PI],
  ['i', I],
  ['I', I],
  ['Inf', INFINITY],
  ['inf', INFINITY],
  ['infinity', INFINITY],
  ['NaN', NAN],
  ['nan', NAN],
  ['undefined', NAN],
  ['eps', EPS],
  ['eulergamma', EULER_GAMMA],
  ['EULER', EULER_GAMMA],
  ['catalan', CATALAN],
  ['CATALAN', CATALAN],
  ['TRUE', TRUE],
  ['symtrue', TRUE],
  ['Otherwise', TRUE],
  ['FALSE', FALSE],
  ['symfalse', FALSE],
  ['Z_', domain('integer')],
  ['Q_', domain('rational')],
  ['R_', domain('real')],
  ['C_', domain('complex')],
]);

/** One formula. Square brackets give a `list`, or a `matrix` if they have several rows. */
export function readFormula(text: string, reading: Reading): Expr {
  const formulas = readFormulas(text, reading);
  return formulas.length === 1 ? formulas[0] : call(list.fn, formulas);
}

/** Formulas separated by commas. */
function readFormulas(text: string, reading: Reading): Expr[] {
  return parseFormulas(text).map((formula) => meaningOf(formula, reading));
}

/** The expression that a parsed formula stands for. */
export function meaningOf(formula: Formula, reading: Reading): Expr {
  reading.context.budget.tick();
  const all = (parts: readonly Formula[]) => parts.map((part) => meaningOf(part, reading));
  switch (formula.kind) {
    case 'number':
      return numberOf(formula.text, reading.context.digits);
    case 'name':
      if (formula.text.startsWith('`')) return symbol(formula.text.slice(1, -1));
      return (
        (reading.isSymbol?.(formula.text) ? undefined : CONSTANTS.get(formula.text)) ?? symbol(formula.text)
      );
    case 'quoted':
      return domainNamed(formula.text);
    case 'brackets':
      return bracketsOf(formula.rows.map(all));
    case 'call':
      return callOf(formula.head, all(formula.args), reading);
    case 'operation':
      if (formula.operator === 'product') return product(flatFactors(formula, reading));
      return OPERATIONS[formula.operator](all(formula.operands));
  }
}

const OPERATIONS: Readonly<Record<Exclude<Operator, 'product'>, (operands: Expr[]) => Expr>> = {
  or: (operands) => call(or.fn, operands),
  and: (operands) => call(and.fn, operands),
  not: ([e]) => not(e),
  eq: ([a, b]) => eq(a, b),
  ne: ([a, b]) => ne(a, b),
  lt: ([a, b]) => lt(a, b),
  le: ([a, b]) => le(a, b),
  gt: ([a, b]) => gt(a, b),
  ge: ([a, b]) => ge(a, b),
  in: ([a, b]) => member(a, b),
  sum,
  negate: ([e]) => neg(e),
  invert: ([e]) => reciprocal(e),
  power: (operands) => operands.reduce((base, exponent) => pow(base, exponent)),
  factorial: ([e]) => factorial(e),
};

/** All the factors at once, so that (2*(x + 1))/y reads back as printed, without the 2 being distributed. */
function flatFactors(formula: Formula, reading: Reading): Expr[] {
  if (formula.kind === 'operation') {
    const inner = () => formula.operands.flatMap((operand) => flatFactors(operand, reading));
    if (formula.operator === 'product') return inner();
    if (formula.operator === 'negate') return [MINUS_ONE, ...inner()];
    if (formula.operator === 'invert') return inner().map(reciprocal);
  }
  return [meaningOf(formula, reading)];
}

/** A number with a point or an exponent is a float, with at least as many digits as were written. */
function numberOf(text: string, digits: number): Expr {
  if (/[ij]$/.test(text)) return mul(numberOf(text.slice(0, -1), digits), I);
  if (/^\d+$/.test(text)) {
    checkLimit('integerDigits', text.length);
    return integer(BigInt(text));
  }
  const written = text
    .split(/e/i)[0]
    .replace('.', '')
    .replace(/^0+|0+$/g, '').length;
  return float(text, Math.max(digits, written));
}

function domainNamed(name: string): Expr {
  // The side of a limit is a word in MATLAB, and a name in MuPAD.
  if (name === 'left' || name === 'right') return symbol(name);
  const found = DOMAIN_NAMES.find((known) => known === name);
  if (!found) throw new MathError(`A formula cannot hold the text '${name}'.`);
  return domain(found);
}

function bracketsOf(rows: readonly Expr[][]): Expr {
  if (rows.length <= 1) return call(list.fn, rows[0] ?? []);
  if (rows.some((row) => row.length !== rows[0].length))
    throw new MathError('The rows of a matrix must have the same length.');
  return matrixOfRows(rows);
}

function callOf(head: Formula, args: Expr[], reading: Reading): Expr {
  const name = head.kind === 'name' ? head.text : undefined;
  if (name === 'diff' && args.length > 1) return derivativeOf(args, reading.context);
  if (name === 'piecewise') return piecewise(...args.flatMap((arg) => itemsOf(arg)));
  if (name === 'matrix' && args.length === 1 && isCall(args[0], 'list'))
    return matrixOfRows(args[0].args.map(itemsOf));
  return call(functionOf(head, args.length, reading), args);
}

/** diff(f, x, y) and diff(f, x, 2). */
function derivativeOf([body, ...rest]: Expr[], context: Context): Expr {
  return rest.reduce((e, x, k) => {
    if (x.kind === 'symbol')
      return differentiateTimes(e, x, (rest[k + 1] && asSmallInteger(rest[k + 1])) ?? 1, context);
    if (k > 0 && rest[k - 1].kind === 'symbol' && (asSmallInteger(x) ?? -1) >= 0) return e;
    throw new MathError('In a formula, diff takes an expression and then its variables: diff(f(x), x).');
  }, body);
}

/** A name, or a derivative such as D(f) or D([1, 2], f). */
function functionOf(head: Formula, count: number, reading: Reading): MathFunction {
  if (head.kind === 'name') return reading.functions(head.text) ?? abstractFunction(head.text);
  if (
    head.kind === 'call' &&
    head.head.kind === 'name' &&
    head.head.text === 'D' &&
    [1, 2].includes(head.args.length)
  ) {
    const positions =
      head.args.length === 1
        ? [1]
        : itemsOf(meaningOf(head.args[0], reading)).map((e) => asSmallInteger(e) ?? 0);
    const fn = functionOf(head.args[head.args.length - 1], count, reading);
    if (positions.every((k) => k >= 1 && k <= count))
      return positions.reduce((f, k) => partialDerivative(f, k - 1, count), fn);
  }
  throw new MathError('Only a function can be followed by brackets. For a product, write *.');
}
