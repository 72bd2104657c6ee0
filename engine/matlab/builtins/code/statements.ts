/** ccode and fortran: an array as a list of assignments. */
import { type Expr, freeSymbolsOf } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import { toCode } from '../../../print/code/printer.ts';
import type { Target } from '../../../print/code/target.ts';
import { C, FORTRAN } from '../../../print/code/targets.ts';
import {
  asText,
  asTexts,
  type Builtin,
  builtin,
  chars,
  type Runtime,
  rowsOf,
  splitOptions,
  toSym,
  type Value,
} from '../../api/index.ts';
import { isName } from '../symbolic/arguments.ts';

interface Language {
  readonly target: Target;
  /** The place of an entry, from subscripts counted from 0. */
  readonly entry: (name: string, row: number, column: number) => string;
  readonly statement: (place: string, code: string) => string;
  readonly comment: (text: string) => string;
  readonly ignoresCase?: boolean;
}

/** Names t2, t3, ..., with more t's in front if the expressions have such names of their own. */
export function temporaryNames(
  expressions: readonly Expr[],
  others: readonly string[] = [],
): (index: number) => string {
  const taken = [...freeSymbolsOf(expressions).map(({ name }) => name), ...others];
  let prefix = 't';
  while (
    taken.some(
      (name) => new RegExp(`^${prefix}\\d+$`, 'i').test(name) && Number(name.slice(prefix.length)) > 1,
    )
  )
    prefix += 't';
  return (index) => `${prefix}${index + 2}`;
}

function generate(
  language: Language,
  args: readonly Value[],
  runtime: Runtime,
  written = '',
): Value | undefined {
  const { positional, options } = splitOptions(args, ['file', 'comments']);
  if (positional.length > 1) throw new MathError("After the expression come options, as in 'file', 'name'.");
  const { dims, items } = toSym(positional[0], runtime);
  const names = freeSymbolsOf(items).map(({ name }) => (language.ignoresCase ? name.toLowerCase() : name));
  const clash = names.find((name, k) => names.indexOf(name) !== k);
  if (clash)
    throw new MathError(
      `${language.target.name} ignores case, so it cannot tell apart the symbols named ${clash}. Rename one with subs.`,
    );
  const cells = rowsOf(dims, items).flatMap((entries, row) =>
    entries.map((e, column) => ({ e, row, column })),
  );
  const program = toCode(
    cells.map(({ e }) => e),
    language.target,
    { temporaryName: options.file && temporaryNames(items) },
  );
  for (const warning of program.warnings) runtime.warn(warning);
  const array = isName(written) && !names.includes(written) ? written : 'A0';
  const places = cells.map(({ row, column }) =>
    cells.length === 1 ? 't0' : language.entry(array, row, column),
  );
  const comments = options.comments ? asTexts(options.comments).flatMap((text) => text.split(/[\r\n]+/)) : [];
  const text = [
    ...comments.map(language.comment),
    ...program.temporaries.map(([name, code]) => language.statement(name, code)),
    ...program.results.map((code, k) => language.statement(places[k], code)),
  ].join('\n');
  if (!options.file) return chars(text);
  runtime.writeFile(asText(options.file, 'The name of the file'), `${text}\n`);
  return undefined;
}

/** A matrix keeps the name under which it was passed. */
function generator(name: string, language: Language): Builtin {
  return builtin(name, [1, 5], (args, runtime) => generate(language, args, runtime), {
    runUnevaluated: (args, runtime) =>
      generate(
        language,
        args.flatMap((arg) => arg.evaluate()),
        runtime,
        args[0]?.text.trim(),
      ),
  });
}

export const ccode = generator('ccode', {
  target: C,
  entry: (name, row, column) => `${name}[${row}][${column}]`,
  statement: (place, code) => `  ${place} = ${code};`,
  comment: (text) => `  /* ${text.replaceAll('*/', '* /')} */`,
});

/** Fixed form has its statements in columns 7 to 72, and marks a continuation in column 6. */
const FIXED_FORM_LINE = /.{1,66}/g;

export const fortran = generator('fortran', {
  target: FORTRAN,
  entry: (name, row, column) => `${name}(${row + 1},${column + 1})`,
  statement: (place, code) => `      ${`${place} = ${code}`.match(FIXED_FORM_LINE)?.join('\n     &')}`,
  comment: (text) => `! ${text}`,
  ignoresCase: true,
});
