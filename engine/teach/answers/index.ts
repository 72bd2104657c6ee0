/** The answer checker behind exercises. A reader's text is only ever read as a formula. */
import { expand, factor } from '../../algebra/index.ts';
import {
  type Context,
  defaultVariable,
  type Expr,
  Flag,
  freeSymbols,
  isCall,
  isConstant,
} from '../../expr/index.ts';
import { differentiate, isCondition, list } from '../../functions/index.ts';
import { LimitError, MathError, TimeLimitError } from '../../number/errors.ts';
import { type LenientReading, parseTyped, readLeniently, type Written, written } from '../lenient.ts';
import { compare, compareValues, isStructure, type Likeness, realDomainOf } from './compare.ts';
import { expansionFault, factoringFault } from './forms.ts';
import { judgeSet, readSet, withoutName } from './sets.ts';
import { slipIn } from './slips.ts';
import {
  CORRECT,
  type Exercise,
  notYet,
  type Preview,
  TOO_LONG,
  UNDECIDED,
  undecided,
  type Verdict,
} from './verdict.ts';

const CHECKS = ['equal', 'antiderivative', 'set', 'factored', 'expanded'];
const COMMAND =
  /\b(diff|int|integrate|limit|lim|d?solve|simplify|factor|expand|subs|symsum|taylor|det|i?laplace)\s*\(|\bd\s*\/\s*d[a-z]|∫/i;
const RETYPED = notYet('That asks for the work to be done. Give its result.');

/** An exercise whose own answer has been read. */
interface Posed extends Required<Exercise> {
  readonly expected: Expr;
  readonly reading: LenientReading;
}

class Refusal extends Error {
  readonly verdict: Verdict;

  constructor(verdict: Verdict) {
    super(verdict.message);
    this.verdict = verdict;
  }
}

function read(text: string, check: string, reading: LenientReading): Expr {
  return check === 'set' ? list(...readSet(text, reading)) : readLeniently(text, reading);
}

function pose({ answer, check = 'equal' }: Exercise, reading: LenientReading): Posed {
  try {
    if (!CHECKS.includes(check)) throw new MathError(`Its check must be one of ${CHECKS.join(', ')}.`);
    if (!answer.trim()) throw new MathError('It has no answer attribute.');
    if (COMMAND.test(answer)) throw new MathError('Its answer must be a result, and not a command.');
    const expected = read(answer, check, reading);
    if (check !== 'set' && check !== 'equal' && isStructure(expected))
      throw new MathError(`The check “${check}” needs a single formula.`);
    if (check === 'antiderivative' && isConstant(expected))
      throw new MathError('Its antiderivative has no variable.');
    const symbols = freeSymbols(expected).map(({ name }) => name);
    return { answer, check, expected, reading: { ...reading, symbols } };
  } catch (error) {
    if (error instanceof TimeLimitError || !(error instanceof MathError || error instanceof LimitError))
      throw error;
    throw new Refusal({
      status: 'faulty',
      message: `The author must mend this exercise (answer="${answer}"). ${error.message}`,
    });
  }
}

function verdictFrom(error: unknown): Verdict {
  if (error instanceof Refusal) return error.verdict;
  if (error instanceof LimitError) return TOO_LONG;
  if (error instanceof MathError) return { status: 'unreadable', message: error.message };
  throw error;
}

function shown(e: Expr, check: string): Written {
  if (check !== 'set' || !isCall(e, 'list')) return written(e);
  const members = e.args.map(written);
  return {
    text: `{${members.map(({ text }) => text).join(', ')}}`,
    latex: `\\left\\{${members.map(({ latex }) => latex).join(',\\ ')}\\right\\}`,
  };
}

/** How a reply is read. Without one, it is the exercise's own answer, in the form that is asked for. */
export function previewAnswer(exercise: Exercise, reply: string | undefined, outer: LenientReading): Preview {
  try {
    const { check, expected, reading } = pose(exercise, outer);
    if (reply === undefined) {
      const form = check === 'expanded' ? expand(expected, reading.context, { shallow: true }) : expected;
      return { reading: shown(check === 'factored' ? factor(form, reading.context) : form, check) };
    }
    return COMMAND.test(reply) ? {} : { reading: shown(read(reply, check, reading), check) };
  } catch (error) {
    return { problem: verdictFrom(error) };
  }
}

export function checkAnswer(exercise: Exercise, reply: string, reading: LenientReading): Verdict {
  try {
    const posed = pose(exercise, reading);
    if (COMMAND.test(reply)) return RETYPED;
    const given = read(reply, posed.check, posed.reading);
    try {
      return judge(given, reply, posed);
    } catch (error) {
      if (error instanceof MathError) return UNDECIDED;
      throw error;
    }
  } catch (error) {
    return verdictFrom(error);
  }
}

function judge(typed: Expr, reply: string, { answer, check, expected, reading }: Posed): Verdict {
  const { context } = reading;
  const hasDecimals = /\.\d/.test(reply);
  if (check === 'set' && isCall(typed, 'list') && isCall(expected, 'list'))
    return judgeSet(typed.args, expected.args, hasDecimals, context);
  const given = isCondition(expected) ? typed : withoutName(typed);
  if (check === 'antiderivative') return judgeAntiderivative(given, expected, hasDecimals, context);
  const verdict = verdictOn(compare(given, expected, context), () =>
    slipIn(given, expected, hasDecimals, context),
  );
  if (verdict !== CORRECT || check === 'equal') return verdict;
  const [whole] = parseTyped(reply, reading);
  const formula = given !== typed && whole.kind === 'operation' ? whole.operands[1] : whole;
  const fault =
    check === 'expanded'
      ? expansionFault(formula, expected, reading)
      : factoringFault(formula, parseTyped(answer, reading)[0], reading);
  return fault ? notYet(`It has the right value, but ${fault}.`) : CORRECT;
}

function verdictOn(likeness: Likeness, slip: () => string | undefined): Verdict {
  switch (likeness) {
    case 'same':
      return CORRECT;
    case 'different':
      return notYet(slip());
    case 'narrower':
      return notYet('That holds for only some values of the variable. Try a negative one.');
    case 'wider':
      return undecided('Yours agrees with the answer wherever that is real, but the two differ elsewhere.');
    case 'unknown':
      return UNDECIDED;
  }
}

/** Derivatives are compared, so a constant, a `+ C` or the bars in log|x| make no difference. */
function judgeAntiderivative(given: Expr, expected: Expr, hasDecimals: boolean, context: Context): Verdict {
  if (isStructure(given) || given.flags & Flag.nonFinite) return notYet('Give one finite formula.');
  const x = defaultVariable([expected]);
  const [slope, integrand] = [given, expected].map((e) => differentiate(e, x, context));
  const likeness = compareValues(slope, integrand, context, realDomainOf(expected));
  return verdictOn(likeness === 'wider' ? 'same' : likeness, () => {
    if (compareValues(given, integrand, context) === 'same') return 'That is the integrand itself.';
    const slip = slipIn(slope, integrand, hasDecimals, context);
    return slip && !slip.includes('constant term') ? slip : 'Its derivative is not the integrand.';
  });
}
