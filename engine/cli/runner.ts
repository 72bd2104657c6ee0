/** Runs code for the command line: prints its result, reports its error, and saves the files that it wrote. */
import { dirname } from 'node:path';
import type { Output, RunError, RunResult } from '../matlab/api/output.ts';
import { coreLibrary, runOnDemand } from '../matlab/session/on-demand.ts';
import { EngineSession, type RunOutcome } from '../matlab/session/session.ts';
import type { Options } from './arguments.ts';
import { readUnder, reasonFor, writeUnder } from './files.ts';
import { howToOpen } from './tools.ts';

/** Gets a line for a script's `input`, or undefined when there are no more. */
export type Ask = (prompt: string) => Promise<string | undefined>;

type Supervisor = (run: () => RunOutcome) => RunOutcome;

/** A script, or one input of a notebook. */
interface Part {
  readonly code: string;
  readonly language: Options['language'];
  /** How an error refers to it. */
  readonly name?: string;
}

const LONGEST_QUOTED_LINE = 200;

export class Runner {
  session: EngineSession;
  readonly #options: Options;

  constructor(session: EngineSession, options: Options) {
    this.session = session;
    this.#options = options;
  }

  static async start(options: Options, files?: Readonly<Record<string, string>>): Promise<Runner> {
    const { dialect, timeLimitMs, file, out, encoding } = options;
    const readFile = (name: string) => readUnder([dirname(file ?? '.'), out], name, encoding);
    return new Runner(
      new EngineSession(await coreLibrary(), { dialect, timeLimitMs, files, readFile }),
      options,
    );
  }

  /** Whether all went well. */
  async run(code: string, ask: Ask, supervise?: Supervisor): Promise<boolean> {
    const { language, json, file } = this.#options;
    const { result, isSound } = await this.runPart({ code, language, name: file }, ask, supervise);
    if (json) process.stdout.write(`${JSON.stringify(result)}\n`);
    return (await this.saveFigures(result.outputs)) && isSound;
  }

  /** A run is repeated after each answer, and only what is new is printed. */
  async runPart(
    { code, language, name }: Part,
    ask: Ask,
    supervise?: Supervisor,
  ): Promise<{ result: RunResult; isSound: boolean }> {
    const { json } = this.#options;
    const answers: string[] = [];
    let [printed, echo] = [0, ''];
    for (;;) {
      const { outcome, session } = await runOnDemand(this.session, { code, language, answers }, supervise);
      const { needs, ...result } = outcome;
      if (result.text.startsWith(echo, printed)) printed += echo.length;
      if (!json) process.stdout.write(result.text.slice(printed));
      printed = result.text.length;
      const answer = needs?.kind === 'input' ? await ask(needs.prompt) : undefined;
      if (needs?.kind === 'input' && answer !== undefined) {
        answers.push(answer);
        // The result repeats the question and its answer, which a terminal has shown already.
        if (process.stdin.isTTY && process.stdout.isTTY) echo = `${needs.prompt}${answer}\n`;
        continue;
      }
      if (!json) process.stdout.write(result.outputs.map(howToOpen).join(''));
      if (!json && result.error) process.stderr.write(describe(result.error, code, name));
      const saved = this.#saveFiles(session);
      this.session = session;
      return { result, isSound: saved && !result.error };
    }
  }

  async saveFigures(outputs: readonly Output[]): Promise<boolean> {
    const figures = outputs.flatMap((output) => (output.kind === 'figure' ? [output.figure] : []));
    try {
      if (figures.length > 0) (await import('./figures.ts')).saveFigures(figures, this.#options);
      return true;
    } catch (error) {
      process.stderr.write(`Error: ${reasonFor(error)}\n`);
      return false;
    }
  }

  #saveFiles(after: EngineSession): boolean {
    const known = new Map(Object.entries(this.session.files));
    let allSaved = true;
    for (const [name, text] of Object.entries(after.files)) {
      try {
        if (known.get(name) !== text) writeUnder(this.#options.out, name, text);
      } catch (error) {
        process.stderr.write(`Error: ${reasonFor(error)}\n`);
        allSaved = false;
      }
    }
    return allSaved;
  }
}

/** The message with its place, and the line of code with a caret under that place. */
function describe({ message, line, column }: RunError, code: string, file?: string): string {
  const heading = `Error ${file ? `in ${file}, ` : 'at '}line ${line}, column ${column}: ${message}\n`;
  const text = code.split(/\r\n?|\n/)[line - 1];
  if (!text || text.length > LONGEST_QUOTED_LINE) return heading;
  return `${heading}  ${text}\n  ${text.slice(0, column - 1).replace(/[^\t]/g, ' ')}^\n`;
}
