/** What one MuPAD engine keeps between runs, and what it asks of the session around it. */

import { type Assumptions, type Context, type Expr, NO_ASSUMPTIONS } from '../../expr/index.ts';
import type { Figure } from '../../plot/index.ts';
import type { Node } from '../syntax/tree.ts';

export interface OpenFile {
  readonly name: string;
  readonly isWritable: boolean;
  /** The lines read so far. */
  readonly position: number;
}

/** Immutable: a run works on copies of the maps, and leaves a new workspace. */
export interface Workspace {
  readonly values: ReadonlyMap<string, Expr>;
  /** Names that stand for code, from `alias` and `use`. */
  readonly aliases: ReadonlyMap<string, Node>;
  /** Results of procedures with `option remember`, and new values of variables whose call is over. */
  readonly remembered: ReadonlyMap<string, Expr>;
  readonly files: ReadonlyMap<number, OpenFile>;
  /** The latest results, for %. */
  readonly history: readonly Expr[];
  readonly assumptions: Assumptions;
  readonly digits: number;
  /** Numbers the procedures, calls and files. */
  readonly serial: number;
}

export const EMPTY_WORKSPACE: Workspace = {
  values: new Map(),
  aliases: new Map(),
  remembered: new Map(),
  files: new Map(),
  history: [],
  assumptions: NO_ASSUMPTIONS,
  digits: 10,
  serial: 0,
};

export interface Host {
  /** Its budget and warnings are used. The assumptions and digits are the workspace's. */
  readonly context: Context;
  /** DIGITS after a reset, and how many digits beyond it floats are worked with. */
  readonly defaultDigits: number;
  readonly guardDigits: number;
  show(text: string, latex: string | undefined): void;
  print(text: string): void;
  draw(figure: Figure): void;
  readFile(name: string): string | undefined;
  writeFile(name: string, text: string): void;
  random(): number;
}
