/** What the conditions mean for numbers. An inequality is false unless both of its sides are real. */
import { type Call, isCall } from '../expr/index.ts';
import { asDomain, asRelation, holdsForSign } from '../functions/index.ts';

export function connectiveOf(e: Call): ((truths: readonly boolean[]) => boolean) | undefined {
  if (isCall(e, 'and')) return (truths) => truths.every(Boolean);
  if (isCall(e, 'or')) return (truths) => truths.some(Boolean);
  return isCall(e, 'not') ? ([truth]) => !truth : undefined;
}

/** The test takes the sign of the real part of left - right. */
export function relationOf(
  e: Call,
): ((sign: number, areEqual: boolean, areReal: boolean) => boolean) | undefined {
  const name = asRelation(e)?.name;
  if (name === 'eq' || name === 'ne') return (_, areEqual) => areEqual === (name === 'eq');
  return name && ((sign, _, areReal) => areReal && holdsForSign(name, sign));
}

/** Whether a number is rational cannot be told from its digits. */
export function membershipOf(e: Call): ((isReal: boolean, isWhole: boolean) => boolean) | undefined {
  const domain = isCall(e, 'in') ? asDomain(e.args[1]) : undefined;
  if (!domain || domain === 'rational') return undefined;
  return (isReal, isWhole) => domain === 'complex' || (isReal && (domain === 'real' || isWhole));
}
