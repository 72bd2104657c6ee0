import type { WordedStep } from '../../engine/matlab/api/output.ts';
import type { CellService, Finished, Question, Run, Variable } from './cell-protocol.ts';
import type { WorkerClient } from './client.ts';
import { Queue } from './queue.ts';

export type CellClient = Pick<WorkerClient<CellService>, 'call'>;

/** A run, with the cell or console line that it came from. */
export interface Entry {
  readonly owner: object;
  readonly run: Run;
}

export interface Controls {
  readonly signal: AbortSignal;
  /** Puts a script's `input` to the reader. */
  readonly ask: (question: Question) => Promise<string>;
}

/** Given the runs so far, chooses those whose effects the next run sees. */
export type Prelude = (log: readonly Entry[]) => readonly Entry[];

/** A run, and those whose effects it saw. */
export interface Replay {
  readonly run: Run;
  readonly history: readonly Run[];
}

export type Outcome = Finished & Replay;

/** The page's side of a session: the log of finished runs, from which any worker can rebuild it. */
export class Workspace {
  readonly #session = Math.random();
  readonly #queue = new Queue();
  readonly #client: CellClient;
  #log: readonly Entry[] = [];

  constructor(client: CellClient) {
    this.#client = client;
  }

  /** Rejects if the run is stopped or its worker dies. The log is then as it was. */
  run({ owner, run }: Entry, { signal, ask }: Controls, prelude: Prelude = (log) => log): Promise<Outcome> {
    return this.#queue.add(async () => {
      const before = prelude(this.#log);
      const answers: string[] = [];
      for (;;) {
        const reply = await this.#client.call(
          'run',
          { ...this.#state(before), run: { ...run, answers } },
          signal,
        );
        if ('result' in reply) {
          const finished = { ...run, answers, timedOut: reply.timedOut };
          this.#log = [...before, { owner, run: finished }];
          return { ...reply, run: finished, history: this.#state(before).history };
        }
        answers.push(await ask(reply));
      }
    }, signal);
  }

  /** Undoes the runs of one owner. */
  forget(owner: object): void {
    this.#queue.add(async () => {
      this.#log = this.#log.filter((entry) => entry.owner !== owner);
    });
  }

  steps({ run, history }: Replay, place: number): Promise<readonly WordedStep[]> {
    return this.#queue.add(() => this.#client.call('steps', { session: this.#session, history, run, place }));
  }

  variables(): Promise<readonly Variable[]> {
    return this.#queue.add(() => this.#client.call('variables', this.#state()));
  }

  complete(prefix: string, language?: Run['language']): Promise<readonly string[]> {
    return this.#queue.add(() => this.#client.call('complete', { ...this.#state(), prefix, language }));
  }

  /** Frees the worker's memory. The log stays, so the workspace can still be used. */
  release(): void {
    if (this.#log.length > 0) this.#client.call('close', this.#session).catch(() => {});
  }

  #state(log = this.#log) {
    return { session: this.#session, history: log.map(({ run }) => run) };
  }
}
