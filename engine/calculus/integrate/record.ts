/** Integrals left unevaluated: int(f, x), and int(f, x, a, b). */

import { evaluateIntegral } from '../../evaluate/index.ts';
import { add, dependsOn, equal, isZero, mul, sub, substitute, ZERO } from '../../expr/index.ts';
import { type Builder, define } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';

export const integral: Builder = define({
  name: 'int',
  arity: [2, 4],
  binds: (args) => (args.length === 2 ? 'open' : 'bound'),
  exact: (args) => {
    if (args.length === 3) throw new MathError('A definite integral needs both of its limits.');
    if (args[1].kind !== 'symbol') throw new MathError('The variable of integration must be a symbol.');
    return isZero(args[0]) || (args.length === 4 && equal(args[2], args[3])) ? ZERO : undefined;
  },
  differentiate: ([f, variable, ...limits], x, diff) => {
    if (limits.length === 0) return equal(variable, x) ? f : integral(diff(f, x), variable);
    // Leibniz's rule. The integrand is not evaluated at a limit that stays put, where it may be singular.
    const [lower, upper] = limits.map((limit) =>
      dependsOn(limit, x) ? mul(substitute(f, variable, limit), diff(limit, x)) : ZERO,
    );
    return add(sub(upper, lower), equal(variable, x) ? ZERO : integral(diff(f, x), variable, ...limits));
  },
  text: ([f, x, ...limits], { notation, print }) =>
    notation === 'mupad' && limits.length > 0
      ? `int(${print(f)}, ${print(x)} = ${limits.map((limit) => print(limit)).join('..')})`
      : undefined,
  evaluate: (args, evaluator) => (args.length === 4 ? evaluateIntegral(args, evaluator) : undefined),
  precedence: 'product',
  latex: ([f, x, lower, upper], { print }) => {
    const limits = lower ? `_{${print(lower)}}^{${print(upper)}}` : '';
    return `\\int${limits} ${print(f, 'product')} \\,\\mathrm{d}${print(x)}`;
  },
});
