/** Ready-made surfaces. Each gives its X, Y and Z, or draws them if they are not asked for. */
import {
  asInteger,
  asReal,
  asReals,
  type Builtin,
  builtin,
  checkedCount,
  dimsOf,
  isScalar,
  type Results,
  type Runtime,
  tabulate,
  type Value,
} from '../../api/index.ts';

function surfaceOf(
  rows: number,
  columns: number,
  point: (row: number, column: number) => readonly number[],
): Value[] {
  checkedCount([rows, columns]);
  return [0, 1, 2].map((axis) =>
    tabulate([rows, columns], (k) => point(k % rows, Math.floor(k / rows))[axis]),
  );
}

function givenOrDrawn(arrays: readonly Value[], runtime: Runtime, nargout: number): Results {
  return nargout > 0 ? arrays : runtime.call('surf', arrays, 0);
}

const countIn = (value: Value | undefined, usual: number, runtime: Runtime) =>
  value ? asInteger(value, runtime, 'The number of faces', 1) : usual;

function ellipsoid([x, y, z, a, b, c]: readonly number[], count: number): Value[] {
  return surfaceOf(count + 1, count + 1, (row, column) => {
    const [latitude, longitude] = [Math.PI * (row / count - 0.5), Math.PI * ((2 * column) / count - 1)];
    return [
      x + a * Math.cos(latitude) * Math.cos(longitude),
      y + b * Math.cos(latitude) * Math.sin(longitude),
      z + c * Math.sin(latitude),
    ];
  });
}

function peak(x: number, y: number): number {
  const bump = (a: number, b: number) => Math.exp(-(a * a) - b * b);
  return 3 * (1 - x) ** 2 * bump(x, y + 1) - 10 * (x / 5 - x ** 3 - y ** 5) * bump(x, y) - bump(x + 1, y) / 3;
}

const peaks = builtin('peaks', [0, 2], ([first, second], runtime, nargout) => {
  const count = first && !isScalar(first) ? 0 : second ? 0 : countIn(first, 49, runtime);
  const ticks = count > 0 ? tabulate([1, count], (k) => (6 * k) / (count - 1) - 3) : first;
  const [x, y] = second ? [first, second] : runtime.call('meshgrid', [ticks], 2);
  const [xs, ys] = [asReals(x, runtime), asReals(y, runtime)];
  const z = tabulate(dimsOf(x), (k) => peak(xs[k], ys[k]));
  return nargout === 1 ? z : givenOrDrawn([x, y, z], runtime, nargout);
});

export const solids: readonly Builtin[] = [
  peaks,
  builtin('sphere', [0, 1], ([count], runtime, nargout) =>
    givenOrDrawn(ellipsoid([0, 0, 0, 1, 1, 1], countIn(count, 20, runtime)), runtime, nargout),
  ),
  builtin('ellipsoid', [6, 7], (args, runtime, nargout) =>
    givenOrDrawn(
      ellipsoid(
        args.slice(0, 6).map((arg) => asReal(arg, runtime)),
        countIn(args[6], 20, runtime),
      ),
      runtime,
      nargout,
    ),
  ),
  builtin('cylinder', [0, 2], ([profile, given], runtime, nargout) => {
    const radii = profile ? asReals(profile, runtime, 'The radii') : [1];
    const [rows, count] = [Math.max(2, radii.length), countIn(given, 20, runtime)];
    const arrays = surfaceOf(rows, count + 1, (row, column) => {
      const [radius, angle] = [radii[row] ?? radii[0], (2 * Math.PI * column) / count];
      return [radius * Math.cos(angle), radius * Math.sin(angle), row / (rows - 1)];
    });
    return givenOrDrawn(arrays, runtime, nargout);
  }),
];
