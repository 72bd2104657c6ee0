/** MException: an error as a value. */
import { IdentifiedError } from '../api/errors.ts';
import { chars, object, structs } from './create.ts';
import type { ObjectClass, ObjectValue, Value } from './types.ts';

export function isException(value: Value | undefined): value is ObjectValue<IdentifiedError> {
  return value?.kind === 'object' && value.type === EXCEPTION;
}

const EXCEPTION: ObjectClass = {
  name: 'MException',
  display(self) {
    const { identifier, message } = self.data as IdentifiedError;
    return `  MException with properties:\n    identifier: '${identifier}'\n       message: '${message}'`;
  },
  getField(self, field) {
    const error = self.data as IdentifiedError;
    if (field === 'stack') return structs([0, 1], ['file', 'name', 'line'], []);
    return field === 'message' || field === 'identifier' ? chars(error[field]) : undefined;
  },
};

export function exception(error: Error): ObjectValue {
  return object(
    EXCEPTION,
    error instanceof IdentifiedError ? error : new IdentifiedError('Symbook:error', error.message),
  );
}
