/** The names that `mfun` takes. They are Maple's, and its elliptic integrals take the modulus k and a sine. */
import { type Expr, ONE, square, sub } from '../../../expr/index.ts';
import { asin, define, erf, gamma } from '../../../functions/index.ts';
import * as special from '../../../functions/special/index.ts';
import { iteratedErfc } from '../../../special/error-functions.ts';

export interface MfunForm {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly meaning: string;
  readonly build: (...args: Expr[]) => Expr;
}

const repeatedErfc = define({ name: 'ierfc', arity: 2, numeric: iteratedErfc });
const complementary = (k: Expr) => sub(ONE, square(k));

const ROWS: readonly (readonly [string, string, string, MfunForm['build']])[] = [
  ['bernoulli', 'n', 'Bernoulli number', special.bernoulli],
  ['bernoulli', 'n, x', 'Bernoulli polynomial', special.bernoulli],
  ['BesselI', 'v, z', 'modified Bessel function of the first kind', special.besseli],
  ['BesselJ', 'v, z', 'Bessel function of the first kind', special.besselj],
  ['BesselK', 'v, z', 'modified Bessel function of the second kind', special.besselk],
  ['BesselY', 'v, z', 'Bessel function of the second kind', special.bessely],
  ['Beta', 'a, b', 'beta function', special.beta],
  ['binomial', 'm, n', 'binomial coefficient', special.nchoosek],
  ['Chi', 'z', 'hyperbolic cosine integral', special.coshint],
  ['Ci', 'z', 'cosine integral', special.cosint],
  ['dawson', 'z', "Dawson's integral", special.dawson],
  ['dilog', 'z', 'dilogarithm', special.dilog],
  ['Ei', 'x', 'exponential integral', special.ei],
  ['Ei', 'n, z', 'exponential integral of order n', special.expint],
  ['EllipticCE', 'k', 'EllipticE of the complementary modulus', (k) => special.ellipticE(complementary(k))],
  ['EllipticCK', 'k', 'EllipticK of the complementary modulus', (k) => special.ellipticK(complementary(k))],
  [
    'EllipticCPi',
    'a, k',
    'EllipticPi of the complementary modulus',
    (a, k) => special.ellipticPi(a, complementary(k)),
  ],
  ['EllipticE', 'k', 'complete elliptic integral of the second kind', (k) => special.ellipticE(square(k))],
  [
    'EllipticE',
    'x, k',
    'elliptic integral of the second kind',
    (x, k) => special.ellipticE(asin(x), square(k)),
  ],
  [
    'EllipticF',
    'x, k',
    'elliptic integral of the first kind',
    (x, k) => special.ellipticF(asin(x), square(k)),
  ],
  ['EllipticK', 'k', 'complete elliptic integral of the first kind', (k) => special.ellipticK(square(k))],
  [
    'EllipticPi',
    'a, k',
    'complete elliptic integral of the third kind',
    (a, k) => special.ellipticPi(a, square(k)),
  ],
  [
    'EllipticPi',
    'x, a, k',
    'elliptic integral of the third kind',
    (x, a, k) => special.ellipticPi(a, asin(x), square(k)),
  ],
  ['erf', 'z', 'error function', erf],
  ['erfc', 'z', 'complementary error function', special.erfc],
  ['erfc', 'n, z', 'n-th repeated integral of erfc', repeatedErfc],
  ['euler', 'n', 'Euler number', special.euler],
  ['euler', 'n, z', 'Euler polynomial', special.euler],
  ['FresnelC', 'z', 'Fresnel cosine integral', special.fresnelc],
  ['FresnelS', 'z', 'Fresnel sine integral', special.fresnels],
  ['G', 'n, a, x', 'Gegenbauer polynomial', special.gegenbauerC],
  ['GAMMA', 'z', 'gamma function', gamma],
  ['GAMMA', 'a, z', 'upper incomplete gamma function', special.igamma],
  ['H', 'n, x', 'Hermite polynomial', special.hermiteH],
  ['harmonic', 'n', 'harmonic number', special.harmonic],
  ['hypergeom', 'upper, lower, z', 'generalised hypergeometric function', special.hypergeom],
  ['L', 'n, x', 'Laguerre polynomial', special.laguerreL],
  ['L', 'n, a, x', 'generalised Laguerre polynomial', special.laguerreL],
  ['LambertW', 'z', "Lambert's W function", special.lambertw],
  ['LambertW', 'k, z', "branch k of Lambert's W function", special.lambertw],
  ['Li', 'x', 'logarithmic integral', special.logint],
  ['lnGAMMA', 'z', 'logarithm of the gamma function', special.gammaln],
  ['P', 'n, x', 'Legendre polynomial', special.legendreP],
  ['P', 'n, a, b, x', 'Jacobi polynomial', special.jacobiP],
  ['Psi', 'z', 'digamma function', special.psi],
  ['Psi', 'n, z', 'n-th derivative of the digamma function', special.psi],
  ['Shi', 'z', 'hyperbolic sine integral', special.sinhint],
  ['Si', 'z', 'sine integral', special.sinint],
  ['Ssi', 'z', 'shifted sine integral, Si(z) - pi/2', special.ssinint],
  ['T', 'n, x', 'Chebyshev polynomial of the first kind', special.chebyshevT],
  ['U', 'n, x', 'Chebyshev polynomial of the second kind', special.chebyshevU],
  ['Zeta', 'z', "Riemann's zeta function", special.zeta],
  ['Zeta', 'n, z', "n-th derivative of Riemann's zeta function", (n, z) => special.zeta(z, n)],
];

export const MFUN_FORMS: readonly MfunForm[] = ROWS.map(([name, parameters, meaning, build]) => ({
  name,
  parameters: parameters.split(', '),
  meaning,
  build,
}));
