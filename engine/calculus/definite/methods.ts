/** The methods, in the order in which they are tried. */
import { byAntiderivative, byComparison } from './fundamental.ts';
import type { Method } from './problem.ts';

/** Methods that see to the singular points themselves, and are tried before the range is cut. */
export const WHOLE_RANGE_METHODS: readonly Method[] = [];

/** For an integrand that is smooth inside its range. */
export const METHODS: readonly Method[] = [byAntiderivative, byComparison];

/** For a range that was cut, where some piece has no value of its own. */
export const RESCUES: readonly Method[] = [];
