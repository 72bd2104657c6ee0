/** What calculators and exercises ask of their worker. A reader's text travels as data, and is only ever read as a formula. */
import type { Exercise, Preview, Verdict } from '../../engine/teach/answers/verdict.ts';
import type { EigenFields, EigenStudy } from '../../engine/teach/eigen.ts';
import type { Outcome } from '../../engine/teach/form.ts';
import type { FuntoolFields, FuntoolStudy } from '../../engine/teach/funtool.ts';
import type { OperationName } from '../../engine/teach/funtool-keys.ts';
import type { View } from '../../engine/teach/graph.ts';
import type { LenientReading, Written } from '../../engine/teach/lenient.ts';
import type { PlotFields, PlotStudy } from '../../engine/teach/plotter.ts';
import type { RiemannFields, RiemannStudy } from '../../engine/teach/riemann.ts';
import type { WordedStep } from '../../engine/teach/steps/worded.ts';
import type { TaylorFields, TaylorStudy } from '../../engine/teach/taylor.ts';

export type { Written };

/** Where the reader has zoomed or panned to, by the picture's name. */
export type Views = Readonly<Partial<Record<string, View>>>;

export interface StudyRequest<Fields> {
  readonly fields: Fields;
  readonly views: Views;
  /** Asks for the slow parts too, after an answer that was partial. */
  readonly isThorough: boolean;
}

export interface CalculatorService {
  plot(request: StudyRequest<PlotFields>): Promise<Outcome<PlotStudy>>;
  funtool(request: StudyRequest<FuntoolFields>): Promise<Outcome<FuntoolStudy>>;
  /** The text of f after a key of the function calculator. */
  operate(request: { readonly fields: FuntoolFields; readonly key: OperationName }): Promise<Outcome<string>>;
  /** The working of that key. */
  keySteps(request: {
    readonly fields: FuntoolFields;
    readonly key: OperationName;
  }): Promise<readonly WordedStep[]>;
  taylor(request: StudyRequest<TaylorFields>): Promise<Outcome<TaylorStudy>>;
  riemann(request: StudyRequest<RiemannFields>): Promise<Outcome<RiemannStudy>>;
  eigen(request: StudyRequest<EigenFields>): Promise<Outcome<EigenStudy>>;
  read(
    request: { readonly text: string } & Pick<LenientReading, 'symbols' | 'keepsDecimals'>,
  ): Promise<Outcome<Written>>;
  checkAnswer(request: Exercise & { readonly reply: string }): Promise<Verdict>;
  /** How a reply is read; without one, the exercise's own answer. */
  previewAnswer(request: Exercise & { readonly reply?: string }): Promise<Preview>;
}
