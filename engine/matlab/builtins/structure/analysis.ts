/** Potentials, variations, poles and rational approximations. */
import { type Expr, findAll, freeSymbolsOf, integer, MINUS_ONE, mul, pow, sum } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import { type Builtin, builtin, EMPTY, splitOptions, symColumn, toSym } from '../../api/index.ts';
import { defined } from '../base/defined.ts';
import { asExpr, likeArguments } from '../symbolic/arguments.ts';
import { derivativeIn } from '../symbolic/derivatives.ts';

/** Integrates along one axis after another, and checks the gradient of the result. */
const potential = defined('potential(F; X = symvar(F); base = [])', 'P', {
  needs: ['numel(formula(sym(F))) == numel(X)', 'one component of the field for each variable'],
  steps: `F = formula(sym(F)); P = sym(0);
    for k = 1:numel(X), P = P + int(simplify(F(k) - diff(P, X(k))), X(k)); end
    if any(simplify(gradient(P, X) - F(:))), P = sym(NaN);
    elseif ~isempty(base), P = P - subs(P, X(:), base(:) + zeros(numel(X), 1));
    end`,
});

/** The potential whose third component is zero. */
const vectorPotential = defined('vectorPotential(F; X = symvar(F))', 'A', {
  needs: ['numel(formula(sym(F))) == 3 && numel(X) == 3', 'a field of three components in three variables'],
  steps: `F = formula(sym(F));
    A = [int(F(2), X(3)); -int(F(1), X(3)); 0];
    A(1) = A(1) - int(simplify(F(3) - diff(A(2), X(1)) + diff(A(1), X(2))), X(2));
    if any(simplify(curl(A, X) - F(:))), A = sym(NaN(3, 1)); end`,
});

/** Euler and Lagrange: each derivative of y adds its own derivative of df/d(that derivative), with a sign. */
const functionalDerivative = builtin('functionalDerivative', 2, (args, runtime) => {
  const f = asExpr(args[0], runtime, 'The integrand');
  const variation = (y: Expr) => {
    if (y.kind !== 'call' || !y.fn.isAbstract || freeSymbolsOf([y]).length !== y.args.length)
      throw new MathError('The second argument must hold symbolic functions, such as y(x).');
    const uses = findAll(f, (e) => e.kind === 'call' && (e.fn.derivativeOf?.fn ?? e.fn).name === y.fn.name);
    return sum(
      uses.map((use) => {
        const orders = (use.kind === 'call' && use.fn.derivativeOf?.orders) || [];
        return orders.reduce(
          (term, times, k) =>
            mul(pow(MINUS_ONE, integer(times)), derivativeIn(term, y.args[k], times, runtime)),
          derivativeIn(f, use, 1, runtime),
        );
      }),
    );
  };
  return likeArguments(symColumn(toSym(args[1], runtime).items.map(variation)), args);
});

/** The order of a pole is that of the first derivative of the denominator that does not vanish there. */
const poles = defined('poles(f; x = symvar(f, 1); low = []; high = [])', ['p', 'orders', 'residues'], {
  steps: `[top, bottom] = numden(simplifyFraction(formula(sym(f))));
    if any(has([coeffs(top, x), coeffs(bottom, x)], x))
      error('poles needs a quotient of polynomials.');
    end
    p = sym(zeros(0, 1));
    if has(bottom, x), p = unique(solve(bottom, x, 'IgnoreProperties', true)); end
    if ~isempty(low), p = p(isAlways(imag(p) == 0)); p = p(isAlways(p > low & p < high)); end
    [orders, residues] = deal(0*p);
    for k = 1:numel(p)
      n = 1;
      while isAlways(subs(diff(bottom, x, n), x, p(k)) == 0, 'Unknown', 'false'), n = n + 1; end
      rest = 0;
      for m = n:2*n - 1, rest = rest + subs(diff(bottom, x, m), x, p(k))/factorial(sym(m))*(x - p(k))^(m - n); end
      orders(k) = n;
      residues(k) = simplify(subs(diff(top/rest, x, n - 1), x, p(k))/factorial(sym(n - 1)));
    end`,
});

/** The denominator makes the middle terms of its product with the series vanish. */
const approximant = defined(
  'pade(f; x = symvar(f, 1); a = 0; order = 3)',
  'simplifyFraction(subs(top/bottom, x, x - a))',
  {
    steps: `m = order(1); n = order(end);
    c = fliplr(coeffs(taylor(subs(f, x, x + a), x, 'Order', m + n + 1), x, 'All'));
    c = [zeros(1, n), c, zeros(1, m + n + 1)];
    q = sym(1);
    if n > 0, q = null(reshape(c(n + m + 1 + (1:n)' - (0:n)), n, n + 1)); end
    p = conv(q(:, 1).', c(n + 1:n + m + 1));
    top = poly2sym(fliplr(p(1:m + 1)), x);
    bottom = poly2sym(flipud(q(:, 1)), x);`,
  },
);

const pade = builtin('pade', [1, 7], (args, runtime) => {
  const { positional, options } = splitOptions(args, ['ExpansionPoint', 'Order']);
  const [f, x = EMPTY, a = options.ExpansionPoint ?? EMPTY] = positional;
  if (f.kind === 'numeric')
    throw new MathError(
      'pade of a time delay belongs to the Control System Toolbox. Use pade(exp(-T*s), s).',
    );
  return approximant.run([toSym(f, runtime), x, a, options.Order ?? EMPTY], runtime, 1);
});

/** The first power of the matrix that depends on the lower ones. */
const minpoly = defined('minpoly(A; x = [])', 'p', {
  needs: ['size(A, 1) == size(A, 2)', 'a square matrix'],
  steps: `M = sym(eye(size(A))); K = M(:); p = [];
    while isempty(p), M = M*A; K = [K, M(:)]; p = null(K); end
    p = fliplr(simplify(p.'/p(end)));
    if ~isempty(x), p = poly2sym(p, x); elseif isnumeric(A), p = double(p); end`,
});

export const analysis: readonly Builtin[] = [
  potential,
  vectorPotential,
  functionalDerivative,
  poles,
  pade,
  minpoly,
  defined('odeFunction(f; y)', "matlabFunction(subs(formula(f(:)), y(:), Y), 'Vars', {symvar(y, 1), Y})", {
    steps: "f = formula(sym(f)); y = formula(y); Y = sym('state', [numel(y) 1]);",
  }),
  defined('vpasum(f; k; from; to)', 'vpa(symsum(f, k, from, to))'),
];
