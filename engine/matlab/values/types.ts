/**
 * The values of the MATLAB language. All are immutable. Arrays are column-major, and their `dims` have at
 * least two entries and no trailing ones beyond the second. Build them with the functions in `create.ts`.
 */
import type { Expr, SymbolExpr } from '../../expr/types.ts';
import type { Runtime } from '../api/runtime.ts';

export type Value = ArrayValue | SymFunction | FunctionHandle | ObjectValue;
export type ArrayValue = NumericArray | CharArray | StringArray | CellArray | StructArray | SymArray;

export type Dims = readonly number[];
export type IntegerType = `${'int' | 'uint'}${8 | 16 | 32 | 64}`;
export type NumericType = 'double' | 'single' | 'logical' | IntegerType;

export interface NumericArray {
  readonly kind: 'numeric';
  readonly type: NumericType;
  readonly dims: Dims;
  /** Never write to it: values share their storage. */
  readonly re: Float64Array;
  /** Absent when every imaginary part is zero, unless `complex` made the value. */
  readonly im: Float64Array | undefined;
  /** The entries of an int64 or uint64 array, which `re` only approximates. */
  readonly exact: readonly bigint[] | undefined;
}

export interface CharArray {
  readonly kind: 'char';
  readonly dims: Dims;
  /** UTF-16 code units. */
  readonly codes: Float64Array;
}

export interface StringArray {
  readonly kind: 'string';
  readonly dims: Dims;
  readonly items: readonly string[];
}

export interface CellArray {
  readonly kind: 'cell';
  readonly dims: Dims;
  readonly items: readonly Value[];
}

/** One element of a struct array. A field that it lacks holds the empty matrix: read it with `fieldOf`. */
export type StructRecord = ReadonlyMap<string, Value>;

export interface StructArray {
  readonly kind: 'struct';
  readonly dims: Dims;
  readonly fields: readonly string[];
  readonly items: readonly StructRecord[];
}

export interface SymArray {
  readonly kind: 'sym';
  readonly dims: Dims;
  readonly items: readonly Expr[];
}

export interface SymFunction {
  readonly kind: 'symfun';
  readonly parameters: readonly SymbolExpr[];
  readonly body: SymArray;
}

export interface FunctionHandle {
  readonly kind: 'function';
  readonly form: 'named' | 'anonymous' | 'inline';
  /** The function's name, or the text of its formula. */
  readonly body: string;
  /** Empty for a named function. */
  readonly parameters: readonly string[];
  /** Call it through `runtime.call`. It holds no session, so copies of a session can share it. */
  readonly invoke: (args: readonly Value[], runtime: Runtime, nargout: number) => readonly Value[];
}

/** What a pack tells the interpreter about a class of its own. Methods are builtins with a guard. */
export interface ObjectClass {
  readonly name: string;
  /** The lines shown under `name =`. */
  readonly display: (self: ObjectValue, runtime: Runtime) => string;
  /** Undefined when there is no such property. */
  readonly getField?: (self: ObjectValue, field: string, runtime: Runtime) => Value | undefined;
  /** Returns the changed object. A handle changes its pack's state instead, and returns itself. */
  readonly setField?: (self: ObjectValue, field: string, value: Value, runtime: Runtime) => Value;
  /** The meaning of `self(args)`. */
  readonly index?: (self: ObjectValue, args: readonly Value[], runtime: Runtime) => Value;
  /** The meaning of `self{args}`. */
  readonly contents?: (self: ObjectValue, args: readonly Value[], runtime: Runtime) => Value;
  /** The meaning of `self(args) = value`. */
  readonly assign?: (self: ObjectValue, args: readonly Value[], value: Value, runtime: Runtime) => Value;
  /** The meaning of `[a, b]` when all the parts are of this class. */
  readonly join?: (parts: readonly ObjectValue[]) => Value;
  /** 1-by-1 without it. */
  readonly dims?: (self: ObjectValue) => Dims;
}

export interface ObjectValue<Data = unknown> {
  readonly kind: 'object';
  readonly type: ObjectClass;
  readonly data: Data;
}
