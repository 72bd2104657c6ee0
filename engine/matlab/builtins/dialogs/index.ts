/** Dialog boxes, which become text and questions, and commands about the desktop, which change no value. */
import { MathError } from '../../../number/errors.ts';
import {
  asText,
  asTexts,
  type Builtin,
  builtin,
  cellColumn,
  chars,
  EMPTY,
  type Pack,
  type Runtime,
  scalar,
  type Value,
} from '../../api/index.ts';

const ACCEPTED = [
  'sound',
  'soundsc',
  'uiwait',
  'waitbar',
  'waitfor',
  'waitforbuttonpress',
  'snapnow',
  'workspace',
  'openvar',
  'profile',
  'dbclear',
  'pkg',
  'opengl',
  'clearAllMemoizedCaches',
  'restoredefaultpath',
];

function ask(prompt: string, runtime: Runtime): string {
  const answer = runtime.input(prompt);
  runtime.print(`${prompt}${answer}\n`);
  return answer;
}

/** The number of the choice, or 0 for none. */
const menu = builtin('menu', [2, Infinity], ([title, ...rest], runtime) => {
  const choices = rest.flatMap((each) => asTexts(each, 'Each choice'));
  runtime.print(
    `${[...asTexts(title, 'The title'), ...choices.map((choice, k) => `  ${k + 1}) ${choice}`)].join('\n')}\n`,
  );
  const number = Number(ask('Choose a number: ', runtime));
  if (number !== 0 && !choices[number - 1])
    throw new MathError(`The choice must be a number from 1 to ${choices.length}.`);
  return scalar(number);
});

const inputdlg = builtin('inputdlg', [1, 5], ([prompts, , , usual], runtime) => {
  const defaults = usual ? asTexts(usual, 'The default answers') : [];
  const answer = (prompt: string, k: number) =>
    ask(`${prompt.trimEnd()} ${defaults[k] ? `[${defaults[k]}] ` : ''}`, runtime) || (defaults[k] ?? '');
  return cellColumn(asTexts(prompts, 'The prompts').map(answer).map(chars));
});

const handleIfAsked = (nargout: number): Value | undefined => (nargout > 0 ? EMPTY : undefined);

function message(name: string): Builtin {
  return builtin(name, [1, Infinity], ([text], runtime, nargout) => {
    runtime.print(`${asTexts(text, 'The message').join('\n')}\n`);
    return handleIfAsked(nargout);
  });
}

export const pack: Pack = {
  builtins: [
    menu,
    inputdlg,
    ...['msgbox', 'warndlg', 'errordlg', 'helpdlg'].map(message),
    ...ACCEPTED.map((name) => builtin(name, [0, Infinity], (_, __, nargout) => handleIfAsked(nargout))),
    builtin('pwd', 0, () => chars('.')),
    builtin('mfilename', [0, 1], () => chars('')),
    builtin('genpath', 1, ([folder]) => folder),
    builtin('filesep', 0, () => chars('/')),
    builtin('fullfile', [1, Infinity], (parts) =>
      chars(
        parts
          .map((part) => asText(part))
          .filter(Boolean)
          .join('/'),
      ),
    ),
  ],
};
