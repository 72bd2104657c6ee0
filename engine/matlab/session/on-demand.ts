/** Sessions that start with the core packs and load the others when code needs them. */
import { CORE_PACKS, PACK_LOADERS, type PackName } from '../builtins/packs.ts';
import { Library } from '../interpreter/library.ts';
import { PACK_INDEX } from './pack-index.ts';
import type { EngineSession, RunOptions, RunOutcome } from './session.ts';

export interface Request {
  readonly code: string;
  readonly language: RunOptions['language'];
  /** For the run's calls of `input`, in order. With too few, the outcome `needs` the next one. */
  readonly answers?: readonly string[];
  /** The place of an output that is to be followed by its steps. */
  readonly explains?: number;
}

export interface Advance {
  readonly outcome: RunOutcome;
  /** The session after the run. */
  readonly session: EngineSession;
}

async function addPacks(library: Library, names: readonly string[]): Promise<void> {
  const modules = await Promise.all(names.map((name) => PACK_LOADERS[name as PackName]()));
  for (const [index, name] of names.entries()) library.add(name, modules[index].pack);
}

export async function coreLibrary(): Promise<Library> {
  const library = new Library({}, PACK_INDEX);
  await addPacks(library, CORE_PACKS);
  return library;
}

/** Runs code on a copy of the session, which itself never changes. `supervise` wraps each synchronous try. */
export async function runOnDemand(
  before: EngineSession,
  { code, language, answers = [], explains }: Request,
  supervise = (run: () => RunOutcome) => run(),
): Promise<Advance> {
  let missing: readonly string[] = before.library.missingFor(code, language);
  for (;;) {
    await addPacks(before.library, missing);
    const session = before.copy();
    const unused = answers.values();
    const outcome = supervise(() =>
      session.run(code, { language, onInput: () => unused.next().value }, explains),
    );
    if (outcome.needs?.kind !== 'packs') return { outcome, session };
    missing = outcome.needs.packs;
  }
}
