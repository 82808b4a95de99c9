import { InputError } from '@shared/errors';
import type { z } from '@shared/schema';

export function checkInput<Value>(call: string, schema: z.ZodType<Value>, input: unknown): Value {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new InputError(`The request ${call} has an invalid ${path.join('.') || 'input'}. ${message}.`);
}
