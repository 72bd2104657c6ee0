/** Strings, printing, and files. A file is named by a string, or by the number that fopen gave. */
import {
  add,
  asSmallInteger,
  type Expr,
  FALSE,
  integer,
  isWholeNumber,
  isZero,
  ONE,
  sub,
  symbol,
  truth,
} from '../../expr/index.ts';
import { MathError } from '../../number/errors.ts';
import { absolute } from '../../number/integer.ts';
import { toText } from '../../print/index.ts';
import { show, textOf, unquoted } from '../interpreter/display.ts';
import { ANY, type Entry, entry, heldEntry, type Library, SOME, synonym } from '../interpreter/entry.ts';
import { held, heldAll, valueOfName } from '../interpreter/evaluate.ts';
import { indexed } from '../interpreter/indexing.ts';
import type { Machine } from '../interpreter/machine.ts';
import type { OpenFile } from '../interpreter/workspace.ts';
import { parse } from '../syntax/parser.ts';
import type { Node, Source } from '../syntax/tree.ts';
import {
  asString,
  FAIL,
  listOf,
  NOTHING,
  rangeOf,
  sequenceOf,
  spread,
  stringOf,
} from '../values/containers.ts';
import { countIn, nameOf, realIn, textIn, variableIn, withOptions, wrong } from './arguments.ts';
import { replacementsIn } from './evaluation.ts';

const PRINT_OPTIONS = ['Unquoted', 'NoNL', 'KeepOrder', 'Typeset', 'Plain'] as const;
const FILE_OPTIONS = ['Text', 'Bin', 'Raw', 'Read', 'Write', 'Append', 'Quiet', 'Plain', 'Encoding'] as const;

function printed(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, PRINT_OPTIONS, 0);
  const isRaw = options.Unquoted || options.NoNL;
  if (isRaw || options.Plain) {
    const texts = rest.map((e) => (isRaw ? unquoted : textOf)(e, machine));
    machine.host.print(texts.join(', ') + (options.NoNL ? '' : '\n'));
  } else show(sequenceOf(rest), machine);
  return NOTHING;
}

function openFile(descriptor: Expr, machine: Machine): OpenFile {
  const file = machine.files.get(asSmallInteger(descriptor) ?? -1);
  if (!file) throw wrong('The file', 'a name in quotes, or the number of an open file', descriptor);
  return file;
}

/** A name replaces the file, an open file is added to, and 0 is the screen. */
function send(target: Expr | undefined, text: string, machine: Machine): Expr {
  if (!target) throw new MathError('The file to write to is missing.');
  const name = asString(target);
  if (isZero(target)) machine.host.print(text);
  else if (name !== undefined) machine.host.writeFile(name, text);
  else {
    const file = openFile(target, machine);
    if (!file.isWritable) throw new MathError(`${file.name} was opened only for reading.`);
    machine.host.writeFile(file.name, (machine.host.readFile(file.name) ?? '') + text);
  }
  return NOTHING;
}

function printedToFile(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, [...PRINT_OPTIONS, ...FILE_OPTIONS], 0);
  const isRaw = options.Unquoted || options.NoNL;
  const texts = rest.slice(1).map((e) => (isRaw ? unquoted : textOf)(e, machine));
  return send(rest[0], texts.join(isRaw ? '' : ':') + (options.NoNL ? '' : '\n'), machine);
}

/** Always as text, which `read` takes back whichever form was asked for. */
function written(nodes: readonly Node[], machine: Machine): Expr {
  const [target, ...names] = nodes.filter(
    (node) => node.kind !== 'name' || !FILE_OPTIONS.some((option) => option === node.text),
  );
  const chosen =
    names.length > 0 ? names.map((node) => variableIn(held(node, machine)).name) : [...machine.values.keys()];
  const lines = chosen.map(
    (name) =>
      `${toText(symbol(name), { notation: 'mupad' })} := ${toText(valueOfName(name, machine), { notation: 'mupad' })}:\n`,
  );
  return send(target && machine.evaluate(target), lines.join(''), machine);
}

/** The file as named, or in the folder READPATH, or else beside the notebook: old paths rarely survive a move. */
function located(name: string, machine: Machine): Source | undefined {
  const folders = spread(machine.values.get('READPATH') ?? NOTHING).map(
    (folder) => `${unquoted(folder, machine)}/`,
  );
  const candidates = [name, ...folders.map((folder) => folder + name), name.replace(/^.*[\\/]/, '')];
  for (const file of new Set(candidates.map((each) => each.replace(/[\\/]+/g, '/')))) {
    let text: string | undefined;
    machine.attempt(() => {
      text = machine.host.readFile(file);
    });
    if (text !== undefined) return { text, file };
  }
  return undefined;
}

export function sourceIn(file: Expr, machine: Machine): Source {
  const name = asString(file) ?? openFile(file, machine).name;
  const source = located(name, machine);
  if (!source) throw new MathError(`The file ${name} was not found.`);
  return source;
}

function readCode(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, FILE_OPTIONS);
  const { history } = machine;
  const last = machine.deeper(() => machine.run(sourceIn(rest[0], machine)));
  machine.history = history;
  return options.Quiet ? NOTHING : last;
}

function opened(args: readonly Expr[], machine: Machine): Expr {
  const { rest, options } = withOptions(args, FILE_OPTIONS, 0);
  const descriptor = machine.nextSerial();
  const isTemporary = nameOf(rest[0]) === 'TempFile';
  const name = isTemporary ? `temporary${descriptor}.txt` : textIn(rest[0], 'The name of the file');
  const isWritable = isTemporary || Boolean(options.Write ?? options.Append);
  if (!isWritable && !located(name, machine)) return FAIL;
  if (isWritable && !options.Append) machine.host.writeFile(name, '');
  machine.files.set(descriptor, { name, isWritable, position: 0 });
  return integer(descriptor);
}

function nextLine([file]: readonly Expr[], machine: Machine): Expr {
  const open = asString(file) === undefined ? openFile(file, machine) : undefined;
  const lines = sourceIn(file, machine)
    .text.replace(/\r?\n$/, '')
    .split(/\r?\n/);
  const position = open?.position ?? 0;
  if (open) machine.files.set(countIn(file), { ...open, position: position + 1 });
  return position < lines.length ? stringOf(lines[position]) : NOTHING;
}

function parsedText(text: string, machine: Machine): Expr {
  return heldAll(
    parse({ text }).map(({ node }) => node),
    machine,
  );
}

function dataIn([file, separator]: readonly Expr[], machine: Machine): Expr {
  const lines = sourceIn(file, machine)
    .text.split(/\r?\n/)
    .filter((line) => line.trim());
  const cell = (text: string) =>
    /^[-+]?[\d.]+([eE][-+]?\d+)?$/.test(text) ? parsedText(text, machine) : stringOf(text);
  return listOf(
    lines.map((line) =>
      listOf(
        line
          .trim()
          .split(asString(separator) ?? /\s+/)
          .map((text) => cell(text.trim())),
      ),
    ),
  );
}

export function helpFor(topic: string, { entries }: Library): string {
  const exact = entries.get(topic);
  const found = exact
    ? [exact]
    : [...entries.values()].filter(({ name }) => topic && name.toLowerCase().includes(topic.toLowerCase()));
  const lines = found.map(({ usage, summary }) => `${usage}\n    ${summary}\n`);
  const lack = topic && found.length === 0 ? `Symbook's MuPAD library has nothing named ${topic}.\n` : '';
  return `${lines.join('')}${lack}${exact ? '' : "Every function is listed in the guide's index of the MuPAD library.\n"}`;
}

/** A name as it is typeset, such as `&alpha;`. */
const symbolText = (e: Expr, machine: Machine) => nameOf(e) ?? unquoted(e, machine);

function onText(usage: string, summary: string, count: number, change: (...texts: string[]) => Expr): Entry {
  return entry(usage, summary, count, (args) => change(...args.map((e) => textIn(e))));
}

export const TEXT: readonly Entry[] = [
  entry(
    'print(e, ...)',
    'Shows values. With Unquoted strings lose their quotes, and with NoNL the line is not ended.',
    ANY,
    printed,
  ),
  entry('expr2text(e)', 'A value as a string.', ANY, (args, machine) =>
    stringOf(textOf(sequenceOf(args), machine)),
  ),
  entry('text2expr(text)', 'The expression that a string spells.', 1, ([text], machine) =>
    parsedText(textIn(text), machine),
  ),
  entry(
    'length(text)',
    'The length of a string, the digits of an integer, or the size of an expression.',
    1,
    ([e]) => integer(asString(e)?.length ?? (isWholeNumber(e) ? `${absolute(e.num)}`.length : e.size)),
  ),
  entry(
    'substring(text, start, count)',
    'A part of a string, also by a range of positions.',
    [2, 3],
    ([text, start, count]) => indexed(text, [count ? rangeOf(start, sub(add(start, count), ONE)) : start]),
  ),
  onText(
    'strmatch(text, pattern)',
    'Whether the string matches a regular expression.',
    2,
    (text, pattern) => {
      try {
        return truth(new RegExp(pattern).test(text));
      } catch {
        throw new MathError(`"${pattern}" is not a regular expression.`);
      }
    },
  ),
  onText('stringlib::upper(text)', 'In capitals.', 1, (text) => stringOf(text.toUpperCase())),
  onText('stringlib::lower(text)', 'In small letters.', 1, (text) => stringOf(text.toLowerCase())),
  onText('stringlib::contains(text, part)', 'Whether the part is in the string.', 2, (text, part) =>
    truth(text.includes(part)),
  ),
  onText('stringlib::split(text, separator)', 'The list of the pieces.', 2, (text, separator) =>
    listOf(text.split(separator).map(stringOf)),
  ),
  entry('stringlib::subs(text, old = new)', 'Replaces parts of a string.', SOME, ([text, ...changes]) =>
    stringOf(
      changes
        .flatMap(replacementsIn)
        .reduce((whole, [from, to]) => whole.replaceAll(textIn(from), () => textIn(to)), textIn(text)),
    ),
  ),
  entry(
    'stringlib::formatf(x, places)',
    'A number as a string with so many decimal places.',
    [2, 3],
    ([x, places, width], machine) =>
      stringOf(
        realIn(x, machine)
          .toFixed(Math.min(100, countIn(places)))
          .padStart(width ? Math.min(1000, countIn(width)) : 0),
      ),
  ),
  entry(
    'Symbol(name)',
    'The typeset symbol of that name. Symbol::alpha is the same as Symbol("alpha").',
    1,
    ([name], machine) => symbol(`&${symbolText(name, machine)};`),
  ),
  entry('Symbol::subScript(a, b)', 'A name with a subscript.', 2, (args, machine) =>
    symbol(args.map((e) => symbolText(e, machine)).join('_')),
  ),
  entry('Symbol::accentPrime(a)', 'A name with a prime.', 1, ([name], machine) =>
    symbol(`${symbolText(name, machine)}'`),
  ),
  ...['Dot', 'DoubleDot', 'Hat', 'Tilde', 'OverBar', 'RightArrow'].map((accent, k) =>
    entry(`Symbol::accent${accent}(a)`, 'A name with an accent over it.', 1, ([name], machine) =>
      symbol(symbolText(name, machine) + '\u0307\u0308\u0302\u0303\u0304\u20d7'[k]),
    ),
  ),
  entry('read(file)', 'Runs a file of MuPAD code, and gives its last value.', [1, 3], readCode),
  synonym('fread(file)', 'read'),
  heldEntry('write(file, x, ...)', 'Saves the values of names in a file, for read.', SOME, written),
  entry('fopen(file, Write)', 'Opens a file to Read, Write or Append, and gives its number.', SOME, opened),
  entry('fclose(n)', 'Closes a file.', 1, ([file], machine) => {
    openFile(file, machine);
    machine.files.delete(countIn(file));
    return NOTHING;
  }),
  entry(
    'fprint(Unquoted, file, e, ...)',
    'Writes values to a file, or with 0 to the screen.',
    SOME,
    printedToFile,
  ),
  entry('ftextinput(n)', 'The next line of a file, as a string.', 1, nextLine),
  entry('import::readdata(file, separator)', 'The rows of a file of numbers, as lists.', [1, 3], dataIn),
  entry('pathname(folder, ...)', 'The path of a folder.', ANY, (args) =>
    stringOf(args.map((e) => (nameOf(e) === 'Root' ? '/' : `${textIn(e)}/`)).join('')),
  ),
  entry('help(name)', 'How a function is called, also written ?name.', [0, 1], ([topic], machine) => {
    machine.host.print(helpFor(topic ? unquoted(topic, machine) : '', machine.library));
    return NOTHING;
  }),
  entry(
    'Pref::abbreviateOutput(FALSE)',
    'Accepted for old notebooks: results are never abbreviated.',
    [0, 1],
    () => FALSE,
  ),
  synonym('info(name)', 'help'),
];
