/** Formulas that may name the special functions. */
import { CORE_FUNCTIONS, functionTable } from '../../engine/functions/index.ts';
import { SPECIAL_FUNCTIONS } from '../../engine/functions/special/index.ts';
import { readFormula } from '../../engine/mupad/read-formula.ts';
import { context } from './formulas.ts';

const functions = functionTable([...CORE_FUNCTIONS, ...SPECIAL_FUNCTIONS]);

export function readSpecial(text: string) {
  return readFormula(text, { context, functions });
}
