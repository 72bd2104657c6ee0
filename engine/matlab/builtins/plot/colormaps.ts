/** Colormaps, colour bars and the look of surfaces. */
import { MathError } from '../../../number/errors.ts';
import { channelsOf, colorAt, colorOf, DEFAULT_COLORMAP } from '../../../plot/draw/colors.ts';
import type { Series } from '../../../plot/figure.ts';
import {
  asInteger,
  asReals,
  type Builtin,
  builtin,
  checkedCount,
  dimsOf,
  isText,
  type Runtime,
  rowsOf,
  tabulate,
  type Value,
} from '../../api/index.ts';
import { type Call, handleIfAsked, onAxes } from './command.ts';
import { refsIn, setProperties } from './handles.ts';
import { axesOf, changeAxes, changePanel, changeWindow, currentWindow } from './state.ts';
import { wordOf } from './style.ts';

const MAPS = new Map(
  Object.entries({
    jet: '000080 0000ff 0080ff 00ffff 80ff80 ffff00 ff8000 ff0000 800000',
    turbo: '30123b 466be3 28bceb 32f298 a4fc3c eecf3a fb7e21 d02f05 7a0403',
    hsv: 'ff0000 ffff00 00ff00 00ffff 0000ff ff00ff ff0000',
    hot: '000000 550000 aa0000 ff0000 ff5500 ffaa00 ffff00 ffff80 ffffff',
    cool: '00ffff ff00ff',
    spring: 'ff00ff ffff00',
    summer: '008066 ffff66',
    autumn: 'ff0000 ffff00',
    winter: '0000ff 00ff80',
    gray: '000000 ffffff',
    bone: '000000 515171 a6c6c6 ffffff',
    copper: '000000 9f643f ffc77f',
    pink: '1e0000 a16868 d0ab93 e9e9b4 ffffff',
    lines: '0b6fb8 d55e00 00916a 8e4fb8 c99400 2aa5cf c8252c',
  }).map(([name, colors]) => [name, colors.split(' ').map((color) => `#${color}`)]),
).set('parula', DEFAULT_COLORMAP);

function matrixOf(map: readonly string[], count: number): Value {
  checkedCount([count, 3]);
  return tabulate(
    [count, 3],
    (k) => channelsOf(colorAt({ map, range: [0, count - 1] }, k % count))[Math.floor(k / count)],
  );
}

function asColormap(value: Value, runtime: Runtime): readonly string[] {
  if (isText(value)) return MAPS.get(wordOf(value).replace(/\(.*/, '')) ?? DEFAULT_COLORMAP;
  const dims = dimsOf(value);
  if (dims[1] !== 3 || dims[0] === 0)
    throw new MathError('A colormap has three columns: red, green and blue.');
  return rowsOf(dims, asReals(value, runtime, 'The colormap')).map(colorOf);
}

const colormap = builtin('colormap', [0, 2], (args, runtime, nargout) => {
  const [owner] = refsIn(args[0]);
  const given = args[owner ? 1 : 0];
  const map = given && asColormap(given, runtime);
  if (map && owner?.type === 'axes') changePanel(runtime, owner.id, { colormap: map });
  else if (map) changeWindow(runtime, owner?.id ?? currentWindow(runtime).number, { colormap: map });
  return nargout > 0 ? matrixOf(map ?? currentWindow(runtime).colormap ?? DEFAULT_COLORMAP, 256) : undefined;
});

function changeSeries({ runtime, axes }: Call, change: (series: Series) => Series): undefined {
  changeAxes(runtime, axes, {
    items: axesOf(runtime, axes).items.map((item) => ({ ...item, series: change(item.series) })),
  });
}

export const colormaps: readonly Builtin[] = [
  colormap,
  ...[...MAPS].map(([name, map]) =>
    builtin(name, [0, 1], ([count], runtime) =>
      matrixOf(map, count ? asInteger(count, runtime, 'The number of colours', 0) : 256),
    ),
  ),
  onAxes('colorbar', 0, ({ args, runtime, axes, nargout }) => {
    changePanel(runtime, axes, { colorbar: !/^(off|hide|delete)$/.test(wordOf(args[0])) });
    return handleIfAsked(nargout, { type: 'ornament', id: axes, part: 'colorbar' });
  }),
  onAxes('shading', 1, (call) => {
    const style = wordOf(call.args[0]) === 'faceted' ? undefined : 'smooth';
    return changeSeries(call, (series) =>
      series.kind === 'surface' && series.style !== 'mesh' ? { ...series, style } : series,
    );
  }),
  onAxes('alpha', 1, (call) => {
    const { args, runtime } = call;
    const value = args[args.length - 1];
    const opacity = isText(value) ? Number(wordOf(value)) : asReals(value, runtime, 'The opacity')[0];
    if (!(opacity >= 0 && opacity <= 1)) return;
    if (args.length > 1) setProperties(refsIn(args[0]), new Map([['facealpha', value]]), runtime);
    else
      changeSeries(call, (series) =>
        series.kind === 'surface' || series.kind === 'patch' ? { ...series, opacity } : series,
      );
  }),
  onAxes('clabel', 1, (call) => {
    changeSeries(call, (series) => (series.kind === 'contours' ? { ...series, labelled: true } : series));
    return handleIfAsked(call.nargout);
  }),
];
