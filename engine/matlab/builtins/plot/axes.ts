/** Commands that set up axes: limits, ticks, grids and the point of view. */
import { MathError } from '../../../number/errors.ts';
import { DEFAULT_VIEW } from '../../../plot/draw/scene.ts';
import type { Panel } from '../../../plot/figure.ts';
import { asReals, type Builtin, builtin, isText, logical, row, scalar } from '../../api/index.ts';
import { asLimits, axesProperty, scaleOf, setAxesProperty, setLimits } from './axes-properties.ts';
import { type Call, onAxes } from './command.ts';
import { refsIn } from './handles.ts';
import { type AxisName, axesOf, changeAxes, changeAxis, changePanel } from './state.ts';
import { wordOf } from './style.ts';

const NAMES: readonly AxisName[] = ['x', 'y', 'z'];

const SHAPES = new Map<string, Partial<Panel>>([
  ['equal', { aspect: 'equal' }],
  ['image', { aspect: 'equal' }],
  ['square', { aspect: 'square' }],
  ['normal', { aspect: undefined }],
  ['on', { hidesAxes: false }],
  ['off', { hidesAxes: true }],
]);

function applyAxisWord(word: string, { runtime, axes }: Call): void {
  changePanel(runtime, axes, SHAPES.get(word) ?? {});
  if (word === 'ij' || word === 'xy') changeAxis(runtime, axes, 'y', { reversed: word === 'ij' });
  for (const name of NAMES) {
    if (word === 'manual') setLimits(runtime, axes, name, scaleOf(axesOf(runtime, axes), name).range);
    if (word === 'auto' || word === 'tight' || (word.startsWith('auto ') && word.includes(name)))
      setLimits(runtime, axes, name, undefined);
  }
}

const axis = onAxes('axis', 0, (call) => {
  const { args, runtime, axes } = call;
  for (const arg of args) {
    const limits = isText(arg) ? undefined : asReals(arg, runtime, 'The limits');
    if (limits && ![4, 6, 8].includes(limits.length))
      throw new MathError('axis takes [xmin xmax ymin ymax], and zmin and zmax after them in 3-D.');
    if (!limits) applyAxisWord(wordOf(arg), call);
    else
      for (const [k, name] of NAMES.slice(0, limits.length / 2).entries())
        setLimits(runtime, axes, name, asLimits(limits.slice(2 * k, 2 * k + 2)));
  }
  const shown = axesOf(runtime, axes);
  const names = NAMES.slice(0, shown.panel.kind === 'space' ? 3 : 2);
  return args.length === 0 || call.nargout > 0
    ? row(names.flatMap((name) => scaleOf(shown, name).range))
    : undefined;
});

/** Sets a property with an argument, and reads it without one. */
function accessor(name: string, property: string): Builtin {
  return onAxes(name, 0, ({ args: [value], runtime, axes, nargout }) => {
    if (value) setAxesProperty(runtime, axes, property, value);
    return value && nargout === 0 ? undefined : axesProperty(axesOf(runtime, axes), property);
  });
}

const view = onAxes('view', 0, ({ args, runtime, axes, nargout }) => {
  const numbers = args.flatMap((arg) =>
    isText(arg) ? [Number(wordOf(arg))] : [...asReals(arg, runtime, 'The view')],
  );
  const [a, b, c] = numbers;
  const { panel } = axesOf(runtime, axes);
  const degrees = (y: number, x: number) => (Math.atan2(y, x) * 180) / Math.PI;
  const angles: readonly [number, number] = [
    panel.view ?? (panel.kind === 'space' ? DEFAULT_VIEW : ([0, 90] as const)),
    a === 2 ? ([0, 90] as const) : DEFAULT_VIEW,
    [a, b] as const,
    [degrees(a, 0 - b), degrees(c, Math.hypot(a, b))] as const,
  ][Math.min(3, numbers.length)];
  const isFlat = angles[0] === 0 && angles[1] === 90;
  if (numbers.length > 0 && angles.every(Number.isFinite))
    changePanel(runtime, axes, { view: angles, kind: isFlat ? panel.kind : 'space' });
  return nargout > 1 ? angles.map((angle) => scalar(angle)) : nargout > 0 ? row(angles) : undefined;
});

/** `on`, `off`, or the opposite of what it was. */
function switched({ args }: Call, was: boolean | undefined): boolean {
  return args.length === 0 ? !was : wordOf(args[0]) !== 'off';
}

const linkaxes = builtin('linkaxes', [1, 2], ([handles, which], runtime) => {
  const ids = refsIn(handles).map(({ id }) => id);
  for (const name of NAMES.filter((each) => (wordOf(which) || 'xy').includes(each))) {
    const ends = ids.flatMap((id) => scaleOf(axesOf(runtime, id), name).range);
    for (const id of ids) setLimits(runtime, id, name, [Math.min(...ends), Math.max(...ends)]);
  }
});

export const axesCommands: readonly Builtin[] = [
  axis,
  view,
  linkaxes,
  ...NAMES.flatMap((name) => [
    accessor(`${name}lim`, `${name}lim`),
    accessor(`${name}ticks`, `${name}tick`),
    accessor(`${name}ticklabels`, `${name}ticklabel`),
    accessor(`${name}scale`, `${name}scale`),
  ]),
  accessor('rlim', 'rlim'),
  accessor('caxis', 'clim'),
  accessor('clim', 'clim'),
  accessor('daspect', 'dataaspectratio'),
  onAxes(
    'hold',
    0,
    (call) =>
      void changeAxes(call.runtime, call.axes, {
        holds: switched(call, axesOf(call.runtime, call.axes).holds),
      }),
  ),
  onAxes('ishold', 0, ({ runtime, axes }) => logical(axesOf(runtime, axes).holds)),
  onAxes(
    'grid',
    0,
    (call) =>
      void changePanel(call.runtime, call.axes, {
        grid: switched(call, axesOf(call.runtime, call.axes).panel.grid),
      }),
  ),
  onAxes(
    'yyaxis',
    1,
    ({ args, runtime, axes }) =>
      void changeAxes(runtime, axes, { side: wordOf(args[0]) === 'right' ? 'right' : 'left' }),
  ),
];
