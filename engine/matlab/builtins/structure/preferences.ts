/** `sympref`. */
import { vpa } from '../../../evaluate/index.ts';
import {
  type Expr,
  isConstant,
  isWholeNumber,
  isZero,
  MINUS_ONE,
  mapChildren,
  ONE,
} from '../../../expr/index.ts';
import { isCondition } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  asBoolean,
  asChoice,
  asReal,
  asText,
  builtin,
  chars,
  fieldOf,
  isText,
  logical,
  type Runtime,
  type StateSlot,
  scalar,
  struct,
  symRow,
  toSym,
  type Value,
} from '../../api/index.ts';
import { FOURIER_PARAMETERS, HEAVISIDE_AT_ORIGIN, SYMBOLIC_VIEW } from '../../api/settings.ts';

/** The last four are about layout. They are remembered, and change nothing. */
const NAMES = [
  'FourierParameters',
  'HeavisideAtOrigin',
  'FloatingPointOutput',
  'AbbreviateOutput',
  'TypesetOutput',
  'PolynomialDisplayStyle',
  'MatrixWithSquareBrackets',
] as const;
type Name = (typeof NAMES)[number];

const CHOSEN: StateSlot<Partial<Record<Name, Value>>> = { initial: {} };
const SHOWN_DIGITS = 5;

function usual(name: Name, runtime: Runtime): Value {
  if (name === 'FourierParameters') return symRow([ONE, MINUS_ONE]);
  if (name === 'HeavisideAtOrigin') return toSym(scalar(0.5), runtime);
  if (name === 'PolynomialDisplayStyle') return chars('default');
  return logical(name === 'AbbreviateOutput' || name === 'TypesetOutput');
}

function inDecimals(e: Expr, runtime: Runtime): Expr {
  if (isWholeNumber(e)) return e;
  if (isCondition(e) && !isConstant(e)) return mapChildren(e, (side) => inDecimals(side, runtime));
  return vpa(e, SHOWN_DIGITS, runtime.context);
}

function choose(name: Name, given: Value, runtime: Runtime): void {
  const value = isText(given) && asText(given) === 'default' ? usual(name, runtime) : given;
  if (name === 'HeavisideAtOrigin') runtime.writeState(HEAVISIDE_AT_ORIGIN, asReal(value, runtime, name));
  if (name === 'FloatingPointOutput')
    runtime.writeState(SYMBOLIC_VIEW, asBoolean(value, runtime, name) ? inDecimals : undefined);
  if (name === 'FourierParameters') {
    const { items } = toSym(value, runtime);
    if (items.length !== 2 || items.some(isZero))
      throw new MathError('FourierParameters must be two values [c, s], neither of them zero.');
    runtime.writeState(FOURIER_PARAMETERS, { scale: items[0], frequency: items[1] });
  }
  runtime.writeState(CHOSEN, { ...runtime.readState(CHOSEN), [name]: value });
}

/** Gives what it replaced. */
export const sympref = builtin('sympref', [0, 2], ([first, value], runtime) => {
  const chosen = runtime.readState(CHOSEN);
  const before = (name: Name) => chosen[name] ?? usual(name, runtime);
  if (first && first.kind !== 'struct' && asText(first, 'The preference') !== 'default') {
    const name = asChoice(first, NAMES, 'The preference');
    if (value) choose(name, value, runtime);
    return before(name);
  }
  if (first?.kind === 'struct')
    for (const field of first.fields)
      choose(asChoice(chars(field), NAMES, 'The preference'), fieldOf(first.items[0], field), runtime);
  else if (first) for (const name of NAMES) choose(name, first, runtime);
  return struct(NAMES.map((name) => [name, before(name)]));
});
