/** The differential operators of vector calculus, in Cartesian coordinates. */
import { type Expr, sub, sum } from '../../../expr/index.ts';
import { MathError } from '../../../number/errors.ts';
import {
  anySymbolic,
  type Builtin,
  builtin,
  type Pack,
  type SymArray,
  symColumn,
  symMatrix,
  symScalar,
  toSym,
} from '../../api/index.ts';
import { likeArguments } from '../symbolic/arguments.ts';
import { coordinatesOf, jacobianRows } from '../symbolic/derivatives.ts';

/** The Jacobian matrix of some functions, by rows. */
type Jacobian = (functions: readonly Expr[]) => Expr[][];

/** `components` says how many entries the field must have, given the number of coordinates. */
function operator(
  name: string,
  components: (coordinates: number) => number,
  apply: (field: readonly Expr[], jacobian: Jacobian) => SymArray,
): Builtin {
  const run: Builtin['run'] = (args, runtime) => {
    const field = toSym(args[0], runtime).items;
    const coordinates = coordinatesOf(args, runtime);
    const wanted = components(coordinates.length);
    if (field.length !== wanted) {
      const what = wanted === 1 ? 'a single expression' : `${wanted} components`;
      throw new MathError(
        `With ${coordinates.length} variables, ${name} needs ${what}, not ${field.length}.`,
      );
    }
    return likeArguments(
      apply(field, (functions) => jacobianRows(functions, coordinates, runtime)),
      [args[0]],
    );
  };
  return builtin(name, [1, 2], run, { accepts: anySymbolic });
}

const hessian = (f: readonly Expr[], jacobian: Jacobian) => jacobian(jacobian(f)[0]);
const trace = (rows: readonly Expr[][]) => symScalar(sum(rows.map((row, k) => row[k])));

function curl(field: readonly Expr[], jacobian: Jacobian): SymArray {
  if (field.length !== 3) throw new MathError('curl needs a field of three components in three variables.');
  const rows = jacobian(field);
  return symColumn(
    [
      [2, 1],
      [0, 2],
      [1, 0],
    ].map(([j, k]) => sub(rows[j][k], rows[k][j])),
  );
}

export const pack: Pack = {
  builtins: [
    operator(
      'gradient',
      () => 1,
      (f, jacobian) => symColumn(jacobian(f)[0]),
    ),
    operator(
      'hessian',
      () => 1,
      (f, jacobian) => symMatrix(hessian(f, jacobian)),
    ),
    operator(
      'laplacian',
      () => 1,
      (f, jacobian) => trace(hessian(f, jacobian)),
    ),
    operator(
      'divergence',
      (count) => count,
      (field, jacobian) => trace(jacobian(field)),
    ),
    operator('curl', (count) => count, curl),
  ],
};
