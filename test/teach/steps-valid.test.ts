/** Every step of random problems is verified: both as the engine noted it, and as it is written for the reader. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { integrateBetween } from '../../engine/calculus/definite/index.ts';
import { integrate } from '../../engine/calculus/integrate/index.ts';
import { limit } from '../../engine/calculus/limit/index.ts';
import { agreeNumerically, integrateInDoubles, toComplex } from '../../engine/evaluate/index.ts';
import {
  add,
  type Context,
  createContext,
  type Expr,
  FALSE,
  float,
  freeSymbols,
  integer,
  isCall,
  mul,
  Recorder,
  rational,
  type Step,
  type SymbolExpr,
  sub,
  substitute,
  symbol,
  transform,
} from '../../engine/expr/index.ts';
import { CORE_FUNCTIONS, differentiate, functionTable } from '../../engine/functions/index.ts';
import { rowReduce } from '../../engine/matrix/linear.ts';
import { toText } from '../../engine/print/index.ts';
import { solveFor } from '../../engine/solve/index.ts';
import { readLeniently } from '../../engine/teach/lenient.ts';
import { linesOf } from '../../engine/teach/steps/index.ts';
import type { Line } from '../../engine/teach/steps/line.ts';

const x = symbol('x');
const context = createContext();
const read = (text: string) => readLeniently(text, { context, functions: functionTable(CORE_FUNCTIONS) });
const argsOf = (e: Expr) => (e.kind === 'call' ? e.args : []);
const allSteps = (steps: readonly Step[]): Step[] => steps.flatMap((step) => [step, ...allSteps(step.steps)]);
const allLines = (lines: readonly Line[]): Line[] => lines.flatMap((line) => [line, ...allLines(line.lines)]);

function record(work: (context: Context) => unknown): readonly Step[] {
  const steps = new Recorder();
  work({ ...context, steps });
  return steps.steps;
}

/** Texts in which A, B and C stand for small random numbers. */
const filled = (...shapes: string[]) =>
  fc
    .tuple(
      fc.constantFrom(...shapes),
      fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 3, maxLength: 3 }),
    )
    .map(([shape, numbers]) => shape.replace(/[ABC]/g, (letter) => `(${numbers['ABC'.indexOf(letter)]})`));

function forAll<Problem>(
  problems: fc.Arbitrary<Problem>,
  numRuns: number,
  verify: (problem: Problem) => void,
) {
  fc.assert(fc.property(problems, verify), { seed: 10, numRuns, endOnFailure: true });
}

function expectEqual(a: Expr, b: Expr, label: string, where: Expr[] = []) {
  expect(
    agreeNumerically(a, b, context, { domain: 'positive', points: 4, where }),
    `${label}: ${toText(a)} and ${toText(b)}`,
  ).toBe('agree');
}

const valueAt = (e: Expr, point: Expr) => toComplex(substitute(e, x, point), context).re;

/** Pending derivatives as central differences, which owe nothing to the rules. */
function byDifferences(e: Expr): Expr {
  const h = rational(1n, 10n ** 15n);
  return transform(e, (node) => {
    if (!isCall(node, 'diff')) return undefined;
    const [ahead, behind] = [add(x, h), sub(x, h)].map((point) => substitute(node.args[0], x, point));
    return mul(sub(ahead, behind), integer(10n ** 15n / 2n));
  });
}

test('each step of a derivative keeps its value', () => {
  const part = filled('x^A', 'sin(Ax)', 'e^(x/B)', 'ln(x+C)', 'sqrt(x+A)', 'atan(x)', 'Ax^2+B', 'x^x', 'A^x');
  const shape = fc.constantFrom('P*Q', 'P/(2+Q^2)', 'P+3Q', 'cos(P)*Q', 'P^3', 'x*P*Q');
  forAll(fc.tuple(shape, part, part), 60, ([outer, p, q]) => {
    const steps = record((each) =>
      differentiate(read(outer.replace('P', `(${p})`).replace('Q', `(${q})`)), x, each),
    );
    const chains = [
      ...allSteps(steps).map(({ before, after }) => [before, after]),
      ...allLines(linesOf(steps, context)).map(({ sides }) => sides),
    ];
    for (const sides of chains) {
      const [first, ...others] = sides.map((side) => valueAt(byDifferences(side), rational(7, 10)));
      for (const value of others) expect(value).toBeCloseTo(first, 8);
    }
  });
});

/** The derivative of a side that may hold integrals in x, or in a new variable with the given meaning. */
function slopeOf(side: Expr, variable: SymbolExpr, details?: Step['details']): Expr {
  if (!details?.value || freeSymbols(side).some(({ name }) => name === variable.name))
    return differentiate(side, variable, context);
  const inNew = substitute(differentiate(side, details.u as SymbolExpr, context), details.u, details.value);
  return mul(inNew, differentiate(details.value, variable, context));
}

test('each step of an integral keeps its derivative', () => {
  const integrands = filled(
    'x^A e^(Bx)',
    'x^2 cos(Ax)',
    'x^A ln(x)',
    'x (x^2+A)^B',
    '(Ax+B)/((x+C)(x+6))',
    '(x+A)/(x^2+2x+1+B)',
    'sin(x)^A cos(x)^B',
    'sqrt(x^2+A)',
    'x sqrt(x+A)',
    'e^(Ax) sin(Bx)',
    'A atan(x) - B/x',
    'x^3/(x+A)',
    'e^x/(A+e^(2x))',
    '1/(x^2+A)^2',
    'sin(Ax) cos(Bx)',
    'tan(x)^A',
  );
  forAll(integrands, 80, (text) => {
    const steps = record((each) => integrate(read(text), x, each));
    const noted = allSteps(steps);
    expect(noted.length).toBeGreaterThan(1);
    for (const { rule, before, after } of noted) {
      const [f, variable] = argsOf(before);
      expectEqual(differentiate(after, variable as SymbolExpr, context), f, rule);
    }
    for (const { rule, sides } of allLines(linesOf(steps, context))) {
      const [f, variable] = argsOf(sides[0]);
      const { details } = noted.find((step) => step.before === sides[0] && step.rule === rule) ?? {};
      for (const side of sides.slice(1)) expectEqual(slopeOf(side, variable as SymbolExpr, details), f, rule);
    }
  });
});

test('each piece of a definite integral agrees with quadrature', () => {
  forAll(filled('x e^(-Ax)', 'B|x-A|', '1/(x+A)', 'x^A+B', 'sqrt(Ax)'), 20, (text) => {
    const steps = allSteps(record((each) => integrateBetween(read(text), x, integer(0), integer(6), each)));
    const pieces = steps.filter(({ rule }) => rule.startsWith('definite.'));
    expect(pieces.length).toBeGreaterThan(0);
    for (const { before, after } of pieces) {
      const [f, , from, to] = argsOf(before);
      expect(integrateInDoubles(f, x, [from, to], context)?.value.re).toBeCloseTo(
        toComplex(after, context).re,
        5,
      );
    }
  });
});

test('each step of a limit keeps its value near the point', () => {
  const near = (e: Expr) =>
    toComplex(
      transform(e, (node) =>
        isCall(node, 'limit')
          ? substitute(node.args[0], x, mul(node.args[3] ?? integer(1), float('1e-12', 60)))
          : undefined,
      ),
      context,
    ).re;
  forAll(
    filled(
      'sin(Ax)/(Bx)',
      '(1-cos(Ax))/x^2',
      '(sqrt(x+A^2)-A)/x',
      '((x+A)^2-A^2)/x',
      '(1+Ax)^(B/x)',
      '1/x-A/(e^(Ax)-1)',
      'x ln(|x|)+A',
    ),
    40,
    (text) => {
      const steps = record((each) => limit(read(text), x, integer(0), undefined, each));
      const lines = allLines(linesOf(steps, context)).filter(({ isApproximate }) => !isApproximate);
      expect(lines.length).toBeGreaterThan(0);
      for (const [first, ...others] of lines.map(({ sides }) => sides.map(near)))
        for (const value of others)
          expect(Math.abs(value - first)).toBeLessThan(1e-6 * (1 + Math.abs(first)));
    },
  );
});

const alternativesOf = (e: Expr) => (isCall(e, 'or') ? e.args : e === FALSE ? [] : [e]);
function holds(condition: Expr, unknown: Expr, value: Expr): boolean {
  return alternativesOf(condition).some((equation) => {
    const [left, right] = argsOf(equation);
    const { re, im } = toComplex(substitute(sub(left, right), unknown, value), context);
    return Math.hypot(re, im) < 1e-9;
  });
}

test('no step of an equation loses a solution, and any extra one is struck out by a stated check', () => {
  // Each equation is made to have the solution x = A.
  const equations = filled(
    '(x-A)(x+B)(x^2+C)',
    'x^2+Bx-A^2-A*B',
    'sqrt(x+B)-sqrt(A+B)+x-A',
    'e^(2x)+Be^x-e^(2A)-Be^A',
    '1/x+1/(x+B)-1/A-1/(A+B)',
    '|x-B|-|A-B|',
    'B 2^x-B 2^A',
    'ln(x)+ln(x+B)-ln(A(A+B))',
  );
  forAll(equations, 50, (text) => {
    const f = read(text);
    const steps = record((each) => solveFor(f, x, each));
    const known = [1, 2, 3, 4, 5].map((k) => integer(k)).filter((k) => Math.abs(valueAt(f, k)) < 1e-9);
    expect(known.length).toBeGreaterThan(0);
    const valuesIn = (e: Expr) => alternativesOf(e).map((equation) => argsOf(equation)[1]);
    const last = steps[steps.length - 1];
    for (const value of valuesIn(last.after)) expect(Math.abs(valueAt(f, value))).toBeLessThan(1e-9);
    for (const { rule, before, after, details } of allSteps(steps)) {
      const [unknown] = freeSymbols(before);
      const isInX = unknown?.name === 'x';
      const next = details?.equation && rule !== 'solve.substitute' ? [details.equation, after] : [after];
      for (const value of isInX ? known.filter((k) => holds(before, x, k)) : [])
        for (const condition of next) expect(holds(condition, x, value), `${text}: ${rule}`).toBe(true);
      const extra = valuesIn(after).filter((value) => !holds(before, unknown, value));
      if (extra.length > 0) expect(last.rule, `${text}: ${rule}`).toBe('solve.check');
    }
  });
});

test('each row operation does what its sentence says, and can be undone', () => {
  const entry = fc.integer({ min: -3, max: 3 });
  forAll(
    fc.array(fc.array(entry, { minLength: 4, maxLength: 4 }), { minLength: 2, maxLength: 4 }),
    60,
    (rows) => {
      let current = rows;
      const steps = record((each) =>
        rowReduce(
          rows.map((row) => row.map((n) => integer(n))),
          each,
        ),
      );
      const numbersIn = (e: Expr): number[] =>
        e.kind === 'call' ? e.args.flatMap(numbersIn) : [toComplex(e, context).re];
      for (const { rule, after, details = {} } of steps) {
        const { row, other, divisor, factor } = Object.fromEntries(
          Object.entries(details).map(([name, e]) => [name, numbersIn(e)[0]]),
        );
        const [changed, source] = [current[row - 1], current[other - 1]];
        expect(rule === 'rref.scale' ? divisor : row - other).not.toBe(0);
        if (rule === 'rref.swap') current = current.with(row - 1, source).with(other - 1, changed);
        else
          current = current.with(
            row - 1,
            changed.map((n, k) => (rule === 'rref.scale' ? n / divisor : n - factor * source[k])),
          );
        expect(numbersIn(after)).toEqual(current.flat().map((n) => expect.closeTo(n, 9)));
      }
    },
  );
});
