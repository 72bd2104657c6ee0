/** The prompt at a terminal, with history and name completion. */
import { createInterface } from 'node:readline';
import { runInNewContext } from 'node:vm';
import type { RunOutcome } from '../matlab/session/session.ts';
import { parseProgram } from '../matlab/syntax/parser.ts';
import type { Runner } from './runner.ts';

const UNFINISHED = /^This '(\w+|[[{])' is never closed/;

/** False while a block, a matrix or a line ending in `...` waits for more. */
function isWhole(text: string): boolean {
  try {
    parseProgram({ text }, () => false);
  } catch (error) {
    if (UNFINISHED.test((error as Error).message)) return false;
  }
  return !text.trimEnd().endsWith('...');
}

/** Lets Ctrl+C end the run. The run is on a copy of the session, so nothing else is lost. */
function interruptibly(run: () => RunOutcome): RunOutcome {
  process.stdin.setRawMode(false);
  try {
    return runInNewContext('run()', { run }, { breakOnSigint: true });
  } finally {
    process.stdin.setRawMode(true);
  }
}

export async function converse(runner: Runner): Promise<void> {
  const terminal = createInterface({
    input: process.stdin,
    output: process.stdout,
    historySize: 500,
    completer(line: string) {
      const prefix = /[a-z]\w*$/i.exec(line)?.[0];
      return [prefix ? runner.session.complete(prefix) : [], prefix ?? ''];
    },
  });
  const lines = terminal[Symbol.asyncIterator]();
  let [code, isOpen] = ['', true];

  async function ask(prompt: string): Promise<string | undefined> {
    terminal.setPrompt(prompt);
    if (isOpen) terminal.prompt();
    return (await lines.next()).value;
  }

  terminal.on('close', () => {
    isOpen = false;
  });
  terminal.on('SIGINT', () => {
    code = '';
    terminal.write(null, { ctrl: true, name: 'e' });
    terminal.write(null, { ctrl: true, name: 'u' });
    terminal.write('\n');
  });

  process.stdout.write('Symbook. Try "syms x; diff(x^2)". Type exit to leave.\n');
  for (;;) {
    const line = await ask(code ? '   ' : '>> ');
    if (line === undefined || /^\s*(exit|quit)\s*;?\s*$/.test(line)) break;
    code += `${line}\n`;
    if (!isWhole(code)) continue;
    await runner.run(code, ask, interruptibly).catch((error) => {
      if (error.code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
      process.stdout.write('\nStopped.\n');
    });
    code = '';
  }
  terminal.close();
}
