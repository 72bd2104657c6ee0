import { describe, expect, it } from 'vitest';
import { run, table } from './run.ts';

describe('solve', () =>
  table(`
solve(x^3 = x, x); solve(x^2 = 1); solve([x + y = 5, x - y = 1], [x, y]) ⟹ {-1, 0, 1} ¦ {[x = -1], [x = 1]} ¦ {[x = 3, y = 2]}
solve(cos(x) = 1, x); solve(cos(x) = 1, x = -1..7) ⟹ {2*PI*k | k in Z_} ¦ {0, 2*PI}
solve(exp(x) = 5, x, Real); solve(x^2 = -1, x, Real) ⟹ {ln(5)} ¦ {}
S := solve(sin(x) = 0, x) assuming x > 0: is(PI in S), is(-PI in S) ⟹ TRUE, FALSE
solve(abs(x - 1) >= 2, x) ⟹ Dom::Interval(-infinity, [-1]) union Dom::Interval([3], infinity)
solve(x = x, x); solve(x*exp(x) = 1, x) ⟹ C_ ¦ {lambertW(k, 1) | k in Z_}
S := solve([x + y = 1, x > 0], [x, y]): subs(S, z = 0), subs(S, z = 2) ⟹ {[x = 1, y = 0]}, {}
S := solve(p*x = q, x): subs(S, p = 2, q = 6), subs(S, p = 0, q = 0), subs(S, p = 0, q = 1) ⟹ {3}, C_, {}
S := solve(sqrt(x) = a, x): subs(S, a = 3), subs(S, a = -3) ⟹ {9}, {}
solve(cos(x) = x, x); float(%) ⟹ solve(cos(x) = x, x) ¦ {0.7390851332}
solve(2*y'(t) = 6, y'(t)); linsolve({x + y = 1}, [x, y]) ⟹ {3} ¦ [x = 1 - y]
solve(ode({x'(t) = y(t), y'(t) = -x(t), x(0) = 0, y(0) = 1}, {x(t), y(t)})) ⟹ {[x(t) = sin(t), y(t) = cos(t)]}
discont(1/(x^2 - 4), x); discont(floor(x), x = 1/2..5/2); discont(abs(x), x = -1..1) ⟹ {-2, 2} ¦ {1, 2} ¦ {}
`));

describe('recurrences', () => {
  it.each([
    ['u(n + 2) = 5*u(n + 1) - 6*u(n), u(n), {u(0) = 1, u(1) = 4}', '1, 4, 14, 46, 146'],
    ['u(n + 2) = 4*u(n + 1) - 4*u(n) + 2^n, u(n), {u(0) = 1, u(1) = 0}', '1, 0, -3, -10, -24'],
    ['u(n) = u(n - 1) + n^2, u(n), {u(0) = 0}', '0, 1, 5, 14, 30'],
    ['u(n + 1) = (n + 1)*u(n), u(n), {u(0) = 2}', '2, 2, 4, 12, 48'],
    ['u(n + 2) + u(n) = 0, u(n), {u(0) = 1, u(1) = 2}', '1, 2, -1, -2, 1'],
  ])('%s', (problem, values) => {
    expect(run(`s := op(solve(rec(${problem}))): expand(s | n = k) $ k = 0..4`).text.trim()).toBe(values);
  });
  table(`
solve(rec(u(n + 1) = u(n), u(n), {u(0) = 1, u(1) = 2})) ⟹ {}
solve(rec(u(n + 1) = u(n)^2, u(n))) ⟹ solve(rec(u(n + 1) = u(n)^2, u(n)))
`);
});

describe('calculus', () =>
  table(`
series(1/sin(x), x = 0, 4); taylor(ln(x), x = 1, 2) ⟹ 1/x + x/6 + O(x^3) ¦ (x - 1) - (x - 1)^2/2 + O((x - 1)^3)
s := taylor(exp(x), x, 3): s^2; diff(s, x); coeff(s, 2) ⟹ 1 + 2*x + 2*x^2 + O(x^3) ¦ 1 + x + O(x^2) ¦ 1/2
taylor(1/x, x) ⟹ !no Taylor series
L := [3, 4]: sum(L[k]^2, k = 1..2); sum(1/2^k, k = 0..infinity) ⟹ 25 ¦ 2
psi(1, 1); diff(dirac(x), x $ 2); float(jacobiAM(ellipticF(4, 1/3), 1/3)) ⟹ PI^2/6 ¦ dirac(x, 2) ¦ 4.0
numeric::odesolve((t, Y) -> [Y[2], -Y[1]], 0..1, [0, 1]) ⟹ [0.8414709848, 0.5403023059]
numeric::solve(sin(x), x = 1..7, AllRealRoots); numeric::int(exp(-x^2), x = 0..1) ⟹ {3.141592654, 6.283185307} ¦ 0.7468241328
`));

describe('matrices', () =>
  table(`
A := matrix([[2, 1], [1, 1]]): 1/A; A^3; A - 1; A*[1, 0] ⟹ matrix([[1, -1], [-1, 2]]) ¦ matrix([[13, 8], [8, 5]]) ¦ matrix([[1, 1], [1, 0]]) ¦ matrix([[2], [1]])
1/matrix([[1, 2], [2, 4]]); norm(matrix([3, -4])); norm(matrix([3, -4]), 2) ⟹ FAIL ¦ 4 ¦ 5
A := Dom::Matrix()(2, 3, (i, j) -> i*j): A[2, 2..3]; linalg::delCol(A, 1..2) ⟹ matrix([[4, 6]]) ¦ matrix([[3], [6]])
A := matrix([[3, 1], [-1, 1]]): [J, P] := linalg::jordanForm(A, All): J; iszero(P*J/P - A) ⟹ matrix([[2, 1], [0, 2]]) ¦ TRUE
linalg::crossProduct([1, 0, 0], [0, 1, 0]); curl([-y, x, 0], [x, y, z]) ⟹ matrix([[0], [0], [1]]) ¦ matrix([[0], [0], [2]])
matrix(2, 3)*matrix(2, 3) ⟹ !cannot multiply
`));

describe('numbers, data and units', () =>
  table(`
ifactor(360); numlib::phi(36); numlib::ichrem([2, 3], [3, 5]); powermod(2, 100, 7); ithprime(100) ⟹ 2^3*3^2*5 ¦ 12 ¦ 8 ¦ 2 ¦ 541
stats::variance([1, 2, 6]); stats::linReg([0, 1, 2], [1, 3, 5]); stats::binomialCDF(4, 1/2)(1); stats::normalCDF(0, 1)(1.0) ⟹ 7 ¦ [[1, 2], 0] ¦ 5/16 ¦ 0.8413447461
unit::convert(36*unit::km/unit::h, unit::m/unit::s); sqrt(9*unit::m^2) ⟹ (10*unit::m)/unit::s ¦ 3*unit::m
log(10, 1000.0); assume({p, q} > 0): sqrt(p^2*q^2) ⟹ 3.0 ¦ p*q
1/3.0*3; DIGITS := 20: float(PI) ⟹ 1.0 ¦ 3.1415926535897932385
assume(0 < r <= 1): getprop(r); is(r > 2); is(r > 1/2) ⟹ Dom::Interval(0, [1]) ¦ FALSE ¦ UNKNOWN
generate::optimize(sin(x + y)^2 + cos(x + y)) ⟹ [t1 = x + y, t0 = cos(t1) + sin(t1)^2]
a := [1/2, "q\\"", x[1]]: write("a.mb", a): delete a: read("a.mb"): a ⟹ [1/2, "q\\"", x[1]]
`));

describe('plots', () => {
  const figureOf = (code: string) => {
    const { outputs, error } = run(code);
    expect(error).toBeUndefined();
    return outputs.flatMap((output) => (output.kind === 'figure' ? [output.figure] : []))[0];
  };

  it('samples a graph over its range, with its attributes', () => {
    const [panel] = figureOf(
      'g := plot::Function2d(x^2, x = 1..3, Legend = "a_1"): g::Color := RGB::Red: plot(g, #G)',
    ).panels;
    const [line] = panel.series;
    if (line.kind !== 'line') throw new Error('not a line');
    expect([line.x[0], line.x.at(-1), line.y.at(-1), line.color, line.name]).toEqual([
      1,
      3,
      9,
      'red',
      'a\\_1',
    ]);
    expect(panel).toMatchObject({ grid: true, legend: 'best' });
  });

  it('animates a further range, on axes that stand still', () => {
    const { frames = [], panels } = figureOf('plot(plot::Point2d([a, a^2], a = 0..2))');
    expect([frames[0], frames[10], { panels }].map((frame) => frame.panels[0].series[0])).toMatchObject([
      { y: [0] },
      { y: [1] },
      { y: [4] },
    ]);
    expect(frames[0].panels[0].y?.range).toEqual([0, 4]);
  });

  it('draws in space', () => {
    expect(figureOf('plotfunc3d(x*y, x = 0..1, y = 0..1)').panels[0]).toMatchObject({
      kind: 'space',
      series: [{ kind: 'surface' }],
    });
  });

  it('warns once of an attribute that it does not know', () => {
    expect(run('plot(a*x, x = 0..1, a = 0..1, Sparkle = 3, TicksNumber = High)').text).toBe(
      'Warning: The plot attribute Sparkle is not known, and was ignored.\n',
    );
  });

  table('plot(a*x, x = 0..1) ⟹ !a has neither a value nor a range');
});
