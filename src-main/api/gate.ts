import * as z from 'zod/mini';
import { InputError } from '../../src-solver/input-error';
import { CALLS, type Api, type CallName, type Connection } from './api';
import { pack, unpack, type Outcome } from './wire';

const callMessage = z.object({ id: z.int(), name: z.string(), args: z.array(z.unknown()) });

function checkArguments(name: CallName, args: unknown[]): unknown[] {
  const schemas: z.ZodMiniType[] = CALLS[name].args;
  if (args.length !== schemas.length) {
    throw new InputError(`"${name}" takes ${schemas.length} arguments, not ${args.length}.`);
  }
  return schemas.map((schema, position) => {
    const checked = schema.safeParse(args[position]);
    if (checked.success) return checked.data;
    const [issue] = checked.error.issues;
    const what = issue.path.length > 0 ? `"${issue.path.join('.')}"` : `Argument ${position + 1}`;
    const fault = issue.code === 'too_big' ? `is over the limit of ${issue.maximum}` : 'is not valid';
    throw new InputError(`${what} of "${name}" ${fault}.`);
  });
}

function failure(error: unknown): Outcome {
  if (error instanceof InputError) return { ok: false, message: error.message, problems: error.problems };
  return { ok: false, message: error instanceof Error ? error.message : String(error) };
}

/** Checks a call's name and arguments, makes it, and gives what came of it as plain data. Never rejects. */
export async function callThroughGate(api: Api, name: string, args: unknown[]): Promise<Outcome> {
  try {
    if (!Object.hasOwn(CALLS, name)) throw new InputError(`There is no call "${name}".`);
    const checked = checkArguments(name as CallName, args);
    return { ok: true, value: await Reflect.apply(api[name as CallName], api, checked) };
  } catch (error) {
    return failure(error);
  }
}

export interface Gate {
  /** Answers one message from the window. Throws if the bytes are not a call. */
  receive(bytes: Uint8Array): void;
  close(): void;
}

/** Serves one window: answers its calls and passes it the service's events, until closed. */
export function openGate(service: Connection, send: (bytes: Uint8Array) => void): Gate {
  let open = true;
  const unsubscribe = service.subscribe((event) => send(pack({ event })));
  return {
    receive(bytes) {
      const { id, name, args } = callMessage.parse(unpack(bytes));
      void callThroughGate(service.api, name, args)
        .then((outcome) => pack({ id, outcome }))
        .catch((error: unknown) => pack({ id, outcome: failure(error) }))
        .then((answer) => open && send(answer));
    },
    close() {
      open = false;
      unsubscribe();
    },
  };
}
