/** Variable-precision arithmetic. */
import { vpa } from '../../../evaluate/index.ts';
import { checkLimit } from '../../../number/limits.ts';
import {
  asInteger,
  asText,
  builtin,
  isText,
  type Pack,
  type Runtime,
  scalar,
  type Value,
} from '../../api/index.ts';
import { mapEntries } from '../symbolic/arguments.ts';

/** In `vpa pi 75` the count arrives as text. */
function asDigits(value: Value, runtime: Runtime): number {
  const count = isText(value) ? scalar(Number(asText(value))) : value;
  const digits = asInteger(count, runtime, 'The number of digits', 1);
  checkLimit('precisionDigits', digits);
  return digits;
}

const variablePrecision = builtin('vpa', [1, 2], ([value, count], runtime) => {
  const digits = count ? asDigits(count, runtime) : runtime.context.digits;
  // Decimals in a text are read with room to spare, since a formula of them is rounded as it is read.
  const reading = { digits: Math.max(digits, runtime.context.digits) + (isText(value) ? 10 : 0) };
  return runtime.withContext(reading, () =>
    mapEntries(value, runtime, (e) => vpa(e, digits, runtime.context)),
  );
});

export const pack: Pack = { builtins: [variablePrecision] };
