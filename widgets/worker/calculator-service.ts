/** The calculators' side of the engine. Each method loads its own mathematics on first use. */
import { createContext } from '../../engine/expr/index.ts';
import { CORE_FUNCTIONS, functionTable } from '../../engine/functions/index.ts';
import { Budget } from '../../engine/number/budget.ts';
import { Form } from '../../engine/teach/form.ts';
import { type LenientReading, written } from '../../engine/teach/lenient.ts';
import type { CalculatorService } from './calculator-protocol.ts';

const TIME_LIMIT_MS = 10_000;
const coreFunctions = functionTable(CORE_FUNCTIONS);

/** How to read these texts. The special functions are fetched only if a text may call one. */
async function readingFor(texts: readonly string[]): Promise<LenientReading> {
  const called = texts.flatMap((text) => text.match(/\b[a-z]\w+(?=\s*\()/gi) ?? []);
  const isPlain = called.every((name) => coreFunctions(name) || name === 'sqrt' || name === 'ln');
  const special = isPlain ? [] : (await import('../../engine/functions/special/index.ts')).SPECIAL_FUNCTIONS;
  return {
    functions: isPlain ? coreFunctions : functionTable([...CORE_FUNCTIONS, ...special]),
    context: createContext({ budget: new Budget(TIME_LIMIT_MS) }),
  };
}

export function createCalculatorService(): CalculatorService {
  return {
    async read({ text, ...options }) {
      const form = new Form({ ...(await readingFor([text])), ...options });
      return form.outcomeOf(() => written(form.read('text', text)));
    },
  };
}
