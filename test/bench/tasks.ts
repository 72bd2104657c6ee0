/** The benchmark's work. Each task is a script at its usual size and at about ten times that size. */

export interface Task {
  readonly name: string;
  /** What the size counts. */
  readonly unit: string;
  readonly sizes: readonly [number, number];
  readonly script: (size: number) => string;
}

export const TASKS: readonly Task[] = [
  {
    name: 'scalar loop',
    unit: 'rounds',
    sizes: [1e6, 1e7],
    script: (n) => `s = 0; for k = 1:${n}, s = s + mod(k, 7)*0.5; end`,
  },
  {
    name: 'grow an array',
    unit: 'elements',
    sizes: [1e5, 1e6],
    script: (n) => `v = []; for k = 1:${n}, v(end + 1) = k; end`,
  },
  {
    name: 'build a sum',
    unit: 'terms',
    sizes: [5000, 50000],
    script: (n) => `syms x; s = sum(x.^mod(7919*(1:${n}), ${n + 1}));`,
  },
  {
    name: 'expand',
    unit: 'power (1,771 and 17,296 terms)',
    sizes: [20, 45],
    script: (n) => `syms x y z; p = expand((2*x - y + 3*z + 1)^${n});`,
  },
  {
    name: 'gcd',
    unit: 'power',
    sizes: [4, 10],
    script: (n) => `syms x y z; g = (x - 2*y + z + 2)^${n} + y;
      r = gcd(expand(g*((x + y - z)^${n} + 3)), expand(g*((x + 3*y + z + 1)^${n} - z)));`,
  },
  {
    name: 'factor',
    unit: 'degree',
    sizes: [60, 600],
    script: (n) => `syms x; r = factor(expand((x^${n / 2} + 3*x + 1)*(x^${n / 2} - 2*x^2 + 5)));`,
  },
  {
    name: 'exact inverse',
    unit: 'rows of a Hilbert matrix',
    sizes: [30, 65],
    script: (n) => `r = inv(1./sym((1:${n})' + (0:${n - 1})));`,
  },
  {
    name: 'symbolic determinant',
    unit: 'rows of a Vandermonde matrix',
    sizes: [6, 7],
    script: (n) => `r = det(sym('v', [${n} 1]).^(0:${n - 1}));`,
  },
  {
    name: 'characteristic polynomial',
    unit: 'rows',
    sizes: [20, 36],
    script: (n) => `r = charpoly(sym(randi(19, ${n}) - 10));`,
  },
  {
    name: 'solve in doubles',
    unit: 'unknowns',
    sizes: [200, 430],
    script: (n) => `r = rand(${n})\\rand(${n}, 1);`,
  },
  {
    name: 'vpa',
    unit: 'digits',
    sizes: [1000, 10000],
    script: (n) => `r = vpa(exp(sqrt(sym(3)))*atan(sym(2)/7), ${n});`,
  },
  {
    name: 'simplify',
    unit: 'multiple of the angle',
    sizes: [4, 40],
    script: (n) => `syms x; r = simplify(expand(cos(${n}*x))^2 + sin(${n}*x)^2);`,
  },
  {
    name: 'diff',
    unit: 'order (38 and 361 terms)',
    sizes: [10, 36],
    script: (n) => `syms x; r = diff(exp(cos(x)), x, ${n});`,
  },
  {
    name: 'taylor',
    unit: 'order',
    sizes: [20, 200],
    script: (n) => `syms x; r = taylor(exp(atan(x))/cos(x), x, 0, 'Order', ${n});`,
  },
  {
    name: 'exact inverse',
    unit: 'rows (400 and 4,096 entries)',
    sizes: [20, 64],
    script: (n) => `[J, K] = meshgrid(1:${n}); r = inv(1./sym(2*J + K));`,
  },
  {
    name: 'symbolic det',
    unit: 'rows (120 and 720 terms)',
    sizes: [5, 6],
    script: (n) => `r = det(sym('a', [${n} ${n}]));`,
  },
  {
    name: 'numeric solve',
    unit: 'rows (40,000 and 400,000 entries)',
    sizes: [200, 632],
    script: (n) => `r = rand(${n})\\ones(${n}, 1);`,
  },
  {
    name: 'matlabFunction',
    unit: 'points',
    sizes: [1e5, 1e6],
    script: (n) => `syms x; g = matlabFunction(diff(sin(x^2)/(2 + cos(x)), 3)); r = g((1:${n})/${n});`,
  },
];
