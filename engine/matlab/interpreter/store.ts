/** Assignment through a path of indices and fields, such as `s(2).a{3}(1) = value`. */
import { MathError } from '../../number/errors.ts';
import type { Runtime } from '../api/runtime.ts';
import { assign } from '../values/assign.ts';
import { cells, EMPTY, struct, structs } from '../values/create.ts';
import { describe, isArray, isEmpty, SCALAR_DIMS } from '../values/dims.ts';
import { extentsFor, type Subscript, without } from '../values/subscripts.ts';
import type { ArrayValue, ObjectValue, Value } from '../values/types.ts';
import { box, unbox, type Variable } from './frame.ts';
import { read, type Selector, toSubscripts } from './steps.ts';

/** The right side of `x(k) = []`. */
export const DELETION = Symbol('deletion');

interface Assignment {
  readonly path: readonly Selector[];
  readonly value: Value | typeof DELETION;
  readonly runtime: Runtime;
  readonly isExclusive: (value: Value) => boolean;
  readonly markExclusive: (value: Value) => void;
}

function isWithin(array: ArrayValue, subscripts: readonly Subscript[]): boolean {
  const extents = extentsFor(array.dims, subscripts.length);
  return subscripts.every((each, axis) => each === 'all' || each.reach <= extents[axis]);
}

/** What a selector reads, or the empty matrix where the assignment is about to create it. */
export function existingPart(subject: Value, selector: Selector, runtime: Runtime): Value {
  if (subject.kind !== 'object') {
    const exists =
      selector.kind === '.'
        ? subject.kind === 'struct' && subject.fields.includes(selector.field)
        : isArray(subject) && !isEmpty(subject) && isWithin(subject, toSubscripts(selector.args, runtime));
    if (!exists) return EMPTY;
  }
  const parts = read(subject, selector, 1, runtime);
  if (parts.length !== 1)
    throw new MathError(`The left side of this assignment names ${parts.length} places, not one.`);
  return parts[0];
}

/** The new value of the part that the selector at `depth` names. */
function newPart(subject: Value, depth: number, assignment: Assignment): Value {
  const { path, value, runtime } = assignment;
  if (depth === path.length - 1) return value === DELETION ? EMPTY : value;
  const part = store(existingPart(subject, path[depth], runtime), depth + 1, assignment);
  if (value !== DELETION && subject.kind !== 'object') assignment.markExclusive(part);
  return part;
}

function storeField(subject: Value, field: string, part: Value): Value {
  if (!/^[A-Za-z_]\w*$/.test(field)) throw new MathError(`'${field}' cannot be the name of a field.`);
  if (subject.kind !== 'struct' && isEmpty(subject)) return struct([[field, part]]);
  if (subject.kind !== 'struct' || subject.items.length > 1) {
    throw new MathError(
      `The field '${field}' cannot be set on a ${describe(subject)}: it takes a single struct.`,
    );
  }
  const fields = subject.fields.includes(field) ? subject.fields : [...subject.fields, field];
  return structs(SCALAR_DIMS, fields, [new Map(subject.items[0]).set(field, part)]);
}

function storeInObject(subject: ObjectValue, depth: number, assignment: Assignment): Value {
  const { path, runtime } = assignment;
  const selector = path[depth];
  const { setField, assign: setElement, name } = subject.type;
  const part = newPart(subject, depth, assignment);
  if (selector.kind === '.' && setField) return setField(subject, selector.field, part, runtime);
  if (selector.kind === '()' && setElement) return setElement(subject, selector.args.map(box), part, runtime);
  throw new MathError(`A value of class ${name} cannot be changed in this way.`);
}

function storeElements(
  subject: ArrayValue,
  args: readonly Subscript[],
  depth: number,
  assignment: Assignment,
): Value {
  const { path, value, runtime } = assignment;
  const isLast = depth === path.length - 1;
  if (isLast && value === DELETION) return without(subject, args);
  const part = newPart(subject, depth, assignment);
  if (!isArray(part) && part.kind !== 'symfun' && isEmpty(subject) && subject.kind === 'numeric') {
    if (part.kind === 'object' && part.type.join && part.type.assign) {
      return storeInObject(part.type.join([]) as ObjectValue, depth, assignment);
    }
    if (args.every((each) => each !== 'all' && each.reach === 1)) return part;
  }
  const gainsFields = !isLast && subject.kind === 'struct' && part.kind === 'struct';
  if (!gainsFields) return assign(subject, args, part, runtime, assignment.isExclusive(subject));
  const fields = [...new Set([...subject.fields, ...part.fields])];
  return assign({ ...subject, fields }, args, { ...part, fields }, runtime, assignment.isExclusive(subject));
}

function store(subject: Value, depth: number, assignment: Assignment): Value {
  const { path, runtime } = assignment;
  const selector = path[depth];
  if (subject.kind === 'object') return storeInObject(subject, depth, assignment);
  if (selector.kind === '.') return storeField(subject, selector.field, newPart(subject, depth, assignment));
  if (!isArray(subject)) {
    const advice =
      subject.kind === 'symfun' ? ' To define it anew, write f(x) = ... with symbolic variables.' : '';
    throw new MathError(`The elements of a ${describe(subject)} cannot be assigned.${advice}`);
  }
  const subscripts = toSubscripts(selector.args, runtime);
  if (selector.kind === '()') return storeElements(subject, subscripts, depth, assignment);
  if (subject.kind !== 'cell' && !isEmpty(subject)) {
    throw new MathError(`Braces assign only into cell arrays, not a ${describe(subject)}. Use parentheses.`);
  }
  const container = subject.kind === 'cell' ? subject : cells([0, 0], []);
  if (subscripts.some((each) => each !== 'all' && each.positions.length !== 1)) {
    throw new MathError(
      'An assignment with braces sets one cell. To set several, use parentheses: c(1:2) = {a, b}.',
    );
  }
  const content = cells(SCALAR_DIMS, [newPart(subject, depth, assignment)]);
  return assign(container, subscripts, content, runtime, assignment.isExclusive(container));
}

export function storeInVariable(
  variable: Variable,
  path: readonly Selector[],
  value: Assignment['value'],
  runtime: Runtime,
): void {
  const root = variable.value === undefined ? EMPTY : box(variable.value);
  if (!variable.exclusive) variable.exclusiveParts = undefined;
  const result = store(root, 0, {
    path,
    value,
    runtime,
    isExclusive: (part) =>
      variable.exclusive && (part === root || (variable.exclusiveParts?.has(part) ?? false)),
    markExclusive(part) {
      variable.exclusiveParts ??= new WeakSet();
      variable.exclusiveParts.add(part);
    },
  });
  variable.value = unbox(result);
  variable.exclusive = value !== DELETION && isArray(result);
}
