/** The command bar. Each `#name` is a field for the reader to fill in. */
import type { Language } from '../../engine/formats/notebook/model.ts';

export interface Template {
  readonly name: string;
  /** What the button shows, in TeX. */
  readonly sign: string;
  readonly code: Readonly<Record<Language, string>>;
}

function template(name: string, sign: string, mupad: string, matlab = mupad): Template {
  return { name, sign, code: { mupad, matlab } };
}

export const TEMPLATES: readonly Template[] = [
  template('Derivative', '\\frac{d}{dx}f', 'diff(#f, #x)'),
  template('Limit', '\\lim f', 'limit(#f, #x = #a)', 'limit(#f, #x, #a)'),
  template('Indefinite integral', '\\int f', 'int(#f, #x)'),
  template('Definite integral', '\\int_a^b f', 'int(#f, #x = #a..#b)', 'int(#f, #x, #a, #b)'),
  template('Sum', '\\sum f', 'sum(#f, #k = #a..#b)', 'symsum(#f, #k, #a, #b)'),
  template('Product', '\\prod f', 'product(#f, #k = #a..#b)', 'symprod(#f, #k, #a, #b)'),
  template('Solve an equation', 'f = 0', 'solve(#equation, #x)'),
  template(
    'Solve a differential equation',
    "y' = f",
    "solve(ode(y'(x) = #f, y(x)))",
    'dsolve(diff(#y) == #f)',
  ),
  template('Substitute', 'f|_{x=a}', 'subs(#f, #x = #a)', 'subs(#f, #x, #a)'),
  template('Numerical value', '\\pi \\approx', 'float(#f)', 'vpa(#f)'),
  template('Function', 'x \\mapsto y', '#f := #x -> #y', '#f(#x) = #y'),
  template(
    'Matrix',
    '\\left(\\begin{smallmatrix}a&b\\\\c&d\\end{smallmatrix}\\right)',
    'matrix([[#a, #b], [#c, #d]])',
    '[#a, #b; #c, #d]',
  ),
  template('Simplify', '\\textsf{simplify}', 'simplify(#f)'),
  template('Expand', '\\textsf{expand}', 'expand(#f)'),
  template('Factor', '\\textsf{factor}', 'factor(#f)'),
  template('Taylor series', '\\textsf{taylor}', 'taylor(#f, #x = #a, #n)', "taylor(#f, #x, #a, 'Order', #n)"),
  template('Plot a curve', '\\textsf{plot}', 'plot(#f, #x = #a..#b)', 'fplot(#f, [#a, #b])'),
  template(
    'Plot a surface',
    '\\textsf{plot 3D}',
    'plotfunc3d(#f, #x = #a..#b, #y = #c..#d)',
    'fsurf(#f, [#a, #b, #c, #d])',
  ),
];
