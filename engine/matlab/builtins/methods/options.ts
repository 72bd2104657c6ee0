/** The structs of options that the numerical solvers take. An option is used, harmless, or refused by name. */
import { MathError } from '../../../number/errors.ts';
import {
  asChoice,
  asReal,
  asStruct,
  asText,
  type Builtin,
  builtin,
  EMPTY,
  fieldOf,
  isEmpty,
  isText,
  type Runtime,
  struct,
  type Value,
} from '../../api/index.ts';

/** The last few in each list only guide the work or its reports, and change no answer. */
const ODE_OPTIONS = [
  'RelTol',
  'AbsTol',
  'MaxStep',
  'InitialStep',
  'Refine',
  'Events',
  'Mass',
  'Stats',
  'Jacobian',
  'JPattern',
  'Vectorized',
  'MStateDependence',
] as const;
const SEARCH_OPTIONS = [
  'TolX',
  'TolFun',
  'MaxIter',
  'MaxFunEvals',
  'Display',
  'PlotFcns',
  'PlotFcn',
  'Algorithm',
  'LargeScale',
  'FunValCheck',
  'Diagnostics',
] as const;

const NEWER_NAMES: Readonly<Record<string, string>> = {
  steptolerance: 'TolX',
  functiontolerance: 'TolFun',
  optimalitytolerance: 'TolFun',
  maxiterations: 'MaxIter',
  maxfunctionevaluations: 'MaxFunEvals',
};

/** From structs and name-value pairs. An empty value leaves an option unset. */
function readOptions<Name extends string>(args: readonly Value[], names: readonly Name[]) {
  const options: Partial<Record<Name, Value>> = {};
  const set = (word: string, value: Value | undefined) => {
    if (!value) throw new MathError(`The option '${word}' needs a value.`);
    const wanted = (NEWER_NAMES[word.toLowerCase()] ?? word).toLowerCase();
    const name = names.find((each) => each.toLowerCase() === wanted);
    if (name) options[name] = isEmpty(value) ? undefined : value;
    else if (!isEmpty(value))
      throw new MathError(`The option '${word}' is not supported. The options are ${names.join(', ')}.`);
  };
  for (let k = 0; k < args.length; k++) {
    if (isText(args[k])) set(asText(args[k]), args[++k]);
    else if (!isEmpty(args[k])) {
      const { fields, items } = asStruct(args[k], 'The options');
      for (const field of fields) set(field, fieldOf(items[0], field));
    }
  }
  return options;
}

export const odeOptions = (value: Value = EMPTY) => readOptions([value], ODE_OPTIONS);
export const searchOptions = (value: Value = EMPTY) => readOptions([value], SEARCH_OPTIONS);

export function positiveOption(value: Value | undefined, name: string, runtime: Runtime): number | undefined {
  const x = value && asReal(value, runtime, name);
  if (x !== undefined && !(x > 0)) throw new MathError(`${name} must be positive, not ${x}.`);
  return x;
}

function optionStruct(args: readonly Value[], names: readonly string[]): Value {
  const options = readOptions(args, names);
  return struct(names.map((name) => [name, options[name] ?? EMPTY]));
}

function getter(name: string, names: readonly string[]): Builtin {
  return builtin(
    name,
    [2, 3],
    ([given, option, fallback = EMPTY]) => readOptions([given], names)[asChoice(option, names)] ?? fallback,
  );
}

export const optionFunctions: readonly Builtin[] = [
  builtin('odeset', [0, Infinity], (args) => optionStruct(args, ODE_OPTIONS)),
  builtin('optimset', [0, Infinity], (args) =>
    optionStruct(args.length === 1 && isText(args[0]) ? [] : args, SEARCH_OPTIONS),
  ),
  builtin('optimoptions', [1, Infinity], (args) =>
    optionStruct(args[0].kind === 'struct' ? args : args.slice(1), SEARCH_OPTIONS),
  ),
  getter('odeget', ODE_OPTIONS),
  getter('optimget', SEARCH_OPTIONS),
];
