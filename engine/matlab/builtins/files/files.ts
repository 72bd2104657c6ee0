/** Reading and writing the session's files. */
import { MathError } from '../../../number/errors.ts';
import {
  asChoice,
  asReal,
  asText,
  type Builtin,
  builtin,
  chars,
  isText,
  logical,
  type Runtime,
  scalar,
} from '../../api/index.ts';
import { OPEN_FILES, type OpenFile, openFile } from '../base/open-files.ts';

const FIRST_FILE_NUMBER = 3;

export function contents(name: string, runtime: Runtime): string {
  const text = runtime.readFile(name);
  if (text === undefined) throw new MathError(`The file '${name}' was not found.`);
  return text;
}

function update(id: number, file: OpenFile | undefined, runtime: Runtime): void {
  const files = new Map(runtime.readState(OPEN_FILES));
  if (file) files.set(id, file);
  else files.delete(id);
  runtime.writeState(OPEN_FILES, files);
}

const fopen = builtin('fopen', [1, 2], ([path, given = chars('r')], runtime) => {
  const name = asText(path, 'The name of the file');
  const [mode] = asChoice(given, ['r', 'rt', 'w', 'wt', 'w+', 'a', 'at', 'a+'], 'The permission');
  const existing = mode === 'w' ? '' : runtime.readFile(name);
  if (mode !== 'r') runtime.writeFile(name, existing ?? '');
  else if (existing === undefined) return [scalar(-1), chars('No such file')];
  let id = FIRST_FILE_NUMBER;
  while (runtime.readState(OPEN_FILES).has(id)) id++;
  update(id, { name, isWritable: mode !== 'r', position: 0 }, runtime);
  return [scalar(id), chars('')];
});

const fclose = builtin('fclose', 1, ([which], runtime) => {
  if (isText(which) && asChoice(which, ['all'])) runtime.writeState(OPEN_FILES, new Map());
  else {
    const id = asReal(which, runtime, 'The file');
    openFile(id, runtime);
    update(id, undefined, runtime);
  }
  return scalar(0);
});

function lineReader(name: string, keepsEnd: boolean): Builtin {
  return builtin(name, 1, ([which], runtime) => {
    const id = asReal(which, runtime, 'The file');
    const file = openFile(id, runtime);
    const text = contents(file.name, runtime);
    if (file.position >= text.length) return scalar(-1);
    const position = text.indexOf('\n', file.position) + 1 || text.length;
    update(id, { ...file, position }, runtime);
    const line = text.slice(file.position, position);
    return chars(keepsEnd ? line : line.replace(/\r?\n$/, ''));
  });
}

/** A name without an ending means an M-file. */
function scriptName(name: string): string {
  return /\.\w+$/.test(name) ? name : `${name}.m`;
}

export const fileFunctions: readonly Builtin[] = [
  builtin('fileread', 1, ([name], runtime) => chars(contents(asText(name, 'The name of the file'), runtime))),
  builtin('type', 1, ([name], runtime) => {
    runtime.print(`${contents(scriptName(asText(name)), runtime).trimEnd()}\n`);
  }),
  builtin('run', 1, ([given], runtime) => {
    const name = scriptName(asText(given));
    contents(name, runtime);
    return runtime.call(name.replace(/\.m$/, ''), [], 0);
  }),
  builtin('isfile', 1, ([name], runtime) => logical(runtime.readFile(asText(name)) !== undefined)),
  fopen,
  fclose,
  lineReader('fgetl', false),
  lineReader('fgets', true),
  builtin('feof', 1, ([which], runtime) => {
    const { name, position } = openFile(asReal(which, runtime, 'The file'), runtime);
    return logical(position >= contents(name, runtime).length);
  }),
];
