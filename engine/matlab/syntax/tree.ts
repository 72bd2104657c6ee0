/** The syntax tree of the MATLAB language. */

/** Text being run. `file` is absent for code given to the session directly or to `eval`. */
export interface Source {
  readonly text: string;
  readonly file?: string;
}

export interface Place {
  readonly source: Source;
  readonly offset: number;
}

export type Expression = { readonly place: Place } & (
  | { readonly kind: 'number'; readonly value: number; readonly imaginary: boolean; readonly text: string }
  | { readonly kind: 'chars' | 'string'; readonly text: string }
  | { readonly kind: 'colon' }
  | { readonly kind: 'end' }
  /** A `~` among the targets of an assignment. */
  | { readonly kind: 'ignored' }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'access'; readonly base: Expression; readonly steps: readonly Step[] }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  /** Operators of one precedence, applied from the left. Flat, so that a long sum is not deep. */
  | { readonly kind: 'chain'; readonly first: Expression; readonly links: readonly Link[] }
  | {
      readonly kind: 'range';
      readonly start: Expression;
      readonly step?: Expression;
      readonly stop: Expression;
    }
  | { readonly kind: 'matrix' | 'cell'; readonly rows: readonly (readonly Expression[])[] }
  | { readonly kind: 'handle'; readonly name: string }
  | {
      readonly kind: 'anonymous';
      readonly parameters: readonly string[];
      readonly body: Expression;
      readonly text: string;
    }
);

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

export interface Link {
  /** The operator's function name, such as `plus`, or `&&` or `||`. */
  readonly operator: string;
  readonly operand: Expression;
  readonly place: Place;
}

export type Step =
  | { readonly kind: '()' | '{}'; readonly args: readonly Expression[]; readonly texts: readonly string[] }
  | { readonly kind: '.'; readonly field: Expression };

export type Block = readonly Statement[];

export type Statement = { readonly place: Place } & (
  | { readonly kind: 'expression'; readonly value: Expression; readonly shown: boolean }
  | {
      readonly kind: 'assign';
      readonly targets: readonly Expression[];
      /** Whether the targets are in brackets, where one such as `c{1:2}` may take several values. */
      readonly bracketed: boolean;
      readonly value: Expression;
      readonly shown: boolean;
    }
  | { readonly kind: 'if'; readonly branches: readonly Branch[]; readonly otherwise: Block }
  | {
      readonly kind: 'switch';
      readonly subject: Expression;
      readonly branches: readonly Branch[];
      readonly otherwise: Block;
    }
  | { readonly kind: 'for'; readonly name: string; readonly values: Expression; readonly body: Block }
  | { readonly kind: 'while'; readonly test: Expression; readonly body: Block }
  | { readonly kind: 'try'; readonly body: Block; readonly name?: string; readonly handler: Block }
  | { readonly kind: 'break' | 'continue' | 'return' }
  | { readonly kind: 'global' | 'persistent'; readonly names: readonly string[] }
);

export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };

export interface Branch {
  readonly test: Expression;
  readonly body: Block;
}

export interface FunctionDefinition {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly outputs: readonly string[];
  readonly body: Block;
  /** The functions written inside it, which share its variables. */
  readonly nested: readonly FunctionDefinition[];
}

export interface Program {
  /** How pasted characters were read. */
  readonly notes?: readonly string[];
  readonly body: Block;
  readonly functions: readonly FunctionDefinition[];
}

/** Both count from 1. */
export function lineAndColumn({ source, offset }: Place): { line: number; column: number } {
  const lines = source.text.slice(0, offset).split(/\r\n|\r|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}
