/** The function calculator's keys, in their rows: what each does, and the command that does the same. */

export const ROWS = [
  {
    'df/dx': ['Differentiates f.', 'f = diff(f, x)'],
    'int f': ['Integrates f.', 'f = int(f, x)'],
    'simple f': ['Writes f in its shortest form.', 'f = simple(f)'],
    'num f': ['Keeps the numerator of f.', '[f, ~] = numden(f)'],
    'den f': ['Keeps the denominator of f.', '[~, f] = numden(f)'],
    '1/f': ['Takes the reciprocal of f.', 'f = 1/f'],
    finv: ['Finds the inverse function of f.', 'f = finverse(f)'],
  },
  {
    'f+a': ['Raises the graph by a.', 'f = f + a'],
    'f-a': ['Lowers the graph by a.', 'f = f - a'],
    'f*a': ['Multiplies the heights by a.', 'f = f*a'],
    'f/a': ['Divides the heights by a.', 'f = f/a'],
    'f^a': ['Raises f to the power a.', 'f = f^a'],
    'f(x+a)': ['Shifts the graph left by a.', 'f = subs(f, x, x + a)'],
    'f(x*a)': ['Divides the widths by a.', 'f = subs(f, x, x*a)'],
  },
  {
    'f+g': ['Adds g to f.', 'f = f + g'],
    'f-g': ['Subtracts g from f.', 'f = f - g'],
    'f*g': ['Multiplies f by g.', 'f = f*g'],
    'f/g': ['Divides f by g.', 'f = f/g'],
    'g=f': ['Copies f into g.', 'g = f'],
    swap: ['Exchanges f and g.', '[f, g] = deal(g, f)'],
  },
  {
    Insert: ['Stores f in the memory.', 'memory(end + 1) = f'],
    Cycle: ['Brings back the next stored function.', 'f = memory(k)'],
    Delete: ['Removes f from the memory.', 'memory(k) = []'],
    Reset: ['Starts again.', 'funtool'],
    Help: ['Shows or hides this list.', ''],
    Demo: ['Plays a short tour, which Undo takes back.', ''],
    Close: ['Folds the calculator away.', ''],
  },
] as const;

type NamesIn<Row> = Row extends unknown ? keyof Row : never;
export type Key = NamesIn<(typeof ROWS)[number]>;

export const KEYS: Readonly<Record<Key, readonly [meaning: string, command: string]>> = Object.assign(
  {},
  ...ROWS,
);

/** The tour starts from these fields, and finds the slope of a shifted bell and then the bell again. */
export const DEMO = {
  fields: { f: '1 + x^2', g: '1', domain: '[-5, 5]', a: '2' },
  keys: ['1/f', 'g=f', 'f(x+a)', 'f*a', 'df/dx', 'int f', 'f+g'] satisfies Key[],
};
