/** What a builtin may ask of the session that runs it. */
import type { Context } from '../../expr/context.ts';
import type { FunctionTable } from '../../expr/function.ts';
import type { FunctionHandle, Value } from '../values/types.ts';
import type { Dialect } from './dialect.ts';
import type { Output } from './output.ts';

/** The variables of the code that called the builtin. */
export interface Workspace {
  get(name: string): Value | undefined;
  set(name: string, value: Value): void;
  delete(name: string): void;
  isGlobal(name: string): boolean;
  /** In alphabetical order. */
  names(): string[];
  /** Inside a function, how many arguments it was given and how many results were asked of it. */
  readonly nargin: number | undefined;
  readonly nargout: number | undefined;
}

/**
 * A pack's own state in a session, declared as a constant: `const FIGURES: StateSlot<...> = { initial }`.
 * The state must be immutable, since copies of a session share it.
 */
export interface StateSlot<State> {
  readonly initial: State;
}

export interface Runtime {
  /** The budget, assumptions, digits and step recorder that lower layers take. Read it afresh at each use. */
  readonly context: Context;
  readonly dialect: Dialect;
  /** The mathematical functions of the session's packs, by their MATLAB and MuPAD names. */
  readonly functions: FunctionTable;
  readonly workspace: Workspace;
  /** The workspace of the prompt, that of the caller of the running function, or a new one. */
  otherWorkspace(which: 'base' | 'caller' | 'empty'): Workspace;

  /** Sets digits or assumptions for the rest of the session. */
  updateContext(changes: Partial<Pick<Context, 'digits' | 'assumptions'>>): void;
  /** Runs an action with parts of the context replaced, such as the step recorder. */
  withContext<T>(changes: Partial<Context>, action: () => T): T;
  readState<State>(slot: StateSlot<State>): State;
  writeState<State>(slot: StateSlot<State>, state: State): void;

  /** Calls a handle, or a function or operator by name. There are at least `nargout` results. */
  call(callee: FunctionHandle | string, args: readonly Value[], nargout: number): readonly Value[];
  /** The same, for one result. */
  apply(callee: FunctionHandle | string, ...args: Value[]): Value;
  /** A handle to the function that the name means at this point. */
  handleTo(name: string): FunctionHandle;
  /** What the name means, if it is a function. */
  functionKind(name: string): 'builtin' | 'user' | undefined;
  /** Runs code: statements when `nargout` is 0, otherwise one expression. */
  evaluate(code: string, nargout: number, workspace?: Workspace): readonly Value[];
  /** Runs an action as `try` does, and gives the error that it caught. */
  attempt(action: () => void): Error | undefined;

  emit(output: Output): void;
  /** Text for the command window, with its own line ends. */
  print(text: string): void;
  warn(message: string): void;
  /** Shows a value as a statement without a semicolon does. */
  show(name: string, value: Value): void;
  /** Runs an action, and returns what it would have printed. */
  capture(action: () => void): string;
  /** A line typed by the reader. */
  input(prompt: string): string;

  readFile(name: string): string | undefined;
  writeFile(name: string, text: string): void;
  /** Uniform on (0, 1), from the session's seed. */
  random(): number;
  seedRandom(seed: number): void;
}
