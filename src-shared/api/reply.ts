import { fromFailure, toFailure } from '../errors';
import type { Reply } from './transport';

/** Turns the outcome of some work into plain data that can cross to another process. */
export async function toReply<Value>(work: () => Value | Promise<Value>): Promise<Reply<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, failure: toFailure(error) };
  }
}

export function fromReply<Value>(reply: Reply<Value>): Value {
  if (reply.ok) return reply.value;
  throw fromFailure(reply.failure);
}
