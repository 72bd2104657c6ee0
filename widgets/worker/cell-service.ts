/** The worker's side of cells and consoles: it keeps sessions, and brings each up to a request's history. */
import type { Library } from '../../engine/matlab/interpreter/library.ts';
import { type Advance, coreLibrary, runOnDemand } from '../../engine/matlab/session/on-demand.ts';
import { EngineSession } from '../../engine/matlab/session/session.ts';
import type { CellService, Run, SessionState } from './cell-protocol.ts';

/** A session as it stood after some runs. */
interface Checkpoint {
  /** One key for each of those runs. */
  readonly keys: readonly string[];
  readonly session: EngineSession;
  readonly files: Readonly<Record<string, string>>;
}

/** A replay of a run that timed out gets this share of the limit: enough for what came before its endless part. */
const SHARE_AFTER_TIMEOUT = 0.05;
/** A replay of any other run must not fail just because the machine is busier now. */
const SHARE_AFTER_SUCCESS = 6;

/** They share the values that have not changed, so each costs little. */
const MOST_CHECKPOINTS = 30;

function keyOf({ code, language, dialect, file, answers = [] }: Run): string {
  return JSON.stringify([code, language, dialect, file, answers]);
}

async function advance(before: Checkpoint, run: Run, timeLimitMs: number): Promise<Advance & Checkpoint> {
  const files = run.file ? { ...before.files, [run.file]: run.code } : before.files;
  const start = before.session.copy({ dialect: run.dialect, files, timeLimitMs });
  const after = await runOnDemand(start, run.file ? { ...run, code: '' } : run);
  return { ...after, files, keys: [...before.keys, keyOf(run)] };
}

export function createCellService(timeLimitMs = 10_000): CellService {
  /** For each session, its states after its last runs, the latest first. Earlier ones serve when a cell is run again. */
  const checkpoints = new Map<number, readonly Checkpoint[]>();
  let library: Library | undefined;

  function keep(session: number, latest: Checkpoint): void {
    const earlier = (checkpoints.get(session) ?? []).filter(({ keys }) => keys.length < latest.keys.length);
    checkpoints.set(session, [latest, ...earlier].slice(0, MOST_CHECKPOINTS));
  }

  async function restore({ session, history }: SessionState): Promise<Checkpoint> {
    library ??= await coreLibrary();
    const keys = history.map(keyOf);
    const known = checkpoints
      .get(session)
      ?.find((each) => each.keys.every((key, index) => key === keys[index]));
    let state = known ?? { keys: [], session: new EngineSession(library), files: {} };
    for (const run of history.slice(state.keys.length)) {
      state = await advance(
        state,
        run,
        timeLimitMs * (run.timedOut ? SHARE_AFTER_TIMEOUT : SHARE_AFTER_SUCCESS),
      );
    }
    if (state !== known) keep(session, state);
    return state;
  }

  return {
    async run(request) {
      const before = await restore(request);
      const started = performance.now();
      const after = await advance(before, request.run, timeLimitMs);
      const { needs, withSteps, ...result } = after.outcome;
      if (needs?.kind === 'input') return { prompt: needs.prompt, soFar: { ...result, error: undefined } };
      keep(request.session, before);
      keep(request.session, after);
      return {
        result,
        withSteps,
        timedOut: result.error !== undefined && performance.now() - started >= timeLimitMs,
      };
    },
    async steps({ run, place, ...state }) {
      const explaining = { ...run, explains: place };
      // The work is done twice over, and the second time with a recorder.
      const { outputs, error } = (await advance(await restore(state), explaining, 3 * timeLimitMs)).outcome;
      const output = outputs[place + 1];
      if (!output && error) throw new Error(error.message);
      return output?.kind === 'steps' ? output.steps : [];
    },
    async variables(request) {
      const { session } = await restore(request);
      return session.variables().map(({ name, size, class: kind, preview }) => {
        return {
          name,
          type: size.every((length) => length === 1) ? kind : `${size.join('×')} ${kind}`,
          preview: /^[[{]\d+x\d/.test(preview) ? '' : preview,
        };
      });
    },
    async complete({ prefix, language, ...state }) {
      // Running nothing loads the language.
      const { session } = await runOnDemand((await restore(state)).session, { code: '', language });
      return session.complete(prefix, language);
    },
    async decode({ bytes, encoding }) {
      const [{ decodeAs, decodeDetected }, { analyse }] = await Promise.all([
        import('../../engine/formats/encoding.ts'),
        import('chardet'),
      ]);
      try {
        return { text: encoding ? decodeAs(bytes, encoding) : decodeDetected(bytes, () => analyse) };
      } catch (error) {
        return { problem: (error as Error).message };
      }
    },
    close(session) {
      checkpoints.delete(session);
    },
  };
}
