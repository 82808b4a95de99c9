import { LIMITS } from '../limits';
import { z } from '../schema';
import { formatCount } from '../words';

export interface Choice {
  label: string;
  help: string;
}

/** How a form or a flag takes the value. */
export type Control =
  | { type: 'column' }
  | { type: 'columns' }
  /** A level of a column; '' for none. */
  | { type: 'level' }
  | { type: 'expressions' }
  | { type: 'choice'; choices: Record<string, Choice> }
  | { type: 'number'; min: number; max: number; integer: boolean; optional: boolean }
  | { type: 'count-or-choice'; choices: Record<string, Choice> };

/** The values that a setting takes. */
export interface Field<Value> {
  control: Control;
  default: Value;
  schema: z.ZodType<Value>;
  /** The values allowed, in words that follow "must be". */
  expects: string;
}

export function columns(): Field<string[]> {
  return { control: { type: 'columns' }, default: [], schema: z.array(z.string()), expects: 'a list of column names' };
}

/** The name of a column or of a level; '' for none. */
export function named(type: 'column' | 'level'): Field<string> {
  return { control: { type }, default: '', schema: z.string(), expects: `the name of a ${type}` };
}

export function expressions(): Field<string[]> {
  return { ...columns(), control: { type: 'expressions' }, expects: 'a list of expressions' };
}

/** The first choice is the default. */
export function choice<Key extends string>(entries: Record<Key, [label: string, help: string]>): Field<Key> {
  const keys = Object.keys(entries) as Key[];
  const choices = Object.fromEntries(keys.map((key) => [key, { label: entries[key][0], help: entries[key][1] }]));
  return {
    control: { type: 'choice', choices },
    default: keys[0],
    schema: z.literal(keys),
    expects: `one of ${keys.join(', ')}`,
  };
}

export function whole(fallback: number, min: number, max: number): Field<number> {
  return {
    control: { type: 'number', min, max, integer: true, optional: false },
    default: fallback,
    schema: z.int().min(min).max(max),
    expects: `a whole number from ${min} to ${formatCount(max)}`,
  };
}

export function real(
  fallback: number,
  min: number,
  max: number,
  schema: z.ZodType<number>,
  expects: string,
): Field<number> {
  return { control: { type: 'number', min, max, integer: false, optional: false }, default: fallback, schema, expects };
}

export const level = (): Field<number> => real(0.05, 0, 1, z.number().gt(0).lt(1), 'a number above 0 and below 1');

export function screenSize(): Field<number | null> {
  const { schema, expects } = whole(1, 1, LIMITS.columns);
  const control: Control = { type: 'number', min: 1, max: LIMITS.columns, integer: true, optional: true };
  return { control, default: null, schema: schema.nullable(), expects };
}
