/** Steps of integration done by hand, on an integral that is held. */
import { call, div, type Expr, isCall, mul, sub, substitute, transform } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import { type Builtin, builtin, chars, type Runtime, symScalar, toSym, type Value } from '../../api/index.ts';
import { asExpr, asVariable, mapEntries } from '../symbolic/arguments.ts';

/** Calls a builtin on single expressions. */
function through(runtime: Runtime, name: string, ...args: (Expr | Value)[]): Expr[] {
  const values = args.map((arg) => ('flags' in arg ? symScalar(arg) : arg));
  return [...toSym(runtime.apply(name, ...values), runtime).items];
}

/** `change` gives the new integrand, variable and limits, and what stands outside the integral. */
function step(
  name: string,
  arity: number,
  change: (
    parts: readonly Expr[],
    args: readonly Value[],
    runtime: Runtime,
  ) => { parts: Expr[]; around?: (integral: Expr) => Expr },
): Builtin {
  return builtin(name, arity, ([value, ...args], runtime) =>
    mapEntries(value, runtime, (e) =>
      transform(e, (node) => {
        if (!isCall(node, 'int')) return undefined;
        const { parts, around = (integral: Expr) => integral } = change(node.args, args, runtime);
        return around(call(node.fn, parts));
      }),
    ),
  );
}

const integrateByParts = step('integrateByParts', 2, ([f, x, ...limits], [given], runtime) => {
  const derivative = asExpr(given, runtime, 'The factor to integrate');
  const [[u], [v]] = [
    through(runtime, 'int', derivative, x),
    through(runtime, 'simplify', div(f, derivative)),
  ];
  const [low, high] = limits.map(
    (end, k) => through(runtime, 'limit', mul(u, v), x, end, chars(k === 0 ? 'right' : 'left'))[0],
  );
  const [slope] = through(runtime, 'diff', v, x);
  return {
    parts: [mul(u, slope), x, ...limits],
    around: (rest) => sub(high ? sub(high, low) : mul(u, v), rest),
  };
});

/** Either `old` is the variable and `fresh` a formula in the new one, or `old` is a formula and `fresh` the new variable. */
const changeIntegrationVariable = step(
  'changeIntegrationVariable',
  3,
  ([f, x, ...limits], given, runtime) => {
    const [old, fresh] = given.map((arg) => asExpr(arg, runtime));
    const t = asVariable(
      runtime.apply('symvar', given[1], runtime.apply('ones')),
      runtime,
      'The new variable',
    );
    const only = (equation: Expr, unknown: Expr) => {
      const roots = through(runtime, 'solve', equation, unknown);
      if (roots.length !== 1)
        throw new MathError('The substitution must be one-to-one. Narrow the variables with assume.');
      return roots[0];
    };
    const relation = sub(old, fresh);
    const inNew = only(relation, x);
    const [body] = through(
      runtime,
      'simplify',
      mul(substitute(f, x, inNew), through(runtime, 'diff', inNew, t)[0]),
    );
    return {
      parts: [body, t, ...limits.map((end) => through(runtime, 'limit', only(relation, t), x, end)[0])],
    };
  },
);

export const integration: readonly Builtin[] = [integrateByParts, changeIntegrationVariable];
