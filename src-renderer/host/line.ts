import type { CallInput, CallName, CallOutput } from '@shared/api/calls';
import { fromReply } from '@shared/api/reply';
import type { Answer, AppEvent } from '@shared/api/transport';
import type { Host } from './host';

export interface Line extends Pick<Host, 'call' | 'onEvent'> {
  receive(event: AppEvent): void;
}

/** Orders what any transport delivers: a call's change of workspace is heard before the call resolves, and only once. */
export function createLine(send: (name: CallName, json: string) => Promise<Answer>): Line {
  const listeners = new Set<(event: AppEvent) => void>();
  let revision = -1;

  function receive(event: AppEvent): void {
    if (event.type === 'workspace') {
      if (event.revision <= revision) return;
      revision = event.revision;
    }
    for (const listener of listeners) listener(event);
  }

  return {
    receive,
    async call<Name extends CallName>(name: Name, input: CallInput<Name>): Promise<CallOutput<Name>> {
      // JSON also strips Svelte's state proxies, which cannot be cloned.
      const { reply, change } = await send(name, JSON.stringify(input));
      if (change) receive(change);
      return fromReply(reply) as CallOutput<Name>;
    },
    onEvent(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
