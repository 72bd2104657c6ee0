/** One run of a session: the call stack, the outputs, and the services that builtins use. */
import type { Context, FunctionTable } from '../../expr/index.ts';
import { Budget } from '../../number/budget.ts';
import { MathError } from '../../number/errors.ts';
import { checkLimit } from '../../number/limits.ts';
import type { Dialect } from '../api/dialect.ts';
import type { Output } from '../api/output.ts';
import type { Runtime, StateSlot, Workspace } from '../api/runtime.ts';
import { LAST_ERROR, LAST_WARNING, WARNINGS_SHOWN } from '../api/settings.ts';
import { workedCallOf } from '../api/worked.ts';
import { valueOutput } from '../display/display.ts';
import { parseProgram } from '../syntax/parser.ts';
import type { FunctionDefinition, Place, Program, Source } from '../syntax/tree.ts';
import type { FunctionHandle, Value } from '../values/types.ts';
import { type Callee, dispatch, fitResults, resolve } from './dispatch.ts';
import { compileList } from './expressions.ts';
import { Frame, Scope } from './frame.ts';
import { compileFunction, loadFunctionFile, namedHandle, type UserFunction } from './functions.ts';
import type { Library } from './library.ts';
import { Random } from './random.ts';
import type { State } from './state.ts';
import { compileBlock } from './statements.ts';
import { Transcript } from './transcript.ts';

/** What a run takes from outside the session's state. */
export interface Host {
  readonly library: Library;
  readonly dialect: Dialect;
  readonly timeLimitMs: number;
  readonly readFile: (name: string) => string | undefined;
  readonly input: (prompt: string) => string;
}

export class Machine implements Runtime {
  readonly state: State;
  readonly library: Library;
  readonly dialect: Dialect;
  readonly functions: FunctionTable;
  readonly input: Host['input'];
  context: Context;
  workspace: Frame;
  transcript = new Transcript();
  /** Set before anything that may fail, so that an error knows where it arose. */
  place: Place | undefined = undefined;
  /** The places of the calls under way. An error leaves them as they were when it arose. */
  readonly callers: (Place | undefined)[] = [];
  /** Replaced whenever a name may have changed its meaning. */
  epoch = { callees: new Map<string, Callee>(), symMethods: new Map<string, UserFunction | undefined>() };
  readonly #base: Frame;
  readonly #readGivenFile: Host['readFile'];

  constructor(state: State, host: Host) {
    this.state = state;
    this.library = host.library;
    this.dialect = host.dialect;
    this.functions = host.library.mathFunction;
    this.input = host.input;
    this.#readGivenFile = host.readFile;
    this.context = {
      ...state.settings,
      budget: new Budget(host.timeLimitMs),
      warn: (message) => this.warn(message),
    };
    this.#base = new Frame(state.scope, this, state.variables);
    this.workspace = this.#base;
  }

  /** Runs an action as a call, in the frame given. */
  within<T>(frame: Frame, action: (frame: Frame) => T): T {
    const { workspace, place, callers } = this;
    const depth = callers.length;
    checkLimit('callDepth', depth + 1);
    this.context.budget.tick();
    if (frame !== workspace && frame !== this.#base) frame.caller ??= workspace;
    callers.push(place);
    this.workspace = frame;
    try {
      const result = action(frame);
      callers.length = depth;
      this.place = place;
      return result;
    } finally {
      this.workspace = workspace;
    }
  }

  runSource(source: Source, nargout: number, frame: Frame): readonly Value[] {
    return this.within(frame, () => {
      const program = parseProgram(source, (name) => frame.find(name)?.value !== undefined);
      this.context.budget.tick(source.text.length / 10);
      if (program.notes?.length) this.warn(`In this pasted code, ${program.notes.join('; ')}.`);
      if (nargout === 0) return this.#runProgram(program, frame);
      const [statement] = program.body;
      if (program.body.length !== 1 || statement.kind !== 'expression') {
        throw new MathError('This text must be one expression, since its value is wanted.');
      }
      const evaluate = compileList(statement.value, frame.scope);
      frame.fillSlots();
      return fitResults('this text', evaluate(frame, nargout), nargout);
    });
  }

  /** Code that only defines functions runs the first, if that takes and returns nothing. */
  #runProgram({ body, functions }: Program, frame: Frame): [] {
    for (const definition of functions) this.#define(definition);
    const execute = compileBlock(body, frame.scope);
    frame.fillSlots();
    execute(frame);
    const [main] = functions;
    if (body.length === 0 && main?.parameters.length === 0 && main.outputs.length === 0)
      this.call(main.name, [], 0);
    return [];
  }

  /** A function defined afresh starts without its persistent variables. */
  #define(definition: FunctionDefinition): void {
    const { functions, lasting } = this.state;
    functions.set(definition.name, compileFunction(definition));
    for (const key of lasting.keys()) if (key.startsWith(`${definition.name}:`)) lasting.delete(key);
    this.#forgetNames();
  }

  #forgetNames(): void {
    this.epoch = { callees: new Map(), symMethods: new Map() };
  }

  callee(name: string, scope: Scope): Callee {
    const local = scope.functions(name);
    if (local) return resolve(name, this, local);
    let callee = this.epoch.callees.get(name);
    if (!callee) {
      callee = resolve(name, this);
      this.epoch.callees.set(name, callee);
    }
    return callee;
  }

  /** The reader's own method of that name for symbolic values, from a class folder. */
  symMethod(name: string): UserFunction | undefined {
    const { symMethods } = this.epoch;
    if (!symMethods.has(name)) symMethods.set(name, loadFunctionFile(`@sym/${name}.m`, this));
    return symMethods.get(name);
  }

  knownNames(): string[] {
    const { workspace, state, library } = this;
    return [...workspace.names(), ...state.functions.keys(), ...library.names()];
  }

  otherWorkspace(which: 'base' | 'caller' | 'empty'): Frame {
    if (which === 'empty') return new Frame(new Scope(this.workspace.scope.functions), this);
    return (which === 'caller' && this.workspace.caller) || this.#base;
  }

  updateContext(changes: Partial<State['settings']>): void {
    this.state.settings = { ...this.state.settings, ...changes };
    this.context = { ...this.context, ...changes };
  }

  withContext<T>(changes: Partial<Context>, action: () => T): T {
    const [outer, { settings }] = [this.context, this.state];
    this.context = { ...outer, ...changes };
    try {
      return action();
    } finally {
      this.context = settings === this.state.settings ? outer : { ...outer, ...this.state.settings };
    }
  }

  readState<T>(slot: StateSlot<T>): T {
    return this.state.slots.has(slot) ? (this.state.slots.get(slot) as T) : slot.initial;
  }

  writeState<T>(slot: StateSlot<T>, state: T): void {
    this.state.slots.set(slot, state);
  }

  call(callee: FunctionHandle | string, args: readonly Value[], nargout: number): readonly Value[] {
    if (typeof callee !== 'string')
      return fitResults('this function', callee.invoke(args, this, nargout), nargout);
    return dispatch(this.callee(callee, this.workspace.scope), args, nargout, this);
  }

  apply(callee: FunctionHandle | string, ...args: Value[]): Value {
    return this.call(callee, args, 1)[0];
  }

  handleTo(name: string): FunctionHandle {
    return namedHandle(name, this.workspace.scope);
  }

  functionKind(name: string): 'builtin' | 'user' | undefined {
    const isDefined = this.workspace.scope.functions(name) || this.state.functions.has(name);
    if (isDefined || this.readFile(`${name}.m`) !== undefined) return 'user';
    return this.library.has(name) ? 'builtin' : undefined;
  }

  evaluate(text: string, nargout: number, workspace: Workspace = this.workspace): readonly Value[] {
    return this.runSource({ text }, nargout, workspace as Frame);
  }

  attempt(action: () => void): Error | undefined {
    const { place, callers } = this;
    const depth = callers.length;
    try {
      action();
      return undefined;
    } catch (error) {
      if (!(error instanceof MathError)) throw error;
      callers.length = depth;
      this.place = place;
      this.writeState(LAST_ERROR, error.message);
      return error;
    }
  }

  emit(output: Output): void {
    this.transcript.add(output);
  }

  print(text: string): void {
    this.emit({ kind: 'text', text });
  }

  warn(text: string): void {
    this.writeState(LAST_WARNING, text);
    if (this.readState(WARNINGS_SHOWN)) this.emit({ kind: 'warning', text });
  }

  show(name: string, value: Value): void {
    const { transcript } = this;
    if (!transcript.isCut) this.emit(valueOutput(name, value, this));
    if (transcript.isCut || !workedCallOf(value, this)) return;
    const place = transcript.outputs.length - 1;
    transcript.withSteps.push(place);
    if (place === transcript.explains) this.call('steps', [value], 0);
  }

  capture(action: () => void): string {
    const [outer, inner] = [this.transcript, new Transcript()];
    this.transcript = inner;
    try {
      action();
      return inner.text;
    } finally {
      this.transcript = outer;
      for (const output of inner.outputs)
        if (['figure', 'file', 'tool'].includes(output.kind)) outer.add(output);
    }
  }

  readFile(name: string): string | undefined {
    return this.state.writtenFiles.get(name) ?? this.#readGivenFile(name);
  }

  /** A file that is written several times in a run is one output, with its last text. */
  writeFile(name: string, text: string): void {
    checkLimit('arrayElements', text.length);
    this.state.writtenFiles.set(name, text);
    if (name.endsWith('.m')) this.#forgetNames();
    const { outputs } = this.transcript;
    const earlier = outputs.findLastIndex((output) => output.kind === 'file' && output.name === name);
    outputs[earlier < 0 ? outputs.length : earlier] = { kind: 'file', name, text };
  }

  random(): number {
    return this.state.random.uniform();
  }

  seedRandom(seed: number): void {
    this.state.random = new Random(seed);
  }
}
