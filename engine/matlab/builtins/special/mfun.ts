/** mfun and mfunlist: numeric values of special functions under their older names. A pole gives NaN. */
import { pointFunction } from '../../../evaluate/index.ts';
import { symbol } from '../../../expr/index.ts';
import * as C from '../../../number/complex.ts';
import { MathError } from '../../../number/errors.ts';
import type { Complex } from '../../../number/types.ts';
import { anySymbolic, asText, builtin } from '../../api/index.ts';
import { mapDoubles, withLimits } from './doubles.ts';
import { hypergeomOfDoubles } from './hypergeom.ts';
import { MFUN_FORMS, type MfunForm } from './mfun-table.ts';

function signature({ name, parameters }: MfunForm): string {
  return `${name}(${parameters.join(', ')})`;
}

function formFor(name: string, count: number): MfunForm {
  const named = MFUN_FORMS.filter((form) => form.name === name);
  const form = named.find(({ parameters }) => parameters.length === count);
  if (form) return form;
  if (named.length > 0) throw new MathError(`mfun takes ${name} as ${named.map(signature).join(' or ')}.`);
  const near = MFUN_FORMS.find((other) => other.name.toLowerCase() === name.toLowerCase());
  throw new MathError(
    `mfun has no function '${name}'. ${near ? `Did you mean '${near.name}'?` : 'mfunlist shows the names.'}`,
  );
}

function withoutInfinity(value: Complex): Complex {
  return C.isFiniteComplex(value) ? value : C.of(NaN);
}

export const mfun = builtin('mfun', [2, 5], ([name, ...args], runtime) => {
  const form = formFor(asText(name, 'The name of the function'), args.length);
  if (anySymbolic(args))
    throw new MathError('mfun takes numbers, not symbolic values. Convert them with double.');
  if (form.name === 'hypergeom')
    return mapDoubles([hypergeomOfDoubles(args, runtime)], runtime, withoutInfinity);
  const variables = form.parameters.map(symbol);
  const compute = withLimits(
    pointFunction(form.build(...variables), variables, runtime.context),
    form.build,
    runtime,
  );
  return mapDoubles(args, runtime, (...entries) => withoutInfinity(compute(...entries)));
});

export const mfunlist = builtin('mfunlist', 0, (_, runtime) => {
  const width = Math.max(...MFUN_FORMS.map((form) => signature(form).length)) + 2;
  runtime.print(MFUN_FORMS.map((form) => `${signature(form).padEnd(width)}${form.meaning}\n`).join(''));
  return undefined;
});
