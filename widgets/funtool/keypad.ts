/** What pressing the function calculator's keys does to its fields, its memory and its history. */
import type { Outcome } from '../../engine/teach/form.ts';
import type { FuntoolFields } from '../../engine/teach/funtool.ts';
import type { OperationName } from '../../engine/teach/funtool-keys.ts';
import { Queue } from '../worker/queue.ts';
import { KEYS, type Key } from './keys.ts';

interface State {
  readonly fields: FuntoolFields;
  readonly memory: readonly string[];
  /** The command that led to it. */
  readonly command: string;
  readonly working?: Working;
}

/** A key whose result can show its steps, and the fields that it was pressed on. */
export interface Working {
  readonly fields: FuntoolFields;
  readonly key: OperationName;
}

interface Surroundings {
  readonly fields: () => FuntoolFields;
  readonly show: (fields: FuntoolFields) => void;
  readonly operate: (fields: FuntoolFields, key: OperationName) => Promise<Outcome<string>>;
}

export type WorkingKey = Exclude<Key, 'Help' | 'Demo' | 'Close'>;

const MOST_UNDONE = 200;

export class Keypad {
  memory: readonly string[] = [];
  command = '';
  working?: Working;
  /** Why the last key did nothing, or what to know about its result. */
  message = '';

  readonly #host: Surroundings;
  /** Each key works on the result of the one before, however quickly they are pressed. */
  readonly #queue = new Queue();
  #start?: FuntoolFields;
  #past: State[] = [];
  #future: State[] = [];
  #typingIn?: string;

  constructor(host: Surroundings) {
    this.#host = host;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Call it before the field changes. All the typing in one field is undone in one step. */
  noteTyping(field: string): void {
    if (field !== this.#typingIn) this.#record();
    [this.#typingIn, this.command, this.message] = [field, '', ''];
    this.working = undefined;
  }

  /** A press that is not recorded is undone along with the one before it. */
  press(key: WorkingKey, isRecorded = true): Promise<void> {
    return this.#inTurn(async () => {
      const before = this.#state();
      const changes = await this.#changesFor(key, before);
      if (!changes) return;
      if (isRecorded) this.#record();
      const working = key === 'df/dx' || key === 'int f' ? { fields: before.fields, key } : undefined;
      this.#enter({ ...before, command: KEYS[key][1], working, ...changes });
    });
  }

  undo(): Promise<void> {
    return this.#inTurn(async () => this.#travel(this.#past, this.#future));
  }

  redo(): Promise<void> {
    return this.#inTurn(async () => this.#travel(this.#future, this.#past));
  }

  #inTurn(action: () => Promise<void>): Promise<void> {
    return this.#queue.add(async () => {
      [this.#typingIn, this.message] = [undefined, ''];
      await action();
      this.#host.show(this.#host.fields());
    });
  }

  async #changesFor(key: WorkingKey, { fields, memory }: State): Promise<Partial<State> | undefined> {
    const place = memory.indexOf(fields.f);
    const refuse = (message: string) => void Object.assign(this, { message });
    switch (key) {
      case 'g=f':
        return { fields: { ...fields, g: fields.f } };
      case 'swap':
        return { fields: { ...fields, f: fields.g, g: fields.f } };
      case 'Insert':
        return { memory: [...memory.filter((each) => each !== fields.f), fields.f] };
      case 'Cycle': {
        if (memory.length === 0) return refuse('The memory is empty. Insert stores f in it.');
        const next = (place + 1) % memory.length;
        return { fields: { ...fields, f: memory[next] }, command: `f = memory(${next + 1})` };
      }
      case 'Delete':
        if (place < 0) return refuse('This f is not in the memory.');
        return { memory: memory.toSpliced(place, 1), command: `memory(${place + 1}) = []` };
      case 'Reset':
        return { fields: this.#start ?? fields, memory: [] };
      default: {
        const { value, problem } = await this.#host.operate(fields, key);
        this.message = problem?.message ?? '';
        const now = this.#host.fields();
        return value && now.f === fields.f ? { fields: { ...now, f: value } } : undefined;
      }
    }
  }

  #state(): State {
    return { fields: this.#host.fields(), memory: this.memory, command: this.command, working: this.working };
  }

  #record(): void {
    this.#start ??= this.#host.fields();
    this.#past = [...this.#past, this.#state()].slice(-MOST_UNDONE);
    this.#future = [];
  }

  #travel(from: State[], to: State[]): void {
    const state = from.pop();
    if (!state) return;
    to.push(this.#state());
    this.#enter(state);
  }

  #enter({ fields, memory, command, working }: State): void {
    [this.memory, this.command, this.working] = [memory, command, working];
    this.#host.show(fields);
  }
}
