/** Transforms left unevaluated: name(body, variable, point). The variable means something in the body alone. */

import {
  add,
  div,
  type Expr,
  equal,
  I,
  isZero,
  type MathFunction,
  MINUS_ONE,
  mul,
  neg,
  ONE,
  ZERO,
} from '../expr/index.ts';
import { type Builder, define, log } from '../functions/index.ts';
import { MathError } from '../number/errors.ts';

/** `slope` gives the derivative in the point, from the record itself. */
function defineTransform(
  name: string,
  letter: string,
  slope: (self: Builder, body: Expr, variable: Expr, point: Expr) => Expr,
): Builder {
  const self: Builder = define({
    name,
    arity: 3,
    binds: () => 'bound',
    exact: ([body, variable]) => {
      if (variable.kind !== 'symbol')
        throw new MathError(`The second argument of ${name} must be a variable.`);
      return isZero(body) ? ZERO : undefined;
    },
    differentiate: ([body, variable, point], x, diff) =>
      add(
        equal(variable, x) ? ZERO : self(diff(body, x), variable, point),
        mul(slope(self, body, variable, point), diff(point, x)),
      ),
    latex: ([body, variable, point], { print }) =>
      `${letter}_{${print(variable)}}\\left\\{${print(body)}\\right\\}\\left(${print(point)}\\right)`,
  });
  return self;
}

const timesVariable = (scale: Expr) => (self: Builder, body: Expr, variable: Expr, point: Expr) =>
  mul(scale, self(mul(variable, body), variable, point));

export const pendingLaplace = defineTransform('laplace', '\\mathcal{L}', timesVariable(MINUS_ONE));
export const pendingInverseLaplace = defineTransform('ilaplace', '\\mathcal{L}^{-1}', timesVariable(ONE));

/** These two always stand for the standard convention; other conventions are written in terms of them. */
export const pendingFourier = defineTransform('fourier', '\\mathcal{F}', timesVariable(neg(I)));
export const pendingInverseFourier = defineTransform('ifourier', '\\mathcal{F}^{-1}', timesVariable(I));

export const pendingZ = defineTransform('ztrans', '\\mathcal{Z}', (self, body, n, z) =>
  neg(div(self(mul(n, body), n, z), z)),
);
export const pendingInverseZ = defineTransform('iztrans', '\\mathcal{Z}^{-1}', (self, body, z, n) =>
  self(mul(log(z), body), z, n),
);

export const TRANSFORM_RECORDS: readonly MathFunction[] = [
  pendingLaplace,
  pendingInverseLaplace,
  pendingFourier,
  pendingInverseFourier,
  pendingZ,
  pendingInverseZ,
].map(({ fn }) => fn);
