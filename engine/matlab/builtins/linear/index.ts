/** Products, norms and condition numbers, for doubles and symbolic arrays alike. The other packs here do the rest. */
import type { Pack } from '../../api/index.ts';
import { cond, norm, rcond } from './norms.ts';
import { products } from './products.ts';

export const pack: Pack = { builtins: [...products, norm, cond, rcond] };
