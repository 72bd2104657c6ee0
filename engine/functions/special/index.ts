/** The special functions. They load on demand, apart from psi, which the derivative of gamma needs. */
import type { MathFunction } from '../../expr/index.ts';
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

/** MuPAD's one name for both exponential integrals: Ei(z) and Ei(n, z). */
export const MUPAD_EI: MathFunction = {
  name: 'Ei',
  arity: [1, 2],
  exact: (args) => (args.length === 1 ? integrals.ei(args[0]) : integrals.expint(...args)),
};
