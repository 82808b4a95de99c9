import { toFailure } from '@shared/errors';
import type { Failure } from '@shared/errors';
import { untrack } from 'svelte';

export interface Latest<Value> {
  /** The last answer, which stays while the next is on its way. */
  readonly value: Value | null;
  readonly failure: Failure | null;
  readonly pending: boolean;
}

/**
 * The answer to `ask(input())`, kept up to date. One question is out at a time, and when it returns only the newest
 * input is asked about, so quick changes do not pile up work. A null input asks nothing. Call it as a component starts.
 */
export function latest<Input, Value>(input: () => Input | null, ask: (input: Input) => Promise<Value>): Latest<Value> {
  let state = $state.raw<Latest<Value>>({ value: null, failure: null, pending: true });
  let wanted: Input | null = null;
  let asking = false;

  async function catchUp(): Promise<void> {
    if (wanted === null) return void (state = { value: null, failure: null, pending: false });
    state = { ...state, pending: true };
    if (asking) return;
    const asked = wanted;
    asking = true;
    const outcome = await ask(asked).then(
      (value) => ({ value, failure: null }),
      (error) => ({ value: null, failure: toFailure(error) }),
    );
    asking = false;
    if (asked === wanted) state = { ...outcome, pending: false };
    else await catchUp();
  }

  $effect(() => {
    wanted = input();
    void untrack(catchUp);
    return () => (wanted = null);
  });

  return {
    get value() {
      return state.value;
    },
    get failure() {
      return state.failure;
    },
    get pending() {
      return state.pending;
    },
  };
}
