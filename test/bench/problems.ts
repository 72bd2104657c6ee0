/** Textbook problems, timed one by one. */

export interface ProblemSet {
  readonly name: string;
  readonly declarations: string;
  readonly problems: readonly string[];
}

const lines = (text: string) => text.split(/\s*[|\n]\s*/).filter(Boolean);

export const PROBLEM_SETS: readonly ProblemSet[] = [
  {
    name: 'integrals',
    declarations: 'syms x',
    problems: lines(`
      x^3*cos(2*x) | x^2*log(x)^2 | exp(3*x)*cos(4*x) | asin(x) | x^2*atan(x) | sin(x)^5 | sin(x)^2*cos(x)^4
      tan(x)^3 | 1/cos(x)^3 | x^3*sqrt(x^2 + 4) | 1/(x^2*sqrt(9 - x^2)) | sqrt(x^2 + 2*x + 5) | x/sqrt(2*x + 1)
      (x^3 + 2)/(x^2 - x) | 1/(x^4 - 16) | (x + 3)/(x^2 + 2*x + 2)^2 | 1/(3 + 2*cos(x)) | 1/(exp(2*x) + exp(x))
      cos(log(x)) | exp(sqrt(x)) | 1/(sqrt(x) + x^(1/3)) | x^2*exp(-x^2) | sin(3*x)/x | sinh(x)^3
    `).map((f) => `int(${f}, x)`),
  },
  {
    name: 'definite integrals',
    declarations: 'syms x',
    problems: lines(`
      x^4*exp(-2*x), 0, Inf | 1/(x^4 + 4), -Inf, Inf | abs(x^2 - 2), -3, 3 | 1/(5 - 3*sin(x)), 0, 2*pi
      log(x)^2/sqrt(x), 0, 1 | cos(2*x)/(x^2 + 9), -Inf, Inf | x*sin(x)^2, 0, pi | sqrt(4 - x^2), -2, 1
    `).map((args) => `int(${args})`),
  },
  {
    name: 'limits',
    declarations: 'syms x',
    problems: lines(`
      sin(5*x)/tan(3*x), x, 0 | (x^3 - 8)/(x^2 - 4), x, 2 | (sqrt(x + 7) - 3)/(x - 2), x, 2 | x^x, x, 0, 'right'
      1/x - 1/sin(x), x, 0 | cos(x)^(1/x^2), x, 0 | sqrt(x^2 + 3*x) - x, x, Inf | ((x + 2)/(x - 1))^x, x, Inf
      log(x)^4/sqrt(x), x, Inf | (2^x + 3^x)^(1/x), x, Inf | x*(pi/2 - atan(x)), x, Inf | (asin(x) - x)/x^3, x, 0
      gamma(x + 1/2)/(sqrt(x)*gamma(x)), x, Inf | exp(x)*(exp(1/x + exp(-x)) - exp(1/x)), x, Inf
    `).map((args) => `limit(${args})`),
  },
  {
    name: 'equations',
    declarations: 'syms x y z a',
    problems: lines(`
      x^4 - 10*x^2 + 1 | a*x^2 + 3*x - a, x | sqrt(x + 5) - x + 1 | exp(2*x) - 5*exp(x) + 6 | x*exp(x) - 3
      2*sin(x)^2 - cos(x) - 1 | [x^2 + y^2 - 13, x*y - 6] | [x + y + z - 6, x*y + y*z + z*x - 11, x*y*z - 6]
    `).map((args) => `solve(${args})`),
  },
  {
    name: 'transforms',
    declarations: 'syms t s w n z',
    problems: lines(`
      laplace(t^2*exp(-3*t)*sin(2*t)) | laplace(t*heaviside(t - 2)) | ilaplace((s + 3)/(s*(s^2 + 2*s + 5)^2))
      ilaplace(exp(-2*s)/(s^2 + 3*s + 2)) | fourier(t*exp(-3*abs(t))) | fourier(exp(-2*t^2)*cos(t))
      ifourier(1/(2 + 1i*w)^2) | ztrans(n^2/3^n) | iztrans(z/((z - 1)^2*(z + 2)))
    `),
  },
  {
    name: 'differential equations',
    declarations: 'syms y(t)',
    problems: lines(`
      diff(y) == t*y^2 | diff(y) + 2*y/t == cos(t) | diff(y) == y - y^3 | diff(y, 2) + 9*y == cos(3*t)
      diff(y, 2) + y == 1/cos(t) | t^2*diff(y, 2) + 3*t*diff(y) + y == t | diff(y, 3) - diff(y) == t*exp(t)
    `).map((equation) => `dsolve(${equation})`),
  },
];
