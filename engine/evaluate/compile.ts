/**
 * Expressions as fast functions over arrays. A tape runs in real arithmetic on a block of points at a time,
 * one tight loop for each operation; only the points that come out as NaN are done again in complex numbers.
 */
import { type Context, type Expr, Flag, type SymbolExpr } from '../expr/index.ts';
import * as C from '../number/complex.ts';
import { ADD, DIVIDE, MULTIPLY } from './operations.ts';
import { orUndefined, toComplex } from './precise.ts';
import { type Instruction, recordTape, runAtPoint, type Tape } from './tape.ts';

/** Values at many points. Without `im` they are all real. One value stands for itself at every point. */
export interface Column {
  readonly re: Float64Array;
  readonly im?: Float64Array;
}

const BLOCK = 256;

/** Gives one column for each variable, and gets one for each expression. Throws NoValue for any other symbol. */
export function compileAll(
  expressions: readonly Expr[],
  variables: readonly SymbolExpr[],
  context: Context,
): (...inputs: Column[]) => Column[] {
  const fold = (e: Expr) => (e.flags & Flag.symbol ? undefined : orUndefined(() => toComplex(e, context)));
  const tape = recordTape(expressions, variables, context, { fold });
  return (...inputs) => {
    const count = inputs.reduce((length, { re }) => (re.length === 1 ? length : re.length), 1);
    const outputs = tape.outputs.map(() => new Float64Array(count).fill(NaN));
    const isReal = tape.slots.every(({ im }) => im === 0) && inputs.every(({ im }) => !im);
    if (isReal) runInReals(tape, inputs, outputs, count, context);
    return completed(tape, inputs, outputs, count, context);
  };
}

export function compile(
  e: Expr,
  variables: readonly SymbolExpr[],
  context: Context,
): (...inputs: Column[]) => Column {
  const run = compileAll([e], variables, context);
  return (...inputs) => run(...inputs)[0];
}

function runInReals(
  tape: Tape,
  inputs: readonly Column[],
  outputs: Float64Array[],
  count: number,
  { budget }: Context,
) {
  const width = Math.min(count, tape.slots.length > 20_000 ? 8 : BLOCK);
  const memory = new Float64Array(width * tape.slots.length);
  const slots = tape.slots.map(({ re }, slot) => memory.subarray(slot * width, (slot + 1) * width).fill(re));
  for (let start = 0; start < count; start += width) {
    const length = Math.min(width, count - start);
    budget.tick(1 + (tape.instructions.length * length) / 100);
    for (const [slot, { re }] of inputs.entries()) {
      if (re.length === 1) slots[slot].fill(re[0]);
      else slots[slot].set(re.subarray(start, start + length));
    }
    for (const instruction of tape.instructions) runOnBlock(instruction, slots, length);
    for (const [k, slot] of tape.outputs.entries()) outputs[k].set(slots[slot].subarray(0, length), start);
  }
}

/** The commonest operations have loops of their own, in which the engine need not box each number for a call. */
function runOnBlock(
  { operation, inputs, slot }: Instruction,
  slots: readonly Float64Array[],
  length: number,
): void {
  const [out, a, b] = [slots[slot], slots[inputs[0] ?? 0], slots[inputs[1] ?? 0]];
  const { real } = operation;
  if (operation === MULTIPLY) for (let k = 0; k < length; k++) out[k] = a[k] * b[k];
  else if (operation === ADD) for (let k = 0; k < length; k++) out[k] = a[k] + b[k];
  else if (operation === DIVIDE) for (let k = 0; k < length; k++) out[k] = a[k] / b[k];
  else if (real === Math.sin) for (let k = 0; k < length; k++) out[k] = Math.sin(a[k]);
  else if (real === Math.cos) for (let k = 0; k < length; k++) out[k] = Math.cos(a[k]);
  else if (real === Math.exp) for (let k = 0; k < length; k++) out[k] = Math.exp(a[k]);
  else if (real === Math.log) for (let k = 0; k < length; k++) out[k] = Math.log(a[k]);
  else if (real === Math.sqrt) for (let k = 0; k < length; k++) out[k] = Math.sqrt(a[k]);
  else if (inputs.length === 1) for (let k = 0; k < length; k++) out[k] = real(a[k]);
  else if (inputs.length === 2) for (let k = 0; k < length; k++) out[k] = real(a[k], b[k]);
  else for (let k = 0; k < length; k++) out[k] = real(...inputs.map((input) => slots[input][k]));
}

function completed(
  tape: Tape,
  inputs: readonly Column[],
  outputs: Float64Array[],
  count: number,
  { budget }: Context,
): Column[] {
  const columns: { re: Float64Array; im?: Float64Array }[] = outputs.map((re) => ({ re }));
  const missing = new Uint8Array(count);
  for (const re of outputs) for (let k = 0; k < count; k++) if (Number.isNaN(re[k])) missing[k] = 1;
  for (let k = missing.indexOf(1); k >= 0; k = missing.indexOf(1, k + 1)) {
    budget.tick(1 + tape.instructions.length / 20);
    const point = inputs.map(({ re, im }) => (re.length === 1 ? C.of(re[0], im?.[0]) : C.of(re[k], im?.[k])));
    for (const [index, { re, im }] of runAtPoint(tape, point).entries()) {
      const column = columns[index];
      column.re[k] = re;
      if (im === 0 || (Number.isNaN(re) && Number.isNaN(im))) continue;
      column.im ??= new Float64Array(count);
      column.im[k] = im;
    }
  }
  return columns;
}
