/** Other ways to write the same value: collected, nested, as one fraction, or with a part named. */
import {
  collect,
  fromFactorList,
  horner,
  mostRepeated,
  normal,
  numeratorDenominator,
  squareFreeList,
} from '../../../algebra/index.ts';
import { contains, defaultVariable, distinct, equal, substitute, symbol } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  anySymbolic,
  asBoolean,
  type Builtin,
  builtin,
  type Run,
  splitOptions,
  symFunction,
  symScalar,
  syms,
  toSym,
} from '../../api/index.ts';
import { asVariable, likeArguments, mainVariable } from '../symbolic/arguments.ts';
import { asKernels, mapPairs, mapSides, variableFor } from './entries.ts';

const runCollect: Run = ([value, given], runtime) => {
  const variables = given ? asKernels(given, runtime) : [mainVariable(value, runtime)];
  return mapSides(value, runtime, (e) => collect(e, variables, runtime.context));
};

const runHorner: Run = ([value, given], runtime) => {
  const x = given && variableFor(given, value, runtime);
  return mapSides(value, runtime, (e) => horner(e, x ?? defaultVariable([e]), runtime.context));
};

const runNumden: Run = ([value], runtime) => {
  const { dims, items } = toSym(value, runtime);
  const parts = items.map((e) => numeratorDenominator(e, runtime.context));
  return [parts.map((part) => part.numerator), parts.map((part) => part.denominator)].map((entries) =>
    likeArguments(syms(dims, entries), [value]),
  );
};

const runSimplifyFraction: Run = (args, runtime) => {
  const { positional, options } = splitOptions(args, ['Expand']);
  if (positional.length > 1)
    throw new MathError("simplifyFraction takes an expression, and the option 'Expand'.");
  const isExpanded = options.Expand && asBoolean(options.Expand, runtime, "The option 'Expand'");
  return mapSides(positional[0], runtime, (e) => {
    const cancelled = normal(e, runtime.context);
    if (isExpanded) return cancelled;
    const compact = fromFactorList(squareFreeList(cancelled, runtime.context));
    return compact.size < cancelled.size ? compact : cancelled;
  });
};

/** With fewer than two outputs, the abbreviation's value goes into the workspace, and is shown. */
const runSubexpr: Run = ([value, given], runtime, nargout) => {
  const name = given ? asVariable(given, runtime, 'The abbreviation') : symbol('sigma');
  const { items } = toSym(value, runtime);
  if (items.some((e) => contains(e, name))) {
    throw new MathError(
      `The expression already holds ${name.name}. Give subexpr another name for the abbreviation.`,
    );
  }
  const part = mostRepeated(items);
  if (!part) return [value, syms([0, 0], [])];
  if (nargout < 2) {
    runtime.workspace.set(name.name, symScalar(part));
    runtime.show(name.name, symScalar(part));
  }
  return [mapSides(value, runtime, (e) => substitute(e, part, name)), symScalar(part)];
};

/** compose(f, g), (f, g, z), (f, g, x, z) and (f, g, x, y, z): x is f's variable, y is g's, z the result's. */
const runCompose: Run = ([outer, inner, ...rest], runtime) => {
  const names = rest.map((value) => asVariable(value, runtime, 'Each variable'));
  const x = names.length >= 2 ? names[0] : mainVariable(outer, runtime);
  const y = names.length === 3 ? names[1] : mainVariable(inner, runtime);
  const z = names.at(-1) ?? y;
  const [result] = mapPairs([toSym(outer, runtime), toSym(inner, runtime)], runtime, 1, (f, g) => [
    substitute(f, x, substitute(g, y, z)),
  ]);
  if (outer.kind !== 'symfun' && inner.kind !== 'symfun') return result;
  const inners = inner.kind === 'symfun' ? inner.parameters.map((v) => (equal(v, y) ? z : v)) : [z];
  const outers = outer.kind === 'symfun' ? outer.parameters.filter((v) => !equal(v, x)) : [];
  return symFunction(distinct([...inners, ...outers]), toSym(result, runtime));
};

export const forms: readonly Builtin[] = [
  builtin('collect', [1, 2], runCollect),
  builtin('horner', [1, 2], runHorner),
  builtin('numden', 1, runNumden),
  builtin('simplifyFraction', [1, 3], runSimplifyFraction),
  builtin('subexpr', [1, 2], runSubexpr),
  builtin('compose', [2, 5], runCompose, { accepts: anySymbolic }),
];
