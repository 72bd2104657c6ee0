/** Every conflict between the 2008 toolbox and today's. Builtins read a row, never the dialect's name. */

export type DialectName = 'classic' | 'current';

/** Each row holds its classic reading, then its current one. */
const DIFFERENCES = {
  /** `subs` returns a double when only doubles are left. */
  subsReturnsDouble: [true, false],
  /** `subs(s, old, new)` tries its arguments swapped when `old` is not in `s`. */
  subsTriesSwapped: [true, false],
  /** Equations print as `a == b` and `a ~= b`, rather than `a = b` and `a <> b`. */
  doubleEqualsSign: [false, true],
  symsClearsAssumptions: [false, true],
  /** In `taylor(f, x, k)`, a positive integer k is the order rather than the point. */
  taylorNumberIsOrder: [true, false],
  factorReturnsVector: [false, true],
  /** Several outputs of `solve` come in alphabetical order rather than in the order of the unknowns. */
  solveSortsOutputs: [true, false],
  /** `sort` of a symbolic matrix puts all the entries in one row. */
  sortFlattens: [true, false],
  /** `inv` of a singular matrix is FAIL rather than a matrix of Inf. */
  singularInverseFails: [true, false],
  /** The n-th derivative of zeta is `zeta(n, x)` rather than `zeta(x, n)`. */
  zetaOrderFirst: [false, true],
  /** Text is shown in quotes, and a struct or cell shows its symbolic scalars rather than their size. */
  showsContents: [false, true],
  /** `mod` of a polynomial reduces its coefficients, rather than standing for the remainder of its value. */
  modReducesCoefficients: [true, false],
  /** A formula stored in an array of whole doubles, such as `zeros(3)`, makes it symbolic; otherwise it is an error. */
  formulasEnterDoubleArrays: [true, false],
} as const;

export type Dialect = { readonly name: DialectName } & {
  readonly [Row in keyof typeof DIFFERENCES]: boolean;
};

export function dialectNamed(name: DialectName): Dialect {
  const reading = name === 'current' ? 1 : 0;
  const rows = Object.entries(DIFFERENCES).map(([row, readings]) => [row, readings[reading]]);
  return { name, ...Object.fromEntries(rows) };
}
