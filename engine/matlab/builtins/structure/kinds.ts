/** What kind of thing an expression is, and moving symbolic values into and out of cells. */
import {
  type Expr,
  FALSE,
  findAll,
  isCall,
  isConstant,
  isWholeNumber,
  some,
  TRUE,
} from '../../../expr/index.ts';
import { asRelation } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  asArray,
  asCell,
  asText,
  type Builtin,
  builtin,
  concatenate,
  logicals,
  type Runtime,
  rowsOf,
  symRow,
  symScalar,
  syms,
  toSym,
  type Value,
} from '../../api/index.ts';
import { defined } from '../base/defined.ts';

type Test = (e: Expr) => boolean;

const KINDS: ReadonlyMap<string, Test> = new Map(
  Object.entries<Test>({
    integer: isWholeNumber,
    rational: ({ kind }) => kind === 'rational',
    vpareal: ({ kind }) => kind === 'float',
    number: ({ kind }) => kind === 'rational' || kind === 'float',
    constant: isConstant,
    variable: ({ kind }) => kind === 'symbol',
    symfun: (e) => e.kind === 'call' && e.fn.isAbstract === true && !e.fn.derivativeOf,
    diff: (e) => e.kind === 'call' && e.fn.derivativeOf !== undefined,
    plus: ({ kind }) => kind === 'sum',
    times: ({ kind }) => kind === 'product',
    power: ({ kind }) => kind === 'power',
    equation: (e) => asRelation(e) !== undefined,
    logicalconstant: (e) => e === TRUE || e === FALSE,
  }),
);

/** A kind, a function's name, or several of them joined by `|`. */
function testFor(value: Value, runtime: Runtime): Test {
  const tests = asText(value, 'The type')
    .split('|')
    .map((word): Test => {
      const name = word.trim();
      const test = KINDS.get(name) ?? (runtime.functions(name) && ((e: Expr) => isCall(e, name)));
      if (!test)
        throw new MathError(
          `The type must be a function's name or one of ${[...KINDS.keys()].join(', ')}, not '${name}'.`,
        );
      return test;
    });
  return (e) => tests.some((test) => test(e));
}

function question(name: string, ask: (e: Expr, test: Test) => boolean): Builtin {
  return builtin(name, 2, ([value, type], runtime) => {
    const [{ dims, items }, test] = [toSym(value, runtime), testFor(type, runtime)];
    return logicals(dims, (k) => ask(items[k], test));
  });
}

const cell2sym = builtin('cell2sym', 1, ([value], runtime) => {
  const { dims, items } = asCell(value);
  if (items.length === 0) return syms(dims, []);
  const rows = rowsOf(
    dims,
    items.map((item) => toSym(item, runtime)),
  );
  return asArray(
    concatenate(
      rows.map((parts) => concatenate(parts, 1, runtime)),
      0,
      runtime,
    ),
  );
});

export const kinds: readonly Builtin[] = [
  question('isSymType', (e, test) => test(e)),
  question('hasSymType', some),
  builtin('findSymType', 2, ([value, type], runtime) =>
    symRow(toSym(value, runtime).items.flatMap((e) => findAll(e, testFor(type, runtime)))),
  ),
  cell2sym,
  defined('sym2cell(S)', 'num2cell(S)'),
  defined('fold(f; v)', 'r', { steps: 'r = v(1); for k = 2:numel(v), r = f(r, v(k)); end' }),
  builtin('symtrue', 0, () => symScalar(TRUE)),
  builtin('symfalse', 0, () => symScalar(FALSE)),
  builtin('displayFormula', 1, ([value], runtime) => {
    const lines = value.kind === 'string' ? value.items : [asText(value, 'The formula')];
    for (const line of lines) runtime.print(`${line.replace(/^'(.*)'$/, '$1')}\n`);
  }),
];
