/**
 * Evaluates a notebook's inputs, and knows which results still follow from the inputs above them.
 *
 * An input sees the inputs above it that have been evaluated, in their order, and nothing else. So there is no
 * hidden state: a deleted input takes its variables with it. Each run remembers the one that stood above it,
 * and a result is current when that chain matches the notebook all the way to the top.
 */
import type { InputRegion, SavedOutput } from '../../engine/formats/notebook/model.ts';
import type { RunResult } from '../../engine/matlab/api/output.ts';
import { Attempt } from '../worker/attempt.ts';
import type { Run } from '../worker/cell-protocol.ts';
import type { Controls, Entry, Outcome, Workspace } from '../worker/workspace.ts';
import type { Editing } from './editing.ts';

/** `saved` came with the file; `edited` and `outdated` are about the input itself, and about those above it. */
type Standing = 'current' | 'saved' | 'edited' | 'outdated';

export interface InputState {
  readonly standing: Standing;
  readonly result?: RunResult;
  readonly attempt?: Attempt;
}

/** Turns a result into the outputs that are saved with the notebook. */
export type Recorder = (result: RunResult, count: number) => Promise<readonly SavedOutput[]>;

interface Link extends Entry {
  readonly above?: Link;
}

function isRunnable(region: InputRegion): boolean {
  return region.source.trim() !== '';
}

export class Evaluation {
  readonly #editing: Editing;
  readonly #workspace: Workspace;
  readonly #record: Recorder;
  readonly #changed: () => void;
  readonly #finished = new Map<string, { readonly link: Link; readonly result: RunResult }>();
  readonly #attempts = new Map<string, Attempt>();
  #waiting: string[] = [];
  #working?: Promise<void>;
  #count = 0;

  constructor(editing: Editing, workspace: Workspace, record: Recorder, changed: () => void) {
    [this.#editing, this.#workspace, this.#record, this.#changed] = [editing, workspace, record, changed];
  }

  get isBusy(): boolean {
    return this.#working !== undefined;
  }

  /** Settles when nothing more waits to be evaluated. An input that fails does not hold up the others. */
  evaluate(ids: readonly string[]): Promise<void> {
    this.#waiting = [...new Set([...this.#waiting, ...ids])];
    this.#working ??= this.#work().finally(() => {
      this.#working = undefined;
      this.#changed();
    });
    this.#changed();
    return this.#working;
  }

  evaluateAll(): Promise<void> {
    if (!this.isBusy) this.#count = 0;
    return this.evaluate(this.#editing.regions.map(({ id }) => id));
  }

  stop(): void {
    this.#waiting = [];
    for (const attempt of this.#attempts.values()) if (attempt.isRunning) attempt.stop();
  }

  /** By the id of each input. */
  states(): Map<string, InputState> {
    const states = new Map<string, InputState>();
    let [above, isSound]: [Link | undefined, boolean] = [undefined, true];
    for (const region of this.#editing.regions) {
      if (region.kind !== 'input') continue;
      const { link, result } = this.#finished.get(region.id) ?? {};
      const isEdited = link ? !isSameCode(link.run, this.#runOf(region)) : isRunnable(region);
      isSound &&= !isEdited && (!link || link.above === above);
      const standing = link ? (isEdited ? 'edited' : isSound ? 'current' : 'outdated') : 'saved';
      states.set(region.id, { standing, result, attempt: this.#attempts.get(region.id) });
      above = link ?? above;
    }
    return states;
  }

  async #work(): Promise<void> {
    for (let id = this.#waiting.shift(); id !== undefined; id = this.#waiting.shift()) {
      const region = this.#editing.find(id);
      if (region?.kind !== 'input') continue;
      this.#attempts.delete(id);
      if (isRunnable(region)) {
        const attempt = new Attempt((controls) => this.#run(region, controls), this.#changed);
        this.#attempts.set(id, attempt);
        this.#changed();
        await attempt.done;
      } else if (this.#finished.delete(id) || region.outputs.length > 0) {
        this.#editing.update(id, { outputs: [], count: undefined });
      }
    }
  }

  async #run(region: InputRegion, controls: Controls): Promise<Outcome> {
    const { regions, files = {} } = this.#editing.notebook;
    const links = regions
      .slice(0, regions.indexOf(region))
      .flatMap(({ id }) => this.#finished.get(id)?.link ?? []);
    const run = this.#runOf(region);
    const written = Object.entries(files).map(([file, code]) => ({
      owner: this,
      run: { ...run, language: 'matlab' as const, file, code },
    }));
    const outcome = await this.#workspace.run({ owner: this, run }, controls, () => [...written, ...links]);

    const count = ++this.#count;
    const outputs = await this.#record(outcome.result, count);
    const link = { owner: this, run: outcome.run, above: links.at(-1) };
    const earlier = this.#finished.get(region.id)?.link;
    // The same run in the same place changes nothing for the inputs below.
    const isRepeat =
      earlier && earlier.above === link.above && JSON.stringify(earlier.run) === JSON.stringify(link.run);
    this.#finished.set(region.id, { link: isRepeat ? earlier : link, result: outcome.result });
    this.#editing.update(region.id, { outputs, count });
    return outcome;
  }

  #runOf({ source, language }: InputRegion): Run {
    return { code: source, language, dialect: this.#editing.notebook.dialect ?? 'classic' };
  }
}

function isSameCode(a: Run, b: Run): boolean {
  return (
    a.code === b.code && a.language === b.language && (a.language === 'mupad' || a.dialect === b.dialect)
  );
}
