/** Integral transforms. The `transform` library's Fourier integral has exp(I*w*x), where MATLAB's has exp(-I*w*x). */

import { ONE } from '../../expr/index.ts';
import { type FourierParameters, fourier, inverseFourier } from '../../transforms/fourier/forward.ts';
import type { Transform } from '../../transforms/index.ts';
import { laplace } from '../../transforms/laplace/forward.ts';
import { inverseLaplace } from '../../transforms/laplace/inverse.ts';
import { zTransform } from '../../transforms/z/forward.ts';
import { inverseZTransform } from '../../transforms/z/inverse.ts';
import { type Entry, entry, synonym } from '../interpreter/entry.ts';
import { eachFormula, variableIn } from './arguments.ts';

const OPPOSITE_SIGN: FourierParameters = { scale: ONE, frequency: ONE };

function transformEntry(usage: string, summary: string, method: Transform): Entry {
  return entry(usage, summary, 3, ([f, x, point], machine) =>
    eachFormula(f, machine, (e) => method(e, variableIn(x), point, machine.context)),
  );
}

export const TRANSFORMS: readonly Entry[] = [
  transformEntry('laplace(f, t, s)', 'The Laplace transform.', laplace),
  transformEntry('ilaplace(F, s, t)', 'The inverse Laplace transform.', inverseLaplace),
  transformEntry('ztrans(f, n, z)', 'The z-transform.', zTransform),
  transformEntry('iztrans(F, z, n)', 'The inverse z-transform.', inverseZTransform),
  transformEntry(
    'fourier(f, x, w)',
    'The Fourier transform with exp(-I*w*x), as in MATLAB and later versions of MuPAD.',
    fourier,
  ),
  transformEntry('ifourier(F, w, x)', 'Its inverse.', inverseFourier),
  synonym('transform::laplace(f, t, s)', 'laplace'),
  synonym('transform::invlaplace(F, s, t)', 'ilaplace'),
  synonym('transform::ztrans(f, n, z)', 'ztrans'),
  synonym('transform::invztrans(F, z, n)', 'iztrans'),
  transformEntry('transform::fourier(f, x, w)', 'The Fourier transform with exp(I*w*x).', (...args) =>
    fourier(...args, OPPOSITE_SIGN),
  ),
  transformEntry('transform::invfourier(F, w, x)', 'Its inverse.', (...args) =>
    inverseFourier(...args, OPPOSITE_SIGN),
  ),
];
