/** Formulas as code in other languages. Each function gives a string, for print or fprint. */

import {
  contains,
  type Expr,
  ExprMap,
  freeSymbolsOf,
  isCall,
  mapChildren,
  memoized,
  type Replacement,
  symbol,
  walk,
} from '../../expr/index.ts';
import { isCondition } from '../../functions/index.ts';
import { toCode } from '../../print/code/printer.ts';
import type { Target } from '../../print/code/target.ts';
import { C, FORTRAN, MATLAB } from '../../print/code/targets.ts';
import { toLatex } from '../../print/index.ts';
import { rounded } from '../interpreter/display.ts';
import { type Entry, entry } from '../interpreter/entry.ts';
import type { Machine } from '../interpreter/machine.ts';
import { equationOf, listOf, sidesOf, stringOf, subscriptsOf } from '../values/containers.ts';
import { plain } from '../values/series.ts';
import { countIn, isContainer, variableIn } from './arguments.ts';
import { matrixIn } from './arithmetic.ts';

interface Language {
  readonly target: Target;
  /** The place of an entry, from its indices counted from 1. */
  readonly place: (name: string, indices: readonly number[]) => string;
  readonly ending: string;
}

const inBrackets: Language['place'] = (name, indices) => `${name}(${indices.join(',')})`;
const LANGUAGES: Readonly<Record<string, Language>> = {
  MATLAB: { target: MATLAB, place: inBrackets, ending: ';' },
  C: { target: C, place: (name, indices) => name + indices.map((k) => `[${k - 1}]`).join(''), ending: ';' },
  fortran: { target: FORTRAN, place: inBrackets, ending: '' },
};

/** name = value for each equation. Anything else is assigned to t0. */
function assignmentsIn(e: Expr): Replacement[] {
  if (isCall(e, 'list') && e.args.every((item) => sidesOf(item))) return e.args.flatMap(assignmentsIn);
  const [target, value] = sidesOf(e) ?? [symbol('t0'), e];
  return [[target, plain(value)]];
}

function codeName(e: Expr, { place }: Language): string {
  const subscripts = subscriptsOf(e);
  const name = (subscripts?.name ?? variableIn(e, 'The left side').name).replace(/[&;]/g, '');
  return subscripts
    ? place(
        name,
        subscripts.indices.map((k) => countIn(k, 'An index')),
      )
    : name;
}

function generated(e: Expr, language: Language, machine: Machine): Expr {
  const statements = assignmentsIn(e).flatMap(([target, value]) => {
    const name = codeName(target, language);
    if (!isContainer(value)) return [{ name, value }];
    return matrixIn(value).flatMap((row, i) =>
      row.map((item, j) => ({ name: language.place(name, [i + 1, j + 1]), value: item })),
    );
  });
  const values = statements.map(({ value }) => rounded(value, machine.digits));
  const names = new Map(freeSymbolsOf(values).map((x) => [x.name, codeName(x, language)]));
  const { results, warnings } = toCode(values, language.target, { names });
  for (const warning of warnings) machine.context.warn(warning);
  return stringOf(statements.map(({ name }, k) => `  ${name} = ${results[k]}${language.ending}\n`).join(''));
}

/** Equations that work out each repeated part once, and then the results. */
function optimized([e]: readonly Expr[], { context }: Machine): Expr {
  const results = assignmentsIn(e);
  const uses = new ExprMap<number>();
  walk(listOf(results.map(([, value]) => value)), (node) => {
    uses.set(node, (uses.get(node) ?? 0) + 1);
    return uses.get(node) === 1;
  });
  const steps: Expr[] = [];
  let count = 0;
  const newName = (): Expr => {
    const name = symbol(`t${++count}`);
    return contains(e, name) ? newName() : name;
  };
  const shortened = memoized<Expr>((node, recurse) => {
    context.budget.tick();
    const inner = mapChildren(node, recurse);
    if (node.size === 1 || isContainer(node) || isCondition(node) || (uses.get(node) ?? 0) < 2) return inner;
    const name = newName();
    steps.push(equationOf(name, inner));
    return name;
  });
  for (const [target, value] of results) {
    const short = shortened(value);
    steps.push(equationOf(target, short));
  }
  return listOf(steps);
}

export const GENERATE: readonly Entry[] = [
  ...Object.entries(LANGUAGES).map(([name, language]) =>
    entry(
      `generate::${name}(e)`,
      `A formula, a matrix or a list of equations as ${language.target.name} code.`,
      [1, 3],
      ([e], machine) => generated(e, language, machine),
    ),
  ),
  entry('generate::TeX(e)', 'A value as LaTeX.', 1, ([e], machine) =>
    stringOf(toLatex(rounded(e, machine.digits), { notation: 'mupad' })),
  ),
  entry('generate::optimize(e)', 'A list of equations that works out each repeated part once.', 1, optimized),
];
