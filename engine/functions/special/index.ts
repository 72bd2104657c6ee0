/** The special functions. They load on demand, apart from psi, which the derivative of gamma needs. */
import type { MathFunction, Notation } from '../../expr/index.ts';
import * as sequences from './bernoulli.ts';
import * as bessel from './bessel.ts';
import * as elliptic from './elliptic.ts';
import * as errorFunctions from './error-functions.ts';
import * as integrals from './exponential-integrals.ts';
import * as gammaFamily from './gamma-family.ts';
import { hypergeom } from './hypergeom.ts';
import * as lambert from './lambert.ts';
import * as orthogonal from './orthogonal.ts';
import { psi } from './psi.ts';
import * as signs from './signs.ts';
import * as zetaFamily from './zeta.ts';

export * from './bernoulli.ts';
export * from './bessel.ts';
export * from './elliptic.ts';
export * from './error-functions.ts';
export * from './exponential-integrals.ts';
export * from './gamma-family.ts';
export * from './hypergeom.ts';
export * from './lambert.ts';
export * from './orthogonal.ts';
export { psi } from './psi.ts';
export * from './signs.ts';
export * from './zeta.ts';

const GROUPS = [
  sequences,
  bessel,
  elliptic,
  errorFunctions,
  integrals,
  gammaFamily,
  lambert,
  orthogonal,
  signs,
  zetaFamily,
];

export const SPECIAL_FUNCTIONS: readonly MathFunction[] = [
  ...GROUPS.flatMap((group) => Object.values(group)),
  hypergeom,
  psi,
].map(({ fn }) => fn);

/** The names whose arguments a notation writes in its own way. Each gives a call of the usual record. */
const READINGS: Readonly<Record<Notation, readonly MathFunction[]>> = {
  classic: [],
  current: [{ name: 'zeta', arity: [1, 2], exact: (args) => zetaFamily.zeta(...args.toReversed()) }],
  mupad: [
    { name: 'psi', arity: [1, 2], exact: (args) => psi(...args.toReversed()) },
    {
      name: 'Ei',
      arity: [1, 2],
      exact: (args) => (args.length === 1 ? integrals.ei(args[0]) : integrals.expint(...args)),
    },
  ],
};

/** The records for reading text that was printed in a notation. */
export function specialFunctionsIn(notation: Notation): MathFunction[] {
  const own = READINGS[notation];
  return [...SPECIAL_FUNCTIONS.filter((fn) => !own.some(({ name }) => name === fn.name)), ...own];
}
