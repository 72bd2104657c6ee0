/** Variables, evaluation of text, function handles, and the session around a script. */

import { NO_ASSUMPTIONS } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  asChoice,
  asReal,
  asText,
  type Builtin,
  builtin,
  callSymFunction,
  chars,
  EMPTY,
  type FunctionHandle,
  isText,
  type Runtime,
  type StateSlot,
  scalar,
  type Value,
  wrongArgument,
} from '../../api/index.ts';
import { handleText } from '../../display/display.ts';
import { unescapeText } from './printf.ts';

/** A handle, a function's name, or the text of an anonymous function. */
export function asFunction(value: Value, runtime: Runtime): FunctionHandle {
  if (value.kind === 'function') return value;
  if (value.kind === 'symfun') {
    const invoke: FunctionHandle['invoke'] = (args, caller) => [callSymFunction(value, args, caller)];
    return { kind: 'function', form: 'named', body: 'symfun', parameters: [], invoke };
  }
  if (!isText(value)) throw wrongArgument('The function', 'a function handle or a name', value);
  const text = asText(value).trim();
  if (!text.startsWith('@')) return runtime.handleTo(text);
  return asFunction(runtime.evaluate(text, 1, runtime.otherWorkspace('empty'))[0], runtime);
}

/** The variables that a list of names picks out. A `*` in a name stands for any text. */
export function matchingVariables(patterns: readonly string[], runtime: Runtime): string[] {
  const tests = patterns.map(
    (pattern) => new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`),
  );
  return runtime.workspace.names().filter((name) => tests.some((test) => test.test(name)));
}

function clear(args: readonly Value[], runtime: Runtime): undefined {
  const words = args.map((arg) => asText(arg, 'The name of a variable'));
  const split = words.includes('-except') ? words.indexOf('-except') : words.length;
  const named = words.slice(0, split).filter((word) => !/^-?(all|global|variables|classes)$/.test(word));
  const kept = matchingVariables(words.slice(split + 1), runtime);
  const isGlobal = words.includes('global') || words.includes('-global');
  const clearsAll = words.includes('all') || words.includes('-all');
  for (const name of matchingVariables(named.length > 0 && !clearsAll ? named : ['*'], runtime)) {
    if (kept.includes(name) || (isGlobal && !runtime.workspace.isGlobal(name))) continue;
    if (isGlobal || clearsAll) runtime.workspace.set(name, EMPTY);
    runtime.workspace.delete(name);
  }
  if (clearsAll) runtime.updateContext({ assumptions: NO_ASSUMPTIONS });
}

const exist = builtin('exist', [1, 2], ([value, given], runtime) => {
  const name = asText(value, 'The name');
  const kind = given && asChoice(given, ['var', 'file', 'builtin', 'dir', 'class'], 'The kind');
  if ((!kind || kind === 'var') && runtime.workspace.names().includes(name)) return scalar(1);
  const meaning = kind === 'var' ? undefined : runtime.functionKind(name);
  if ((!kind || kind === 'file') && (meaning === 'user' || runtime.readFile(name) !== undefined))
    return scalar(2);
  return scalar(meaning === 'builtin' && (!kind || kind === 'builtin') ? 5 : 0);
});

const evaluate = builtin('eval', [1, 2], ([code, fallback], runtime, nargout) => {
  const run = (text: Value) => runtime.evaluate(asText(text, 'The code'), nargout);
  if (!fallback) return run(code);
  let results: readonly Value[] = [];
  const error = runtime.attempt(() => {
    results = run(code);
  });
  return error ? run(fallback) : results;
});

const input = builtin('input', [1, 2], ([question, mode], runtime) => {
  const prompt = unescapeText(asText(question, 'The prompt'));
  if (mode) asChoice(mode, ['s'], 'The second argument');
  const answer = runtime.input(prompt);
  runtime.print(`${prompt}${answer}\n`);
  if (mode) return chars(answer);
  return answer.trim() === '' ? EMPTY : runtime.evaluate(answer, 1);
});

function argumentCount(name: 'nargin' | 'nargout'): Builtin {
  return builtin(name, [0, 1], ([fn], runtime) => {
    if (fn) {
      const { form, parameters } = asFunction(fn, runtime);
      if (form === 'named') throw new MathError(`${name}(f) takes an anonymous or inline function.`);
      return scalar(
        name === 'nargout' ? -1 : parameters.length * (parameters.at(-1) === 'varargin' ? -1 : 1),
      );
    }
    const count = runtime.workspace[name];
    if (count === undefined) throw new MathError(`${name} has a meaning only inside a function.`);
    return scalar(count);
  });
}

const STOPWATCH: StateSlot<number | undefined> = { initial: undefined };

function microseconds(): number {
  return Math.round(1000 * (performance.timeOrigin + performance.now()));
}

const toc = builtin('toc', [0, 1], ([timer], runtime, nargout) => {
  const start = timer ? asReal(timer, runtime, 'The timer') : runtime.readState(STOPWATCH);
  if (start === undefined) throw new MathError('Call tic before toc.');
  const seconds = (microseconds() - start) / 1e6;
  if (nargout > 0) return scalar(seconds);
  runtime.print(`Elapsed time is ${seconds.toFixed(6)} seconds.\n`);
});

const asWorkspace = (value: Value, runtime: Runtime) =>
  runtime.otherWorkspace(asChoice(value, ['base', 'caller'], 'The workspace'));

/** Commands about windows and waiting, which change no value. A later pack may give them a meaning. */
const WINDOW_DRESSING = [
  'clc',
  'home',
  'more',
  'echo',
  'beep',
  'shg',
  'commandwindow',
  'movegui',
  'addpath',
  'rmpath',
  'diary',
  'dbstop',
];

export const workspace: readonly Builtin[] = [
  builtin('clear', [0, Infinity], clear),
  builtin('clearvars', [0, Infinity], clear),
  exist,
  evaluate,
  builtin('evalc', [1, 2], (args, runtime, nargout) => {
    let results: readonly Value[] = [];
    const text = runtime.capture(() => {
      results = runtime.call('eval', args, Math.max(0, nargout - 1));
    });
    return [chars(text), ...results];
  }),
  builtin('evalin', 2, ([where, code], runtime, nargout) =>
    runtime.evaluate(asText(code, 'The code'), nargout, asWorkspace(where, runtime)),
  ),
  builtin('assignin', 3, ([where, name, value], runtime) => {
    asWorkspace(where, runtime).set(asText(name, 'The name'), value);
  }),
  builtin('feval', [1, Infinity], ([fn, ...args], runtime, nargout) =>
    runtime.call(asFunction(fn, runtime), args, nargout),
  ),
  builtin('func2str', 1, ([value], runtime) =>
    chars(handleText(asFunction(value, runtime)).replace(/^@(?=\w)/, '')),
  ),
  builtin('str2func', 1, ([text], runtime) => asFunction(text, runtime)),
  builtin('deal', [1, Infinity], (args, _, nargout) => {
    if (args.length === 1) return new Array(Math.max(1, nargout)).fill(args[0]);
    if (args.length !== nargout) throw new MathError('deal needs one input, or as many inputs as outputs.');
    return args;
  }),
  argumentCount('nargin'),
  argumentCount('nargout'),
  input,
  builtin('tic', 0, (_, runtime, nargout) => {
    if (nargout > 0) return scalar(microseconds());
    runtime.writeState(STOPWATCH, microseconds());
  }),
  toc,
  ...WINDOW_DRESSING.map((name) => builtin(name, [0, Infinity], () => undefined)),
];
