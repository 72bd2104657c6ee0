/** The commands that open a calculator. Each also prints what can be said without one. */
import { type Expr, freeSymbols, substitute, symbol } from '../../../expr/index.ts';
import { itemsOf } from '../../../functions/index.ts';
import { MathError } from '../../../number/errors.ts';
import { toText } from '../../../print/index.ts';
import { DEFAULTS } from '../../../teach/defaults.ts';
import { Form } from '../../../teach/form.ts';
import { readLeniently } from '../../../teach/lenient.ts';
import { studyRiemann } from '../../../teach/riemann.ts';
import { studyTaylor } from '../../../teach/taylor.ts';
import {
  asText,
  builtin,
  isText,
  type Pack,
  type Runtime,
  symScalar,
  toSym,
  type Value,
} from '../../api/index.ts';

function formulasOf(value: Value, runtime: Runtime): readonly Expr[] {
  return isText(value) ? itemsOf(readLeniently(asText(value), runtime)) : toSym(value, runtime).items;
}

/** As a field would hold it. A variable whose name a field would read as something else becomes x. */
function functionText(value: Value, runtime: Runtime): string {
  const formula = value.kind === 'function' ? runtime.apply(value, symScalar(symbol('x'))) : value;
  const [f, ...others] = formulasOf(formula, runtime);
  if (!f || others.length > 0) throw new MathError('The function must be a single expression.');
  const [variable, ...more] = freeSymbols(f);
  const isMisread = variable && more.length === 0 && !/^[a-df-hj-z]$/.test(variable.name);
  return toText(isMisread ? substitute(f, variable, symbol('x')) : f);
}

function formOf({ context, functions }: Runtime): Form {
  return new Form({ context, functions });
}

const funtool = builtin('funtool', 0, (_, runtime) => {
  runtime.emit({ kind: 'tool', tag: 'sym-funtool', attributes: {} });
  return undefined;
});

const taylortool = builtin('taylortool', [0, 1], ([value], runtime) => {
  const fields = { ...DEFAULTS.taylortool, ...(value && { f: functionText(value, runtime) }) };
  const { value: study, problem } = formOf(runtime).outcomeOf((form) => studyTaylor(form, fields));
  if (problem?.field === 'f') throw new MathError(problem.message);
  runtime.print(`Degree ${fields.n} about ${fields.a}: ${study?.polynomial.text ?? problem?.message}\n`);
  runtime.emit({ kind: 'tool', tag: 'sym-taylortool', attributes: { f: fields.f } });
  return undefined;
});

const rsums = builtin('rsums', [1, 3], ([value, ...limits], runtime) => {
  const ends = limits.flatMap((limit) => formulasOf(limit, runtime)).map((end) => toText(end));
  const attributes = {
    f: functionText(value, runtime),
    domain: limits.length > 0 ? `[${ends.join(', ')}]` : DEFAULTS.rsums.domain,
  };
  const { count, sum } = studyRiemann(formOf(runtime), { ...DEFAULTS.rsums, ...attributes }, false);
  runtime.print(`Midpoint sum with ${count} strips: ${sum?.toFixed(6) ?? 'undefined'}\n`);
  runtime.emit({ kind: 'tool', tag: 'sym-rsums', attributes });
  return undefined;
});

export const pack: Pack = { builtins: [funtool, taylortool, rsums] };
