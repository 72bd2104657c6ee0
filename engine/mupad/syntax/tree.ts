/** Parsed MuPAD. Every operator is an `operation` named as in MuPAD's library: a + b is _plus(a, b). */
import type { Expr } from '../../expr/index.ts';

export interface Source {
  readonly text: string;
  readonly file?: string;
}

export interface Place {
  readonly source: Source;
  readonly offset: number;
}

/** The place of code that nobody typed. */
export const NOWHERE: Place = { source: { text: '' }, offset: 0 };

export interface Statement {
  readonly node: Node;
  /** False for a statement that ends with a colon. */
  readonly isShown: boolean;
}

export type Block = readonly Statement[];

export interface Parameter {
  readonly name: string;
  readonly type?: Node;
  readonly fallback?: Node;
}

export interface ProcedureCode {
  readonly parameters: readonly Parameter[];
  readonly locals: readonly string[];
  /** Identifiers that get their values back when the procedure ends. */
  readonly saved: readonly string[];
  readonly remembers: boolean;
  readonly body: Block;
  readonly text: string;
}

export interface Loop {
  readonly variable?: string;
  readonly over?: Node;
  readonly from?: Node;
  readonly to?: Node;
  readonly step?: Node;
  readonly descends?: boolean;
  readonly while?: Node;
  readonly until?: Node;
  readonly body: Block;
}

export interface Arm {
  /** Absent for `else` and `otherwise`. */
  readonly test?: Node;
  readonly body: Block;
}

export type Shape =
  | { readonly kind: 'number' | 'string' | 'name'; readonly text: string }
  | { readonly kind: 'value'; readonly value: Expr }
  | { readonly kind: 'operation'; readonly name: string; readonly args: readonly Node[] }
  | { readonly kind: 'call'; readonly head: Node; readonly args: readonly Node[] }
  | { readonly kind: 'index'; readonly base: Node; readonly args: readonly Node[] }
  | { readonly kind: 'slot'; readonly base: Node; readonly name: string }
  | { readonly kind: 'assign'; readonly target: Node; readonly value: Node }
  | { readonly kind: 'block'; readonly body: Block }
  | { readonly kind: 'if'; readonly arms: readonly Arm[] }
  | { readonly kind: 'case'; readonly subject: Node; readonly arms: readonly Arm[] }
  | { readonly kind: 'loop'; readonly loop: Loop }
  | { readonly kind: 'jump'; readonly word: string }
  | { readonly kind: 'try'; readonly body: Block; readonly handlers: readonly Arm[]; readonly last: Block }
  | { readonly kind: 'procedure'; readonly code: ProcedureCode };

export type Node = Shape & { readonly place: Place };
export type NodeOf<Kind extends Shape['kind']> = Node & { readonly kind: Kind };

export function isOperation<Name extends string>(
  node: Node | undefined,
  name: Name,
): node is NodeOf<'operation'> & { readonly name: Name } {
  return node?.kind === 'operation' && node.name === name;
}

/** Lines and columns count from 1. */
export function lineAndColumn({ source, offset }: Place): { line: number; column: number } {
  const lines = source.text.slice(0, offset).split(/\r\n?|[\n\u2028]/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}
