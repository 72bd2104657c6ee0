import { readFileSync } from 'node:fs';
import { HELP, type Options, readArguments, UsageError } from './arguments.ts';
import { decode, reasonFor } from './files.ts';
import { type Ask, Runner } from './runner.ts';

/** Gives the exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    return await act(readArguments(args));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    process.stderr.write(`symbook: ${error.message}\nTry symbook --help.\n`);
    return 2;
  }
}

async function act(options: Options): Promise<number> {
  if (options.help || options.version) {
    process.stdout.write(options.help ? HELP : `${version()}\n`);
    return 0;
  }
  if (options.code === undefined && options.file === undefined && process.stdin.isTTY) {
    await (await import('./prompt.ts')).converse(await Runner.start(options));
    return 0;
  }
  let lines: AsyncIterator<string> | undefined;
  const succeeded = await run(options, async (prompt) => {
    if (!lines && process.stdin.readableEnded) return undefined;
    if (process.stdin.isTTY) process.stderr.write(prompt);
    lines ??= (await import('node:readline')).createInterface(process.stdin)[Symbol.asyncIterator]();
    return (await lines.next()).value;
  });
  if (lines) process.stdin.destroy();
  return succeeded ? 0 : 1;
}

async function run(options: Options, ask: Ask): Promise<boolean> {
  const { file, save } = options;
  if (file !== undefined && (save !== undefined || /\.(ipynb|mn|mlx)$/i.test(file))) {
    return (await import('./notebook.ts')).runNotebook(file, options, ask);
  }
  const code = options.code ?? (await readScript(options));
  return (await Runner.start(options)).run(code, ask);
}

/** package.json is two folders up from the source, and from the built file too. */
function version(): string {
  return JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version;
}

async function readScript({ file, encoding }: Options): Promise<string> {
  try {
    const bytes = file === undefined ? Buffer.concat(await process.stdin.toArray()) : readFileSync(file);
    return decode(bytes, encoding);
  } catch (error) {
    throw new UsageError(`Cannot read ${file ?? 'standard input'}. ${reasonFor(error)}`);
  }
}
