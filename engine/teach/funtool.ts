/** The function calculator: its fields and its two graphs. What its keys do is in `funtool-keys.ts`. */
import { type Expr, freeSymbols, substitute, symbol } from '../expr/index.ts';
import type { Picture } from '../plot/index.ts';
import { FieldError, type Form } from './form.ts';
import { graphOf, isBlank, NOWHERE_REAL, type View } from './graph.ts';

export type FuntoolFields = Readonly<Record<'f' | 'g' | 'domain' | 'a', string>>;
export type FuntoolViews = Readonly<Partial<Record<'f' | 'g', View>>>;
export type FuntoolStudy = Readonly<Record<'f' | 'g', Picture>>;

export const X = symbol('x');
const A = symbol('a');

export function constantOf(form: Form, fields: FuntoolFields): Expr {
  const a = form.value('a', fields.a);
  if (freeSymbols(a).length > 0) throw new FieldError('a', 'Give a number, such as 2 or pi/4.');
  return a;
}

/** A function of x, in which the letter a stands for the constant. */
export function functionOf(form: Form, fields: FuntoolFields, name: 'f' | 'g'): Expr {
  const e = form.value(name, fields[name]);
  const others = freeSymbols(e).filter((each) => each.name !== 'x');
  const stranger = others.find((each) => each.name !== 'a');
  if (stranger) throw new FieldError(name, `Use x as the variable: ${stranger.name} has no value.`);
  return others.length > 0 ? substitute(e, A, constantOf(form, fields)) : e;
}

export function studyFunctions(form: Form, fields: FuntoolFields, views: FuntoolViews = {}): FuntoolStudy {
  const functions = { f: functionOf(form, fields, 'f'), g: functionOf(form, fields, 'g') };
  const [{ range }] = form.intervals('domain', fields.domain);
  constantOf(form, fields);
  const pictureOf = (name: 'f' | 'g', color: 'blue' | 'orange'): Picture => {
    const graph = form.blaming(name, () => graphOf(functions[name], X, range, form.context, views[name]));
    if (isBlank(graph) && !views[name]) form.remark(name, NOWHERE_REAL);
    return { panels: [{ kind: 'plane', grid: true, series: [{ ...graph, color, name, width: 2.5 }] }] };
  };
  return { f: pictureOf('f', 'blue'), g: pictureOf('g', 'orange') };
}
