/** What calculators and exercises ask of their worker. A reader's text travels as data, and is only ever read as a formula. */
import type { Outcome } from '../../engine/teach/form.ts';
import type { LenientReading, Written } from '../../engine/teach/lenient.ts';

export type { Outcome, Written };

export interface CalculatorService {
  read(
    request: { readonly text: string } & Pick<LenientReading, 'symbols' | 'keepsDecimals'>,
  ): Promise<Outcome<Written>>;
}
