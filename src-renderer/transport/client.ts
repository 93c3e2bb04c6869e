import { CALLS, type Api, type Connection, type LabEvent } from '../../src-main/api/api';
import { pack, unpack, type Outcome, type ServiceMessage } from '../../src-main/api/wire';
import { InputError } from '../../src-solver/input-error';

export interface Client {
  connection: Connection;
  receive(bytes: Uint8Array): void;
  emit(event: LabEvent): void;
  /** Rejects every call that still waits for its answer. */
  abandon(message: string): void;
}

/** The service's API over any channel of bytes. A call rejects if `send` throws. */
export function createClient(send: (bytes: Uint8Array<ArrayBuffer>) => void): Client {
  const waiting = new Map<number, (outcome: Outcome) => void>();
  const listeners = new Set<(event: LabEvent) => void>();
  // After a reload, a late answer to the previous page must not match a call of this one.
  let nextId = Math.floor(Math.random() * 2 ** 48);

  async function call(name: string, args: unknown[]): Promise<unknown> {
    const id = nextId++;
    const outcome = await new Promise<Outcome>((resolve) => {
      send(pack({ id, name, args }));
      waiting.set(id, resolve);
    });
    if (outcome.ok) return outcome.value;
    throw outcome.problems ? new InputError(outcome.problems) : new Error(outcome.message);
  }

  function settle(id: number, outcome: Outcome): void {
    waiting.get(id)?.(outcome);
    waiting.delete(id);
  }

  function emit(event: LabEvent): void {
    for (const listener of [...listeners]) listener(event);
  }

  const calls = Object.keys(CALLS).map((name) => [name, (...args: unknown[]) => call(name, args)]);
  return {
    connection: {
      api: Object.fromEntries(calls) as Api,
      subscribe(listener) {
        listeners.add(listener);
        return () => listeners.delete(listener);
      },
    },
    receive(bytes) {
      const message = unpack(bytes) as ServiceMessage;
      if ('event' in message) emit(message.event);
      else settle(message.id, message.outcome);
    },
    emit,
    abandon(message) {
      for (const id of [...waiting.keys()]) settle(id, { ok: false, message });
    },
  };
}
