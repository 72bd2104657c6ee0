/**
 * A session, with all that the worker and the command line need. The library's entry shows only a part.
 *
 * To start with few packs: build the `Library` with an index of all the packs, add those that
 * `library.missingFor(code)` names, and run on a `copy()`. A result with `needs` is to be thrown away:
 * supply what is needed and run again on a new copy. Otherwise keep the copy.
 */
import { Budget } from '../../number/budget.ts';
import { MathError } from '../../number/errors.ts';
import { type DialectName, dialectNamed } from '../api/dialect.ts';
import type { Inspection, OfferingResult, RunError } from '../api/output.ts';
import { inspect, summarize } from '../display/inspect.ts';
import { type Library, NeedsPacks } from '../interpreter/library.ts';
import { Machine } from '../interpreter/machine.ts';
import { copyState, initialState, type State } from '../interpreter/state.ts';
import { KEYWORDS } from '../syntax/lexer.ts';
import type { Source } from '../syntax/tree.ts';
import { chars, EMPTY } from '../values/create.ts';
import { classOf, dimsOf } from '../values/dims.ts';
import { describeFailure } from './failure.ts';

export interface SessionOptions {
  /** The time that one run may take. The default is 10 s. */
  readonly timeLimitMs?: number;
  readonly dialect?: DialectName;
  /** The first files, by name. */
  readonly files?: Readonly<Record<string, string>>;
  /** Asked for any other file. Returns undefined when there is none. */
  readonly readFile?: (name: string) => string | undefined;
}

export interface RunOptions {
  readonly language?: 'matlab' | 'mupad';
  /** Variables to set to these texts before the code runs. */
  readonly inputs?: Readonly<Record<string, string>>;
  /** Answers `input`. Returns undefined when there is no answer. */
  readonly onInput?: (prompt: string) => string | undefined;
}

type Need =
  | { readonly kind: 'packs'; readonly packs: readonly string[] }
  | { readonly kind: 'input'; readonly prompt: string };

/** A run with `needs` was abandoned there, and has an error that says so. */
export type RunOutcome = OfferingResult & { readonly needs?: Need };

export interface VariableSummary {
  readonly name: string;
  readonly class: string;
  readonly size: readonly number[];
  readonly preview: string;
}

const DEFAULT_TIME_LIMIT_MS = 10_000;

class NeedsInput extends Error {
  readonly prompt: string;

  constructor(prompt: string) {
    super('The code asks for input, but there is no answer to give it.');
    this.prompt = prompt;
  }
}

export class EngineSession {
  readonly library: Library;
  readonly #options: SessionOptions;
  readonly #state: State;

  constructor(library: Library, options: SessionOptions = {}, state = initialState()) {
    this.library = library;
    this.#options = options;
    this.#state = state;
  }

  /** An independent session with the same variables, perhaps under other options. They share the library. */
  copy(changes: SessionOptions = {}): EngineSession {
    return new EngineSession(this.library, { ...this.#options, ...changes }, copyState(this.#state));
  }

  /** What scripts wrote. */
  get files(): Readonly<Record<string, string>> {
    return Object.fromEntries(this.#state.writtenFiles);
  }

  /** `explains` is the place of an output, which is then followed by its steps. */
  run(code: string, options: RunOptions = {}, explains?: number): RunOutcome {
    const machine = this.#start(options.onInput);
    machine.transcript.explains = explains;
    const source = { text: code };
    const failure = guard(() => execute(machine, source, options), machine, source);
    machine.context = {
      ...machine.context,
      budget: new Budget(this.#options.timeLimitMs ?? DEFAULT_TIME_LIMIT_MS),
    };
    const ending = guard(
      () => {
        for (const pack of this.library.packs) pack.finishRun?.(machine);
      },
      machine,
      source,
    );
    const { text, outputs, withSteps } = machine.transcript;
    return { text, outputs, ...(withSteps.length > 0 && { withSteps }), ...(failure ?? ending) };
  }

  inspect(name: string): Inspection | undefined {
    const machine = this.#start();
    const value = machine.workspace.get(name);
    return value && inspect(value, machine);
  }

  variables(): VariableSummary[] {
    const machine = this.#start();
    return machine.workspace.names().map((name) => {
      const value = machine.workspace.get(name) ?? EMPTY;
      return { name, class: classOf(value), size: dimsOf(value), preview: summarize(value, machine) };
    });
  }

  /** The names that start with the prefix: variables first, then functions and keywords. */
  complete(prefix: string, language = 'matlab'): string[] {
    const machine = this.#start();
    const { workspace } = machine;
    const foreign = this.library.packs.find(({ names }) => names?.[language])?.names?.[language](machine);
    if (foreign) return foreign.filter((name) => name.startsWith(prefix));
    const functions = [...this.#state.functions.keys(), ...this.library.names(), ...KEYWORDS].sort();
    return [...new Set([...workspace.names(), ...functions])].filter((name) => name.startsWith(prefix));
  }

  #start(onInput?: RunOptions['onInput']): Machine {
    const { dialect = 'classic', timeLimitMs = DEFAULT_TIME_LIMIT_MS, files = {}, readFile } = this.#options;
    return new Machine(this.#state, {
      library: this.library,
      dialect: dialectNamed(dialect),
      timeLimitMs,
      readFile: (name) => (Object.hasOwn(files, name) ? files[name] : readFile?.(name)),
      input(prompt) {
        const answer = onInput?.(prompt);
        if (answer === undefined) throw new NeedsInput(prompt);
        return answer;
      },
    });
  }
}

function execute(machine: Machine, source: Source, { language = 'matlab', inputs = {} }: RunOptions): void {
  if (typeof source.text !== 'string') throw new MathError('The code to run must be a string.');
  for (const [name, text] of Object.entries(inputs)) machine.workspace.set(name, chars(String(text)));
  if (language === 'matlab') {
    machine.runSource(source, 0, machine.workspace);
    return;
  }
  const run = machine.library.language(language);
  if (!run) throw new MathError(`The language '${language}' is not available.`);
  run(source.text, machine);
}

function guard(
  action: () => void,
  machine: Machine,
  source: Source,
): { error: RunError; needs?: Need } | undefined {
  try {
    action();
    return undefined;
  } catch (thrown) {
    const error = describeFailure(thrown, machine, source);
    if (thrown instanceof NeedsPacks) {
      return { error: { ...error, message: thrown.message }, needs: { kind: 'packs', packs: thrown.packs } };
    }
    if (thrown instanceof NeedsInput) {
      return {
        error: { ...error, message: thrown.message },
        needs: { kind: 'input', prompt: thrown.prompt },
      };
    }
    return { error };
  }
}
