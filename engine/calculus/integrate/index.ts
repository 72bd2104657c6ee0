/** Antiderivatives. `methods.ts` lists the methods in the order in which they are tried. */
export { integrate, integrateCompactly, integrateWithCases } from './integrate.ts';
export { integral } from './record.ts';
