/** Simplifying, expanding and rewriting expressions, and proving conditions. */
import { expand } from '../../../algebra/index.ts';
import {
  attemptsOn,
  COMBINE_TARGETS,
  combine,
  expandWithIdentities,
  holdsAlways,
  REWRITE_TARGETS,
  rewrite,
  simplify,
} from '../../../algebra/simplify/index.ts';
import { agreeNumerically } from '../../../evaluate/index.ts';
import { type Expr, TRUE, ZERO } from '../../../expr/index.ts';
import { isCondition, ne } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  asBoolean,
  asChoice,
  asInteger,
  asReal,
  builtin,
  chars,
  isText,
  logicals,
  type Pack,
  type Run,
  type Runtime,
  splitOptions,
  syms,
  symText,
  toSym,
  type Value,
} from '../../api/index.ts';
import { finished, likeArguments, mapEntries } from '../symbolic/arguments.ts';

const IGNORE = 'IgnoreAnalyticConstraints';
/** The number of steps that stands for the usual effort. Fewer do not lower it. */
const USUAL_STEPS = 50;

function isSet<Name extends string>(
  options: Partial<Record<Name, Value>>,
  name: Name,
  runtime: Runtime,
): boolean {
  const value = options[name];
  return value !== undefined && asBoolean(value, runtime, `The option '${name}'`);
}

/** The arguments before the options, of which there may be at most `most`. */
function readArguments<const Name extends string>(
  args: readonly Value[],
  most: number,
  names: readonly Name[],
) {
  const split = splitOptions(args, names);
  if (split.positional.length > most)
    throw new MathError(
      `Options come in pairs of a name and a value. The names are ${names.map((name) => `'${name}'`).join(', ')}.`,
    );
  return split;
}

const runSimplify: Run = (args, runtime) => {
  const { positional, options } = readArguments(args, isText(args[1]) ? 1 : 2, ['Steps', 'Seconds', IGNORE]);
  const steps = options.Steps ?? positional.at(1);
  const effort = steps ? Math.max(1, asInteger(steps, runtime, 'The number of steps', 1) / USUAL_STEPS) : 1;
  const seconds = options.Seconds && asReal(options.Seconds, runtime, "The option 'Seconds'");
  if (seconds !== undefined && !(seconds > 0)) throw new MathError("The option 'Seconds' must be positive.");
  const ignoreBranches = isSet(options, IGNORE, runtime);
  return mapEntries(args[0], runtime, (e) =>
    simplify(e, runtime.context, { effort, seconds, ignoreBranches }),
  );
};

/** The shortest printed form wins. With no output, every attempt is shown. */
const runSimple: Run = ([value], runtime, nargout) => {
  const { dims, items } = toSym(value, runtime);
  const attempts = attemptsOn(items, runtime.context).map(({ name, entries }) => ({
    name,
    entries: entries.map((e) => finished(e, runtime)),
  }));
  const lengthOf = (entries: readonly Expr[]) =>
    entries.reduce((total, e) => total + symText(e, runtime).replaceAll(' ', '').length, 0);
  if (nargout === 0) {
    for (const { name, entries } of attempts) {
      const shown = runtime.capture(() => runtime.call('disp', [syms(dims, entries)], 0));
      runtime.print(`${name}:\n${shown}\n`);
    }
  }
  const [best] = [...attempts, { name: 'unchanged', entries: items }]
    .map((attempt) => ({ ...attempt, length: lengthOf(attempt.entries) }))
    .sort((a, b) => a.length - b.length);
  return [likeArguments(syms(dims, best.entries), [value]), chars(best.name)];
};

const runExpand: Run = (args, runtime) => {
  const { options } = readArguments(args, 1, ['ArithmeticOnly', IGNORE]);
  const rules = { ...runtime.context, ignoreBranches: isSet(options, IGNORE, runtime) };
  const method = isSet(options, 'ArithmeticOnly', runtime) ? expand : expandWithIdentities;
  return mapEntries(args[0], runtime, (e) => method(e, rules));
};

const runRewrite: Run = ([value, given], runtime) => {
  const target = asChoice(given, REWRITE_TARGETS, 'The target');
  return mapEntries(value, runtime, (e) => rewrite(e, target, runtime.context));
};

const runCombine: Run = (args, runtime) => {
  const { positional, options } = readArguments(args, 2, [IGNORE]);
  const target = positional.length > 1 ? asChoice(positional[1], COMBINE_TARGETS, 'The target') : 'power';
  const rules = { ...runtime.context, ignoreBranches: isSet(options, IGNORE, runtime) };
  return mapEntries(args[0], runtime, (e) => combine(e, target, rules));
};

const runIsAlways: Run = (args, runtime) => {
  const { options } = readArguments(args, 1, ['Unknown']);
  const choices = ['falseWithWarning', 'false', 'true', 'error'] as const;
  const unknown = options.Unknown ? asChoice(options.Unknown, choices, "The option 'Unknown'") : choices[0];
  const { dims, items } = toSym(args[0], runtime);
  const verdicts = items.map((e) => {
    const condition = isCondition(e) ? e : ne(e, ZERO);
    const verdict = holdsAlways(condition, runtime.context);
    if (verdict !== undefined) return verdict;
    const message = `Unable to prove ${symText(condition, runtime)}.`;
    if (unknown === 'error') throw new MathError(message);
    // A counterexample settles the question, and needs no warning.
    if (unknown === choices[0] && agreeNumerically(condition, TRUE, runtime.context) !== 'differ')
      runtime.warn(message);
    return unknown === 'true';
  });
  return logicals(dims, (k) => verdicts[k]);
};

export const pack: Pack = {
  builtins: [
    builtin('simplify', [1, 7], runSimplify),
    builtin('simple', 1, runSimple),
    builtin('expand', [1, 5], runExpand),
    builtin('rewrite', 2, runRewrite),
    builtin('combine', [1, 4], runCombine),
    builtin('isAlways', [1, 3], runIsAlways),
  ],
};
