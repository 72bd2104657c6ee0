import { extname } from 'node:path';
import { parseArgs } from 'node:util';
import { isKnownEncoding } from '../formats/encoding.ts';
import type { DialectName } from '../matlab/api/dialect.ts';

/** A mistake in the command, as opposed to one in the script. */
export class UsageError extends Error {}

export interface Options {
  readonly file?: string;
  readonly code?: string;
  readonly language: 'matlab' | 'mupad';
  readonly dialect?: DialectName;
  readonly timeLimitMs: number;
  readonly encoding?: string;
  readonly json: boolean;
  readonly out: string;
  readonly save?: string;
  readonly help: boolean;
  readonly version: boolean;
}

export const HELP = `Symbolic mathematics in the language of MATLAB's Symbolic Math Toolbox.

Usage:
  symbook FILE          run a script (.m, or .mu for MuPAD) or a notebook (.ipynb, .mn)
  symbook -e CODE       run the code
  symbook < FILE        run standard input
  symbook               open a prompt

Options:
  --dialect NAME        classic (the default) or current
  --time-limit SECONDS  for one run; 60 by default
  --encoding NAME       of the files, such as windows-1251; detected by default
  --json                print the result object instead of text
  --out DIR             where figures and other files go; the current folder by default
  --save FILE.ipynb     save the file as a notebook, with its new results
  --help, --version

The exit status is 0, 1 for an error in the script, or 2 for a mistake in the command.
`;

const FLAGS = {
  e: { type: 'string', short: 'e' },
  dialect: { type: 'string' },
  'time-limit': { type: 'string' },
  encoding: { type: 'string' },
  json: { type: 'boolean' },
  out: { type: 'string' },
  save: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

export function readArguments(args: string[]): Options {
  const { flags, positionals } = splitArguments(args);
  const [file] = positionals;
  const code = flags.get('e');
  if (positionals.length + Number(code !== undefined) > 1) {
    throw new UsageError('Give one file, or one -e with its code in quotes.');
  }
  const dialect = flags.get('dialect');
  if (dialect !== undefined && dialect !== 'classic' && dialect !== 'current') {
    throw new UsageError(`--dialect is classic or current, not '${dialect}'.`);
  }
  const seconds = Number(flags.get('time-limit') ?? 60);
  if (!(seconds > 0)) throw new UsageError('--time-limit is a positive number of seconds.');
  const encoding = flags.get('encoding');
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    throw new UsageError(
      `'${encoding}' is not a known encoding. Try utf-8, utf-16, windows-1252, gbk or shift_jis.`,
    );
  }
  const save = flags.get('save');
  if (save !== undefined && (file === undefined || !/\.ipynb$/i.test(save))) {
    throw new UsageError(
      '--save takes a name that ends in .ipynb, and needs a file to open: symbook --save new.ipynb old.mn',
    );
  }
  return {
    file,
    code,
    language: extname(file ?? '').toLowerCase() === '.mu' ? 'mupad' : 'matlab',
    dialect,
    timeLimitMs: seconds * 1000,
    encoding,
    json: flags.has('json'),
    out: flags.get('out') ?? '.',
    save,
    help: flags.has('help'),
    version: flags.has('version'),
  };
}

/** Node's strict mode would refuse code that starts with a minus sign, so the flags are checked here. */
function splitArguments(args: string[]): { flags: Map<string, string | undefined>; positionals: string[] } {
  const { tokens, positionals } = parseArgs({ args, options: FLAGS, strict: false, tokens: true });
  const flags = new Map<string, string | undefined>();
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(FLAGS, name)) throw new UsageError(`There is no option ${rawName}.`);
    if (flags.has(name)) throw new UsageError(`${rawName} is given twice.`);
    const takesValue = FLAGS[name as keyof typeof FLAGS].type === 'string';
    if (takesValue !== (value !== undefined))
      throw new UsageError(`${rawName} takes ${takesValue ? 'a' : 'no'} value.`);
    flags.set(name, value);
  }
  return { flags, positionals };
}
