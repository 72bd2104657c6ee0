/**
 * An expression as a straight list of operations on doubles, in which each distinct subexpression appears once.
 * The values live in numbered slots: first the variables, then the constants and results as they are needed.
 */
import {
  type Call,
  type ConstantName,
  type Context,
  type Expr,
  ExprMap,
  freeSymbols,
  isCall,
  isNumber,
  isOne,
  looksNegative,
  neg,
  numberToDouble,
  type Product,
  type SymbolExpr,
  some,
} from '../expr/index.ts';
import { branchesOf } from '../functions/index.ts';
import * as C from '../number/complex.ts';
import type { Complex } from '../number/types.ts';
import { power, sqrt } from '../special/elementary.ts';
import { gaussKronrod } from './gauss-kronrod.ts';
import { connectiveOf, membershipOf, relationOf } from './logic.ts';
import { type Interpretation, noValue, numericMeaning } from './meaning.ts';
import {
  ADD,
  DIVIDE,
  fromComplexForm,
  fromPreciseForm,
  inDoubles,
  MULTIPLY,
  NOT_A_NUMBER,
  type Operation,
  SELECT,
} from './operations.ts';
import { Walk } from './walk.ts';

export interface Instruction {
  readonly operation: Operation;
  readonly inputs: readonly number[];
  readonly slot: number;
}

export interface Tape {
  /** The starting value of every slot. Only those of constants matter. */
  readonly slots: readonly Complex[];
  readonly instructions: readonly Instruction[];
  readonly outputs: readonly number[];
}

interface TapeOptions {
  readonly interpret?: Interpretation;
  /** A better value for a constant subexpression than doubles would give. */
  readonly fold?: (e: Expr) => Complex | undefined;
}

const CONSTANTS: Record<ConstantName, Complex> = {
  pi: C.of(Math.PI),
  eulergamma: C.of(0.5772156649015329),
  catalan: C.of(0.915965594177219),
  eps: C.of(Number.EPSILON),
  i: C.I,
  Inf: C.of(Infinity),
  NaN: NOT_A_NUMBER,
  true: C.ONE,
  false: C.ZERO,
};

/** Up to this exponent a power is a chain of multiplications. */
const LARGEST_CHAINED = 16n;

export function recordTape(
  expressions: readonly Expr[],
  variables: readonly SymbolExpr[],
  context: Context,
  { interpret, fold }: TapeOptions = {},
): Tape {
  const { budget } = context;
  const slots = variables.map(() => C.ZERO);
  const instructions: Instruction[] = [];
  const known = new ExprMap<number>(variables.map((x, slot) => [x, slot]));
  const constant = (value: Complex) => slots.push(value) - 1;
  const emit = (operation: Operation, ...inputs: number[]) => {
    const slot = constant(C.ZERO);
    instructions.push({ operation, inputs, slot });
    return slot;
  };
  const chain = (operation: Operation, inputs: number[]) => inputs.reduce((a, b) => emit(operation, a, b));

  function slotOf(e: Expr): number {
    let slot = known.get(e);
    if (slot === undefined) {
      budget.tick();
      const folded = e.size > 1 ? fold?.(e) : undefined;
      slot = folded ? constant(folded) : record(e);
      known.set(e, slot);
    }
    return slot;
  }

  function record(e: Expr): number {
    if (isNumber(e)) return constant(C.of(numberToDouble(e)));
    if (e.kind === 'symbol') throw noValue(e);
    if (e.kind === 'constant') return constant(CONSTANTS[e.name]);
    if (e.kind === 'sum') return chain(ADD, e.terms.map(slotOf));
    if (e.kind === 'product') return recordProduct(e);
    if (e.kind === 'call') return recordCall(e);
    if (e.exponent.kind === 'rational' && looksNegative(e.exponent)) {
      return emit(DIVIDE, constant(C.ONE), recordPower(e.base, neg(e.exponent)));
    }
    return recordPower(e.base, e.exponent);
  }

  function recordProduct({ coefficient, factors }: Product): number {
    const [above, below]: number[][] = [isOne(coefficient) ? [] : [slotOf(coefficient)], []];
    for (const factor of factors) {
      if (factor.kind === 'power' && factor.exponent.kind === 'rational' && looksNegative(factor.exponent)) {
        below.push(recordPower(factor.base, neg(factor.exponent)));
      } else above.push(slotOf(factor));
    }
    const top = above.length > 0 ? chain(MULTIPLY, above) : constant(C.ONE);
    return chain(DIVIDE, [top, ...below]);
  }

  function recordPower(base: Expr, exponent: Expr): number {
    if (
      exponent.kind !== 'rational' ||
      exponent.den > 2n ||
      exponent.num < 1n ||
      exponent.num > LARGEST_CHAINED
    ) {
      return emit(inDoubles(power, budget), slotOf(base), slotOf(exponent));
    }
    const root = exponent.den === 2n ? emit(inDoubles(sqrt, budget), slotOf(base)) : slotOf(base);
    let slot = root;
    for (const bit of exponent.num.toString(2).slice(1)) {
      slot = emit(MULTIPLY, slot, slot);
      if (bit === '1') slot = emit(MULTIPLY, slot, root);
    }
    return slot;
  }

  function recordCall(e: Call): number {
    if (isCall(e, 'piecewise')) {
      return branchesOf(e.args).reduceRight(
        (otherwise, { condition, value }) => emit(SELECT, slotOf(condition), slotOf(value), otherwise),
        constant(NOT_A_NUMBER),
      );
    }
    if (e.fn.evaluate) {
      const symbols = freeSymbols(e);
      const operation = fromPreciseForm((args) => {
        const bindings = new Map(symbols.map(({ name }, k) => [name, args[k]]));
        return new Walk([{ bits: 64, budget }], bindings, interpret).values(e)[0];
      });
      const [body, x, ...limits] = e.args;
      if (!isCall(e, 'int') || limits.length < 2 || x.kind !== 'symbol' || hasImpulse(body))
        return emit(operation, ...symbols.map(slotOf));
      const others = symbols.filter(({ name }) => name !== x.name);
      const inner = recordTape([body], [x, ...others], context, { interpret });
      const quick = fromComplexForm((a, b, ...values) => {
        const rest = values.filter((_, k) => symbols[k].name !== x.name);
        return (
          (a.im === 0 && b.im === 0 ? quadratureOf(inner, rest, a.re, b.re, context) : undefined) ??
          operation.complex(...values)
        );
      });
      return emit(quick, ...[...limits, ...symbols].map(slotOf));
    }
    const meaning = numericMeaning(e, interpret);
    const operation = logicalOperation(e) ?? (meaning && inDoubles(meaning, budget));
    if (!operation) throw noValue(e);
    return emit(operation, ...(isCall(e, 'in') ? e.args.slice(0, 1) : e.args).map(slotOf));
  }

  return { outputs: expressions.map(slotOf), slots, instructions };
}

export function hasImpulse(body: Expr): boolean {
  return some(body, (node) => isCall(node, 'dirac'));
}

/** The integral of a tape in its first variable. */
function quadratureOf(
  tape: Tape,
  rest: readonly Complex[],
  a: number,
  b: number,
  { budget }: Context,
): Complex | undefined {
  const f = (x: number) => {
    budget.tick(tape.instructions.length / 20);
    return runAtPoint(tape, [C.of(x), ...rest])[0];
  };
  return gaussKronrod(f, a, b, budget, { relative: 1e-11 })?.value;
}

function logicalOperation(e: Call): Operation | undefined {
  const truth = (holds: boolean) => (holds ? C.ONE : C.ZERO);
  const connective = connectiveOf(e);
  if (connective) return fromComplexForm((...args) => truth(connective(args.map(({ re }) => re !== 0))));
  const membership = membershipOf(e);
  if (membership) return fromComplexForm(({ re, im }) => truth(membership(im === 0, Number.isInteger(re))));
  const relation = relationOf(e);
  if (!relation) return undefined;
  return fromComplexForm((a, b) => {
    const sign = a.re === b.re ? 0 : Math.sign(a.re - b.re);
    return truth(relation(sign, sign === 0 && a.im === b.im, a.im === 0 && b.im === 0));
  });
}

/** The outputs at one point. Each result is first multiplied by `disturb(slot)`, if that is given. */
export function runAtPoint(
  tape: Tape,
  point: readonly Complex[],
  disturb?: (slot: number) => number,
): Complex[] {
  const slots = [...point, ...tape.slots.slice(point.length)];
  for (const { operation, inputs, slot } of tape.instructions) {
    const value =
      inputs.length === 2
        ? operation.complex(slots[inputs[0]], slots[inputs[1]])
        : operation.complex(...inputs.map((input) => slots[input]));
    slots[slot] = disturb ? C.scale(value, disturb(slot)) : value;
  }
  return tape.outputs.map((slot) => slots[slot]);
}

/** e as a quick function of complex doubles. It is Inf or NaN where e has no finite value. */
export function pointFunction(
  e: Expr,
  variables: readonly SymbolExpr[],
  context: Context,
): (...point: Complex[]) => Complex {
  const tape = recordTape([e], variables, context);
  return (...point) => {
    context.budget.tick(tape.instructions.length / 20);
    return runAtPoint(tape, point)[0];
  };
}
