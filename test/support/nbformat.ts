/** The rules of nbformat 4.5 as a JSON schema. Jupyter's own is not published on npm. */
import Ajv from 'ajv';

const string = { type: 'string' };
const object = { type: 'object' };
const list = (items: object) => ({ type: 'array', items });
const lines = { anyOf: [string, list(string)] };
const count = { type: ['integer', 'null'], minimum: 0 };
const bundle = {
  ...object,
  additionalProperties: lines,
  patternProperties: { '^application/(.*\\+)?json$': {} },
};

/** An object with these fields, perhaps those that are optional, and no others. */
function exactly(required: Record<string, object>, optional: Record<string, object> = {}) {
  return {
    ...object,
    required: Object.keys(required),
    properties: { ...required, ...optional },
    additionalProperties: false,
  };
}

const outputs = [
  exactly({
    output_type: { const: 'execute_result' },
    data: bundle,
    metadata: object,
    execution_count: count,
  }),
  exactly({ output_type: { const: 'display_data' }, data: bundle, metadata: object }),
  exactly({ output_type: { const: 'stream' }, name: string, text: lines }),
  exactly({ output_type: { const: 'error' }, ename: string, evalue: string, traceback: list(string) }),
];
const common = { id: { ...string, pattern: '^[\\w-]{1,64}$' }, metadata: object, source: lines };
const cells = [
  exactly(
    { ...common, cell_type: { enum: ['markdown', 'raw'] } },
    { attachments: { ...object, additionalProperties: bundle } },
  ),
  exactly({
    ...common,
    cell_type: { const: 'code' },
    outputs: list({ oneOf: outputs }),
    execution_count: count,
  }),
];
const kernel = {
  kernelspec: { ...object, required: ['name', 'display_name'] },
  language_info: { ...object, required: ['name'] },
};

const validate = new Ajv({ allowUnionTypes: true }).compile(
  exactly({
    cells: list({ oneOf: cells }),
    metadata: { ...object, properties: kernel },
    nbformat: { const: 4 },
    nbformat_minor: { type: 'integer', minimum: 5 },
  }),
);

export function schemaFaults(text: string): unknown[] {
  return validate(JSON.parse(text)) ? [] : (validate.errors ?? []);
}
