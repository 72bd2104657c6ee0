/** Values as text and as LaTeX, in MuPAD's spelling. */

import { type Expr, Flag, float, isCall, mapChildren, memoized, some } from '../../expr/index.ts';
import { callNode } from '../../expr/nodes.ts';
import { checkLimit, limitOf } from '../../number/limits.ts';
import { toLatex, toText } from '../../print/index.ts';
import { asString } from '../values/containers.ts';
import { asProcedure } from '../values/functions.ts';
import type { Machine } from './machine.ts';

const LARGEST_TYPESET = 3000;
const LONGEST_BRIEF = 60;

/** Floats lose their guard digits. */
export function rounded(e: Expr, digits: number): Expr {
  return memoized<Expr>((node, recurse) => {
    if (node.kind === 'float') return node.digits > digits ? float(node.value, digits) : node;
    if (!(node.flags & Flag.float)) return node;
    return node.kind === 'call' ? callNode(node.fn, node.args.map(recurse)) : mapChildren(node, recurse);
  })(e);
}

export function textOf(e: Expr, machine: Machine): string {
  checkLimit('expressionSize', e.size);
  machine.context.budget.tick(e.size);
  return toText(rounded(e, machine.digits), { notation: 'mupad' });
}

/** A string without its quotes, and anything else as it prints. */
export function unquoted(e: Expr, machine: Machine): string {
  return asString(e) ?? textOf(e, machine);
}

/** For a message. */
export function brief(e: Expr): string {
  if (e.size > 10 * LONGEST_BRIEF) return 'this long expression';
  const text = toText(rounded(e, 10), { notation: 'mupad' }) || 'null()';
  return text.length > LONGEST_BRIEF ? `${text.slice(0, LONGEST_BRIEF - 3)}...` : text;
}

/** Code and strings read better as plain text. */
function isPlain(e: Expr): boolean {
  const isCode = (node: Expr) =>
    (asProcedure(node) && !asProcedure(node)?.formula) ||
    (node.kind === 'call' && node.fn.name.startsWith('plot::'));
  return asString(e) !== undefined || e.size > LARGEST_TYPESET || some(e, isCode);
}

export function show(e: Expr, machine: Machine): void {
  if (isCall(e, '_exprseq') && e.args.length === 0) return;
  if (e.size > limitOf('shownText'))
    machine.host.show('This value is past the limit of what can be shown.', undefined);
  else
    machine.host.show(
      textOf(e, machine),
      isPlain(e) ? undefined : toLatex(rounded(e, machine.digits), { notation: 'mupad' }),
    );
}
