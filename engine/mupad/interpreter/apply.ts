/** Calling things. In MuPAD nearly any value can be called: (f + g)(x) is f(x) + g(x), and 2(x) is 2. */

import {
  abstractFunction,
  asSmallInteger,
  type Call,
  type Expr,
  isCall,
  isConstant,
  type MathFunction,
  some,
  substituteAll,
  symbol,
  TRUE,
} from '../../expr/index.ts';
import { callNode } from '../../expr/nodes.ts';
import { differentiate, itemsOf } from '../../functions/index.ts';
import { MathError } from '../../number/errors.ts';
import { toText } from '../../print/index.ts';
import type { ProcedureCode } from '../syntax/tree.ts';
import { asString, commas, sequenceOf, spread, subscriptsOf, tableEntry } from '../values/containers.ts';
import { asProcedure, type Frame, type Procedure } from '../values/functions.ts';
import { isPolynomial } from '../values/series.ts';
import { brief } from './display.ts';
import type { Entry } from './entry.ts';
import type { Machine } from './machine.ts';
import { mapOperands } from './operands.ts';
import { filledIn } from './reevaluate.ts';
import { Jump, runBlock } from './statements.ts';

export function checkArity({ name, arity, usage }: Entry, count: number): void {
  const [least, most] = typeof arity === 'number' ? [arity, arity] : arity;
  if (count >= least && count <= most) return;
  throw new MathError(
    `${name} was given ${count} argument${count === 1 ? '' : 's'}. It is called as ${usage}.`,
  );
}

export function callLibrary(name: string, args: readonly Expr[], machine: Machine): Expr {
  const found = machine.library.entries.get(name);
  if (!found) throw new MathError(`${name} is not in Symbook's MuPAD library.`);
  checkArity(found, args.length);
  return found.run(args, machine);
}

/** A call that is not carried out until it is evaluated again. */
export function inertCall(name: string, args: readonly Expr[], machine: Machine): Expr {
  const picture = machine.library.entries.get(name)?.picture;
  const latex: MathFunction['latex'] =
    picture &&
    ((operands, { print }) => {
      const shown = picture(operands);
      return shown && print(shown);
    });
  const text: MathFunction['text'] = (operands, printer) =>
    /[[(]/.test(name) ? undefined : `${printer.print(symbol(name))}(${commas(operands, printer)})`;
  return callNode({ ...abstractFunction(name), text, latex }, args);
}

export function apply(f: Expr, args: readonly Expr[], machine: Machine): Expr {
  return applyNamed(f, args, machine, undefined);
}

/** The name is the one under which a procedure was called. */
export function applyNamed(f: Expr, args: readonly Expr[], machine: Machine, name: string | undefined): Expr {
  machine.context.budget.tick();
  if (f.kind === 'symbol') {
    const isLibrary = machine.library.entries.has(f.name) || f.name.includes('::');
    return isLibrary ? machine.call(f.name, args) : inertCall(f.name, args, machine);
  }
  const procedure = asProcedure(f);
  if (procedure) return machine.deeper(() => callProcedure(procedure, args, machine, name ?? 'f'));
  if (f.kind !== 'call')
    return isConstant(f) && !mentionsProcedure(f)
      ? f
      : mapOperands(f, (part) => apply(part, args, machine), machine);
  if (isCall(f, '_fconcat'))
    return sequenceOf(f.args.reduceRight((inner, g) => spread(apply(g, inner, machine)), args));
  if (isCall(f, 'D')) return derivativeAt(f, args, machine);
  if (isPolynomial(f))
    return filledIn(f.args[0], new Map(itemsOf(f.args[1]).map((x, k) => [toText(x), args[k] ?? x])), machine);
  if (subscriptsOf(f)) return inertCall(toText(f, { notation: 'mupad' }), args, machine);
  if (['list', 'set', 'matrix', 'eq', '_exprseq'].includes(f.fn.name))
    return mapOperands(f, (part) => apply(part, args, machine), machine);
  if (isConstant(f) && asString(f) === undefined && f.fn.numeric) return f;
  const advice = `${brief(f)} is not a function. To put in a value, use subs; for a product, write *.`;
  if (asString(f) !== undefined) throw new MathError(advice);
  machine.context.warn(advice);
  return inertCall(toText(f, { notation: 'mupad' }), args, machine);
}

function mentionsProcedure(e: Expr): boolean {
  return some(e, (node) => asProcedure(node) !== undefined);
}

/** D(f)(a) and D([1, 2], f)(a, b): f is differentiated at a general point, and then the point is put in. */
function derivativeAt({ args: operands }: Call, args: readonly Expr[], machine: Machine): Expr {
  const positions = operands.length === 1 ? [1] : itemsOf(operands[0]).map((e) => asSmallInteger(e) ?? 0);
  const variables = args.map(() => symbol(`#${machine.nextSerial()}`));
  if (positions.some((k) => k < 1 || k > args.length))
    throw new MathError('This derivative is in an argument that the function was not given.');
  const general = apply(operands[operands.length - 1], variables, machine);
  const derived = positions.reduce((e, k) => differentiate(e, variables[k - 1], machine.context), general);
  return substituteAll(
    derived,
    variables.map((x, k) => [x, args[k]]),
  );
}

function callProcedure(procedure: Procedure, args: readonly Expr[], machine: Machine, name: string): Expr {
  const { code, formula, known } = procedure;
  const assigned = known && tableEntry(known, sequenceOf(args));
  if (assigned) return assigned;
  if (formula) {
    if (args.length < formula.parameters.length)
      throw new MathError(`This function takes ${formula.parameters.length} arguments.`);
    return filledIn(formula.value, new Map(formula.parameters.map((x, k) => [x.name, args[k]])), machine);
  }
  if (!code) return inertCall(name, args, machine);
  const key = code.remembers && `${procedure.serial}(${toText(sequenceOf(args))})`;
  const result = (key && machine.remembered.get(key)) || runCode(code, procedure.outer, args, machine, name);
  if (key) machine.remembered.set(key, result);
  return result;
}

function runCode(
  code: ProcedureCode,
  outer: Frame | undefined,
  args: readonly Expr[],
  machine: Machine,
  name: string,
): Expr {
  const variables = new Map<string, Expr | undefined>(code.locals.map((local) => [local, undefined]));
  const frame: Frame = { serial: machine.nextSerial(), name, args, variables, outer, isOver: false };
  const { frame: caller, digits } = machine;
  const saved = code.saved.map((each) => [each, machine.values.get(each)] as const);
  machine.frame = frame;
  try {
    bindParameters(code, frame, machine);
    return runBlock(code.body, machine);
  } catch (thrown) {
    if (thrown instanceof Jump) return thrown.value ?? sequenceOf([]);
    throw thrown;
  } finally {
    frame.isOver = true;
    machine.frame = undefined;
    for (const [each, value] of saved) machine.store(each, value);
    if (code.saved.includes('DIGITS')) machine.digits = digits;
    machine.frame = caller;
  }
}

function bindParameters({ parameters }: ProcedureCode, { args, variables }: Frame, machine: Machine): void {
  for (const [k, { name, fallback, type }] of parameters.entries()) {
    const value = args[k] ?? (fallback && machine.evaluate(fallback));
    variables.set(name, value);
    const wanted = value && type && machine.evaluate(type);
    if (wanted && machine.call('testtype', [value, wanted]) !== TRUE)
      throw new MathError(
        `The argument ${name} must be of type ${brief(wanted)}, which ${brief(value)} is not.`,
      );
  }
}
