/** Functions as values: procedures, and what D and @ make of functions that have only a name. */
import { type Call, type Expr, isCall, type MathFunction, type SymbolExpr } from '../../expr/index.ts';
import { callNode } from '../../expr/nodes.ts';
import { escapeLatex } from '../../print/index.ts';
import type { ProcedureCode } from '../syntax/tree.ts';
import { commas } from './containers.ts';

/** The local variables of one call. Once the call is over they are never written to again. */
export interface Frame {
  readonly serial: number;
  readonly name: string;
  readonly args: readonly Expr[];
  readonly variables: Map<string, Expr | undefined>;
  /** The call in which the procedure was written. */
  readonly outer: Frame | undefined;
  isOver: boolean;
}

interface Formula {
  readonly parameters: readonly SymbolExpr[];
  readonly value: Expr;
}

export interface Procedure {
  readonly serial: number;
  /** Code to run, or a formula to fill in. With neither, it has only its `known` values. */
  readonly code?: ProcedureCode;
  readonly outer?: Frame;
  readonly formula?: Formula;
  /** A table of the values that were assigned, as in f(0) := 1. */
  readonly known?: Call;
}

interface ProcedureRecord extends MathFunction {
  readonly procedure: Procedure;
}

export function procedureValue(procedure: Procedure): Expr {
  const { serial, code, formula } = procedure;
  const written = code?.text ?? 'proc() begin procname(args()) end_proc';
  const arrow =
    (sign: string): MathFunction['text'] =>
    (_, printer) => {
      if (!formula) return undefined;
      const names = commas(formula.parameters, printer);
      return `${formula.parameters.length === 1 ? names : `(${names})`} ${sign} ${printer.print(formula.value)}`;
    };
  const fn: ProcedureRecord = {
    name: `procedure ${serial}`,
    arity: 0,
    precedence: 'or',
    text: (args, printer) => arrow('->')?.(args, printer) ?? written,
    latex: (args, printer) => arrow('\\mapsto')?.(args, printer) ?? `\\mathtt{${escapeLatex(written)}}`,
    procedure,
  };
  return callNode(fn, []);
}

export function asProcedure(e: Expr | undefined): Procedure | undefined {
  return e?.kind === 'call' && 'procedure' in e.fn ? (e.fn as ProcedureRecord).procedure : undefined;
}

const COMPOSITION: MathFunction = {
  name: '_fconcat',
  arity: [2, Infinity],
  precedence: 'power',
  text: (parts, { print }) => parts.map((f) => print(f, 'atom')).join('@'),
  latex: (parts, { print }) => parts.map((f) => print(f, 'atom')).join(' \\circ '),
};

export function compositionOf(functions: readonly Expr[]): Expr {
  const parts = functions.flatMap((f) => (isCall(f, '_fconcat') ? f.args : [f]));
  return parts.length === 1 ? parts[0] : callNode(COMPOSITION, parts);
}

/** D(f), or D([1, 2], f) for a partial derivative. */
const DERIVED: MathFunction = {
  name: 'D',
  arity: [1, 2],
  text: (args, { print }) => (args.length === 1 ? `${print(args[0], 'atom')}'` : undefined),
  latex: (args, { print }) => (args.length === 1 ? `{${print(args[0], 'atom')}}'` : undefined),
};

export function derivedFunction(args: readonly Expr[]): Expr {
  return callNode(DERIVED, args);
}
