import type { CalculatorService } from './calculator-protocol.ts';
import url from './calculator-worker.ts?worker&url';
import { WorkerClient } from './client.ts';

/** The worker that all of a page's calculators and exercises share. */
export const calculatorClient = new WorkerClient<CalculatorService>(url);
