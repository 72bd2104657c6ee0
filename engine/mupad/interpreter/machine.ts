/** One run of MuPAD code: the variables as they change, and the services that the library calls on. */
import type { Assumptions, Context, Expr } from '../../expr/index.ts';
import { MathError } from '../../number/errors.ts';
import { checkLimit } from '../../number/limits.ts';
import { parse } from '../syntax/parser.ts';
import { type Block, lineAndColumn, type Node, type Place, type Source } from '../syntax/tree.ts';
import { NOTHING } from '../values/containers.ts';
import type { Frame } from '../values/functions.ts';
import { apply, callLibrary } from './apply.ts';
import { show } from './display.ts';
import type { Library } from './entry.ts';
import { evaluate } from './evaluate.ts';
import { Jump } from './statements.ts';
import { EMPTY_WORKSPACE, type Host, type OpenFile, type Workspace } from './workspace.ts';

const HISTORY_LENGTH = 20;

export class Machine {
  readonly host: Host;
  readonly library: Library;
  readonly values: Map<string, Expr>;
  readonly aliases: Map<string, Node>;
  readonly remembered: Map<string, Expr>;
  readonly files: Map<number, OpenFile>;
  /** The names in each value that has been looked up, which say whether it needs evaluating again. */
  readonly namesWithin = new WeakMap<Expr, readonly string[]>();
  history: readonly Expr[];
  context: Context;
  frame: Frame | undefined;
  lastError = '';
  #serial: number;
  #depth = 0;
  #source: Source | undefined;
  #place: Place | undefined;
  #placeInFile: Place | undefined;

  constructor(workspace: Workspace, host: Host, library: Library) {
    this.host = host;
    this.library = library;
    this.values = new Map(workspace.values);
    this.aliases = new Map(workspace.aliases);
    this.remembered = new Map(workspace.remembered);
    this.files = new Map(workspace.files);
    this.history = workspace.history;
    this.#serial = workspace.serial;
    const { budget, warn } = host.context;
    this.context = {
      budget,
      warn,
      assumptions: workspace.assumptions,
      digits: workspace.digits + host.guardDigits,
    };
  }

  get workspace(): Workspace {
    const { values, aliases, remembered, files, history, digits, assumptions } = this;
    return { values, aliases, remembered, files, history, digits, assumptions, serial: this.#serial };
  }

  get digits(): number {
    return this.context.digits - this.host.guardDigits;
  }

  set digits(digits: number) {
    checkLimit('precisionDigits', digits);
    this.context = { ...this.context, digits: digits + this.host.guardDigits };
  }

  get assumptions(): Assumptions {
    return this.context.assumptions;
  }

  set assumptions(assumptions: Assumptions) {
    this.context = { ...this.context, assumptions };
  }

  nextSerial(): number {
    return ++this.#serial;
  }

  reset(): void {
    for (const map of [this.values, this.aliases, this.remembered, this.files]) map.clear();
    this.history = [];
    this.assumptions = EMPTY_WORKSPACE.assumptions;
    this.digits = this.host.defaultDigits;
  }

  /** Runs statements at the top level, and gives the last value. */
  run(
    source: Source,
    { shows = false, read = parse }: { shows?: boolean; read?: (source: Source) => Block } = {},
  ): Expr {
    this.#source ??= source;
    const { frame } = this;
    this.frame = undefined;
    let last = NOTHING;
    try {
      for (const { node, isShown } of read(source)) {
        last = this.#topLevel(node);
        this.history = [last, ...this.history.slice(0, HISTORY_LENGTH - 1)];
        if (shows && isShown) show(last, this);
      }
    } finally {
      this.frame = frame;
    }
    return last;
  }

  #topLevel(node: Node): Expr {
    this.note(node.place);
    try {
      return this.evaluate(node);
    } catch (thrown) {
      if (thrown instanceof Jump) return thrown.value ?? NOTHING;
      throw thrown;
    }
  }

  evaluate(node: Node): Expr {
    return evaluate(node, this);
  }

  /** Calls any value as a function. */
  apply(f: Expr, ...args: Expr[]): Expr {
    return apply(f, args, this);
  }

  /** Calls a function of the library, whatever the reader has assigned to its name. */
  call(name: string, args: readonly Expr[]): Expr {
    return callLibrary(name, args, this);
  }

  /** Counts an action as one more level of calls. */
  deeper<Result>(action: () => Result): Result {
    checkLimit('callDepth', this.#depth + 1);
    this.#depth++;
    try {
      return action();
    } finally {
      this.#depth--;
    }
  }

  /** Runs an action with an identifier or local variable set, or cleared, for that long. */
  withValue<Result>(name: string, value: Expr | undefined, action: () => Result): Result {
    const before = this.lookUp(name);
    this.store(name, value);
    try {
      return action();
    } finally {
      this.store(name, before);
    }
  }

  withAssumptions<Result>(assumptions: Assumptions, action: () => Result): Result {
    const before = this.assumptions;
    this.assumptions = assumptions;
    try {
      return action();
    } finally {
      this.assumptions = before;
    }
  }

  /** The error that the action ended with. A limit is not caught. */
  attempt(action: () => void): MathError | undefined {
    try {
      action();
      return undefined;
    } catch (error) {
      if (!(error instanceof MathError)) throw error;
      return error;
    }
  }

  /** The innermost call that has a variable of this name. */
  ownerOf(name: string): Frame | undefined {
    let owner = this.frame;
    while (owner && !owner.variables.has(name)) owner = owner.outer;
    return owner;
  }

  /** The value as it was stored. */
  lookUp(name: string): Expr | undefined {
    const owner = this.ownerOf(name);
    if (!owner) return this.values.get(name);
    return (owner.isOver && this.remembered.get(`${owner.serial} ${name}`)) || owner.variables.get(name);
  }

  store(name: string, value: Expr | undefined): void {
    const owner = this.ownerOf(name);
    const [map, key] = owner ? [this.remembered, `${owner.serial} ${name}`] : [this.values, name];
    if (owner && !owner.isOver) owner.variables.set(name, value);
    else if (value) map.set(key, value);
    else map.delete(key);
  }

  /** Notes where the run is, for the report of an error. */
  note(place: Place): void {
    if (place.source === this.#source) [this.#place, this.#placeInFile] = [place, undefined];
    else if (place.source.file !== undefined) this.#placeInFile = place;
  }

  /** The place in the code that was run, and a sentence that gives the place in a file, if it was in one. */
  get whereabouts(): { line: number; column: number; inFile: string } {
    const inner = this.#placeInFile && lineAndColumn(this.#placeInFile);
    const inFile = inner
      ? `\nIn ${this.#placeInFile?.source.file}, line ${inner.line}, column ${inner.column}.`
      : '';
    return { ...(this.#place ? lineAndColumn(this.#place) : { line: 1, column: 1 }), inFile };
  }
}
