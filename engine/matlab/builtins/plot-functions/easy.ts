/** ezplot and its relatives. */

import { isConstant } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import { EASY_KINDS, type EasyKind, easyPanel } from '../../../plot/index.ts';
import {
  asInteger,
  asReals,
  type Builtin,
  builtin,
  isScalar,
  isSymbolic,
  isText,
  numel,
  type Runtime,
  toSym,
  type Value,
} from '../../api/index.ts';
import { type Call, draw, onAxes } from '../plot/command.ts';
import { isHandle, refsIn } from '../plot/handles.ts';
import { axesOf, changeAxis, changePanel, selectWindow } from '../plot/state.ts';
import { lineSpecOf, withoutImpliedLine, wordOf } from '../plot/style.ts';
import { trace } from '../plot/trace.ts';
import { formulasIn, withSharedNames } from './formulas.ts';

/** A list of two or more numbers, symbolic or not. */
export function isDomain(value: Value, runtime: Runtime): boolean {
  return (
    numel(value) > 1 &&
    (value.kind === 'numeric' || (value.kind === 'sym' && toSym(value, runtime).items.every(isConstant)))
  );
}

const FLAGS = ['circ', 'animate'];

/** The formulas come first. After them, a list is the domain, and a single number is the grid's size or a figure. */
function readArguments(kind: EasyKind, all: readonly Value[], runtime: Runtime) {
  const isLate = (arg: Value, k: number) => k > 0 && FLAGS.includes(wordOf(arg));
  const args = all.filter((arg, k) => !isLate(arg, k));
  const isFormula = (arg: Value) =>
    arg.kind === 'function' || isText(arg) || (isSymbolic(arg) && !isDomain(arg, runtime));
  const mayBeThree = kind === 'ezplot3' || /^ez(surf|mesh)/.test(kind);
  const hasThree =
    mayBeThree && args.length > 2 && args.slice(0, 3).every((arg) => isFormula(arg) || isScalar(arg));
  const count = hasThree ? 3 : args.length > 1 && isFormula(args[1]) ? 2 : 1;
  const rest = args.slice(count).filter((arg) => !isText(arg) && !isHandle(arg));
  const numbers = rest.filter(isScalar);
  const hasLooseEnds = kind === 'ezplot' && numbers.length > 1 && isScalar(rest[0]);
  const domain = hasLooseEnds ? numbers.splice(0, 2) : rest.filter((arg) => !isScalar(arg));
  return {
    values: args.slice(0, count),
    domain: domain.length > 0 ? domain.flatMap((arg) => [...asReals(arg, runtime, 'The domain')]) : undefined,
    number:
      numbers[0] &&
      asInteger(
        numbers[0],
        runtime,
        kind === 'ezplot' ? "The figure's number" : 'The size of the grid',
        kind === 'ezplot' ? 1 : 2,
      ),
    flags: all.filter(isLate).map(wordOf),
    spec: withoutImpliedLine(
      args
        .slice(count)
        .map(lineSpecOf)
        .find((spec) => spec),
    ),
  };
}

function drawEasily(kind: EasyKind, call: Call): Value | undefined {
  const { runtime, axes } = call;
  const { values, domain, number, flags, spec } = readArguments(kind, call.args, runtime);
  const isCurve = kind === 'ezplot' || kind === 'ezplot3' || kind === 'ezpolar';
  const usual = !isCurve ? ['x', 'y'] : kind === 'ezplot' && values.length === 1 ? ['x'] : ['t'];
  const formulas = withSharedNames(
    values.flatMap((value) => formulasIn(value, runtime, usual)),
    values,
  );
  if (formulas.length !== values.length)
    throw new MathError(
      `${kind} takes single formulas, not arrays of them. fplot draws one curve for each entry.`,
    );
  const { series, ...settings } = easyPanel(kind, formulas, {
    domain,
    count: isCurve ? undefined : number,
    overDisk: flags.includes('circ'),
  });
  const items = series.map((each, k) => ({
    type: each.kind === 'contours' ? 'contour' : each.kind,
    series: each.kind === 'line' ? { ...each, ...spec } : each,
    caption: settings.title,
    isPart: k > 0,
  }));
  const handle = draw({ ...call, nargout: 1 }, items, new Map(), settings);
  if (axesOf(runtime, axes).holds) {
    changePanel(runtime, axes, { title: settings.title });
    for (const name of ['x', 'y', 'z'] as const)
      if (settings[name]) changeAxis(runtime, axes, name, settings[name]);
  }
  if (flags.includes('animate')) trace(refsIn(handle)[0], runtime);
  return call.nargout > 0 ? handle : undefined;
}

export const easyPlotters: readonly Builtin[] = EASY_KINDS.map((kind) => {
  const plotter = onAxes(kind, 1, (call) => drawEasily(kind, call));
  return builtin(kind, [1, 7], (args, runtime, nargout) => {
    const named = args.flatMap(refsIn).find(({ type }) => type === 'figure')?.id;
    const window =
      named ??
      (kind === 'ezplot' && !isHandle(args[0]) ? readArguments(kind, args, runtime).number : undefined);
    if (window) selectWindow(runtime, window);
    return plotter.run(args, runtime, nargout);
  });
});
