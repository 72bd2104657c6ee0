/** The date and the time. */
import { MathError } from '../../../number/errors.ts';
import {
  asReal,
  asReals,
  type Builtin,
  builtin,
  chars,
  numel,
  type Runtime,
  row,
  scalar,
  type Value,
} from '../../api/index.ts';

const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');

const SECONDS_A_DAY = 86_400;
/** Days are numbered from the start of the year 0. */
const DAY_OF_1970 = 719_529;

function dateVector(): number[] {
  const now = new Date();
  const seconds = now.getSeconds() + now.getMilliseconds() / 1000;
  return [now.getFullYear(), now.getMonth() + 1, now.getDate(), now.getHours(), now.getMinutes(), seconds];
}

function secondsOf(value: Value, runtime: Runtime): number {
  const parts = asReals(value, runtime, 'A time');
  if (parts.length !== 6) throw new MathError('A time must be six numbers, as clock gives them.');
  const [year, month, day, hour, minute, seconds] = parts;
  return Date.UTC(year, month - 1, day, hour, minute) / 1000 + seconds;
}

export const clock: readonly Builtin[] = [
  builtin('clock', 0, () => row(dateVector())),
  builtin('date', 0, () => {
    const [year, month, day] = dateVector();
    return chars(`${String(day).padStart(2, '0')}-${MONTHS[month - 1]}-${year}`);
  }),
  builtin('now', 0, (_, runtime) =>
    scalar(secondsOf(row(dateVector()), runtime) / SECONDS_A_DAY + DAY_OF_1970),
  ),
  builtin('datestr', 1, ([value], runtime) => {
    const seconds =
      numel(value) === 6
        ? secondsOf(value, runtime)
        : (asReal(value, runtime, 'The date') - DAY_OF_1970) * SECONDS_A_DAY;
    const [, day, month, year, time] = new Date(1000 * Math.round(seconds)).toUTCString().split(' ');
    if (!time) throw new MathError('This number is not a date.');
    return chars(`${day}-${month}-${year} ${time}`);
  }),
  builtin('etime', 2, ([later, earlier], runtime) =>
    scalar(secondsOf(later, runtime) - secondsOf(earlier, runtime)),
  ),
  builtin('cputime', 0, () => scalar(performance.now() / 1000)),
];
