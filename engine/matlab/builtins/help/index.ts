/** `help`, `doc` and `lookfor`. */
import { MathError } from '../../../number/errors.ts';
import { asText, type Builtin, builtin, chars, type Pack, type Runtime } from '../../api/index.ts';
import { whyAbsent } from '../../interpreter/elsewhere.ts';
import { HELP_ENTRIES } from './entries.ts';

const OVERVIEW =
  "Type help and a name, as in help solve, for a function's reference entry.\nlookfor and a word lists the entries that mention it.";

/** The first run of comment lines in one of the reader's files. */
function leadingComment(code: string): string | undefined {
  return code
    .match(/(?:^[ \t]*%.*\n?)+/m)?.[0]
    .replace(/^[ \t]*%+/gm, '')
    .trimEnd();
}

function helpText(topic: string, runtime: Runtime): string {
  const name = topic.replace(/^.*\/|\.m$/g, '');
  if (runtime.functionKind(name) === 'user')
    return (
      leadingComment(runtime.readFile(`${name}.m`) ?? '') ??
      `${name} is one of your own functions. It has no help comment.`
    );
  const entry = HELP_ENTRIES.find(({ names }) => names.includes(name));
  if (entry) return `${entry.text}\n\nExamples are on the guide's page reference/${entry.names[0]}/.`;
  if (runtime.functionKind(name))
    return `${name} is a base function. The guide lists these on its page guide/scripts/base-functions/.`;
  throw new MathError(whyAbsent(name) ?? `There is no function named '${name}'. Try lookfor ${name}.`);
}

function helper(name: string): Builtin {
  return builtin(name, [0, 1], ([topic], runtime, nargout) => {
    const text = topic ? helpText(asText(topic, 'The name'), runtime) : OVERVIEW;
    if (nargout > 0) return chars(text);
    runtime.print(`${text}\n`);
  });
}

const lookfor = builtin('lookfor', 1, ([given], runtime) => {
  const word = asText(given, 'The word');
  const found = HELP_ENTRIES.map(({ text }) => text.split('\n')[0]).filter((line) =>
    line.toLowerCase().includes(word.toLowerCase()),
  );
  runtime.print(`${found.join('\n') || `No entry mentions '${word}'.`}\n`);
});

export const pack: Pack = { builtins: [helper('help'), helper('doc'), lookfor] };
