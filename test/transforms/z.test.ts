import { describe, it } from 'vitest';
import { table } from '../calculus/answers.ts';
import { expectPair } from './pairs.ts';

describe('z-transform pairs, in both directions', () => {
  it.each(
    table(`
    (1/2)^n*cos(pi*n/3) => z*(z - 1/4)/(z^2 - z/2 + 1/4)
    exp(-a*n)*sin(b*n) => z*exp(-a)*sin(b)/(z^2 - 2*z*exp(-a)*cos(b) + exp(-2*a))
    sinh(a*n) => z*sinh(a)/(z^2 - 2*z*cosh(a) + 1)
    n^3 => z*(z^2 + 4*z + 1)/(z - 1)^4
    floor(n/2) => z/((z - 1)^2*(z + 1))
    min(n, 3) => (z^2 + z + 1)/(z^2*(z - 1))
    1/factorial(n + 1) => z*(exp(1/z) - 1)
    1/(2*n + 1) => sqrt(z)*atanh(1/sqrt(z))
    nchoosek(a, n) => (1 + 1/z)^a
    heaviside(n - 19/2) => 1/(z^9*(z - 1))
  `),
  )('%s <-> %s', (sequence, image) => {
    expectPair(`ztrans(${sequence})`, image, { scale: 3 });
    expectPair(`iztrans(${image})`, sequence);
  });
});

describe('ztrans and iztrans', () => {
  it.each(
    table(`
    ztrans(heaviside(n - 3)) => (z + 1)/(2*z^3*(z - 1))
    ztrans(heaviside(n - 1/2)/n) => -log(1 - 1/z)
    ztrans(2^n*kroneckerDelta(n, 60)) => 2^60/z^60
    ztrans(y(n - 1)) => ztrans(y(n), n, z)/z + y(-1)
    ztrans(factorial(n)) => ztrans(factorial(n), n, z)
    iztrans(z/(z - 1)*log(z/(z - 1))) => harmonic(n)
    iztrans(z^2/(z - 1)) => iztrans(z, z, n) + 1
  `),
  )('%s', (call, wanted) => expectPair(call, wanted));
});
