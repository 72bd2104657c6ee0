/** The calculators' side of the engine. Each method loads its own mathematics on first use. */
import { createContext, Recorder } from '../../engine/expr/index.ts';
import { CORE_FUNCTIONS, functionTable } from '../../engine/functions/index.ts';
import { Budget } from '../../engine/number/budget.ts';
import { Form, type Outcome } from '../../engine/teach/form.ts';
import { type LenientReading, written } from '../../engine/teach/lenient.ts';
import type { CalculatorService } from './calculator-protocol.ts';

const TIME_LIMIT_MS = 10_000;
const coreFunctions = functionTable(CORE_FUNCTIONS);

/** How to read these texts. The special functions are fetched only if a text may call one. */
function readingFor(texts: readonly string[]): Promise<LenientReading> {
  const called = texts.flatMap((text) => text.match(/\b[a-z]\w+(?=\s*\()/gi) ?? []);
  return readingOf(!called.every((name) => coreFunctions(name) || name === 'sqrt' || name === 'ln'));
}

async function readingOf(withSpecial: boolean): Promise<LenientReading> {
  const special = withSpecial && (await import('../../engine/functions/special/index.ts')).SPECIAL_FUNCTIONS;
  return {
    functions: special ? functionTable([...CORE_FUNCTIONS, ...special]) : coreFunctions,
    context: createContext({ budget: new Budget(TIME_LIMIT_MS) }),
  };
}

/** A reader waits less long for a verdict than for a calculator. */
function hurried(reading: LenientReading): LenientReading {
  return { ...reading, context: { ...reading.context, budget: new Budget(TIME_LIMIT_MS / 3) } };
}

export function createCalculatorService(): CalculatorService {
  const memory = new Map<string, unknown>();

  async function answer<Value>(texts: object, work: (form: Form) => Value): Promise<Outcome<Value>> {
    return new Form(await readingFor(Object.values(texts)), memory).outcomeOf(work);
  }

  return {
    async plot({ fields, views }) {
      const { studyPlot } = await import('../../engine/teach/plotter.ts');
      return answer(fields, (form) => studyPlot(form, fields, views.plot));
    },
    async funtool({ fields, views }) {
      const { studyFunctions } = await import('../../engine/teach/funtool.ts');
      return answer(fields, (form) => studyFunctions(form, fields, views));
    },
    async operate({ fields, key }) {
      const { operate } = await import('../../engine/teach/funtool-keys.ts');
      return new Form(await readingOf(true)).outcomeOf((form) => operate(form, fields, key));
    },
    async keySteps({ fields, key }) {
      const [{ operate }, { workedSteps }] = await Promise.all([
        import('../../engine/teach/funtool-keys.ts'),
        import('../../engine/teach/steps/index.ts'),
      ]);
      const { context, functions } = await readingOf(true);
      const steps = new Recorder();
      operate(new Form({ functions, context: { ...context, steps } }), fields, key);
      return workedSteps(steps.steps, context);
    },
    async taylor({ fields, views }) {
      const { studyTaylor } = await import('../../engine/teach/taylor.ts');
      return answer(fields, (form) => studyTaylor(form, fields, views.graphs));
    },
    async riemann({ fields, isThorough }) {
      const { studyRiemann } = await import('../../engine/teach/riemann.ts');
      return answer(fields, (form) => studyRiemann(form, fields, isThorough));
    },
    async eigen({ fields }) {
      const { studyEigenvalues } = await import('../../engine/teach/eigen.ts');
      return answer(fields, (form) => studyEigenvalues(form, fields));
    },
    async read({ text, ...options }) {
      const form = new Form({ ...(await readingFor([text])), ...options });
      return form.outcomeOf(() => written(form.read('text', text)));
    },
    async checkAnswer({ reply, ...exercise }) {
      const { checkAnswer } = await import('../../engine/teach/answers/index.ts');
      return checkAnswer(exercise, reply, hurried(await readingFor([exercise.answer, reply])));
    },
    async previewAnswer({ reply, ...exercise }) {
      const { previewAnswer } = await import('../../engine/teach/answers/index.ts');
      return previewAnswer(exercise, reply, hurried(await readingFor([exercise.answer, reply ?? ''])));
    },
  };
}
