/** The arguments of dsolve as a problem. Text writes derivatives as Dy and D2y; symbolic functions use diff. */
import {
  dependsOn,
  type Expr,
  freeSymbolsOf,
  isCall,
  isZero,
  type SymbolExpr,
  symbol,
  transform,
} from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import { derivativeCall, type OdeProblem, usesIn } from '../../../ode/index.ts';
import { asText, isText, type Runtime, type Value } from '../../api/index.ts';
import { entriesOf, residualOf } from '../solve/problem.ts';
import { asVariable, isVariable } from '../symbolic/arguments.ts';

function asDerivativeName(text: string): { name: string; order: number } | undefined {
  const [, order, name] = /^D(\d*)([A-Za-z]\w*)$/.exec(text) ?? [];
  return name === undefined ? undefined : { name, order: Number(order || 1) };
}

/** Turns y, Dy and Dy(0) into calls of y and of its derivative. */
function withCalls(e: Expr, unknowns: readonly string[], x: SymbolExpr): Expr {
  return transform(e, (node) => {
    const isValue = node.kind === 'call' && node.fn.isAbstract && node.args.length === 1;
    if (node.kind !== 'symbol' && !isValue) return undefined;
    const written = node.kind === 'symbol' ? node.name : node.fn.name;
    const { name, order } = asDerivativeName(written) ?? { name: written, order: 0 };
    return unknowns.includes(name)
      ? derivativeCall(name, order, node.kind === 'symbol' ? x : node.args[0])
      : undefined;
  });
}

export function readProblem(args: readonly Value[], runtime: Runtime): OdeProblem {
  const last = args[args.length - 1];
  const namesVariable =
    args.length > 1 && isVariable(last) && !(isText(last) && asDerivativeName(asText(last)));
  const given = namesVariable ? args.slice(0, -1) : args;
  const written = given.filter(isText).flatMap((arg) => entriesOf(arg, runtime));
  const marked = freeSymbolsOf(written).flatMap(({ name }) => asDerivativeName(name)?.name ?? []);
  const statements = given
    .flatMap((arg) => entriesOf(arg, runtime))
    .flatMap((e) => (isCall(e, 'and') ? e.args : [e]));
  const derivatives = usesIn(statements).filter(({ order, at }) => order > 0 && at.kind === 'symbol');
  const implied =
    derivatives[0]?.at.kind === 'symbol' ? derivatives[0].at : symbol(marked.includes('t') ? 'x' : 't');
  const x = namesVariable ? asVariable(last, runtime) : implied;
  if (marked.includes(x.name))
    throw new MathError(`${x.name} cannot be both an unknown function and the variable.`);
  const residuals = statements.map((e) => residualOf(withCalls(e, marked, x))).filter((e) => !isZero(e));
  const isEquation = (e: Expr) => usesIn([e]).some(({ at }) => dependsOn(at, x));
  const [equations, conditions] = [residuals.filter(isEquation), residuals.filter((e) => !isEquation(e))];
  const uses = usesIn(equations).sort((a, b) => Math.sign(b.order) - Math.sign(a.order));
  if (!uses.some(({ order }) => order > 0)) {
    throw new MathError(
      'No equation holds a derivative. Write one as diff(y, t) after syms y(t), or as Dy in text.',
    );
  }
  // A function that is never differentiated is a given one, unless there are equations to spare.
  const unknowns = [...new Set(uses.map(({ name }) => name))].slice(0, equations.length).sort();
  const stranger = conditions.find((e) => !usesIn([e]).some(({ name }) => unknowns.includes(name)));
  if (stranger) {
    const subject = usesIn([stranger])[0]?.name;
    throw new MathError(
      `A condition ${subject ? `names ${subject}, which is not` : 'must give a value of'} an unknown function. The unknowns are ${unknowns.join(', ')}.`,
    );
  }
  return { equations, conditions, unknowns, x };
}
