// The messages between a window and the service. Both hosts carry the same bytes, so they behave alike.
import { Decoder, Encoder, ExtensionCodec } from '@msgpack/msgpack';
import type { Problem } from '../../src-solver/input-error';
import type { LabEvent } from './api';

export interface CallMessage {
  id: number;
  name: string;
  args: unknown[];
}

/** A failure with `problems` is an `InputError`. */
export type Outcome = { ok: true; value?: unknown } | { ok: false; message: string; problems?: Problem[] };

export type ServiceMessage = { id: number; outcome: Outcome } | { event: LabEvent };

/** What the desktop app's preload script gives the page, as `window.kglab`. */
export interface Bridge {
  send(bytes: Uint8Array): void;
  listen(receive: (bytes: Uint8Array) => void): void;
}

const extensionCodec = new ExtensionCodec();
extensionCodec.register({
  type: 0,
  encode: (value) =>
    value instanceof Float64Array ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null,
  // The copy starts on an eight-byte boundary, which a view into the message need not.
  decode: (bytes) => new Float64Array(new Uint8Array(bytes).buffer),
});

export function pack(message: CallMessage | ServiceMessage): Uint8Array<ArrayBuffer> {
  // As an integer, −0 would lose its sign.
  return new Encoder({ extensionCodec, ignoreUndefined: true, forceIntegerToFloat: true }).encode(message);
}

export function unpack(bytes: Uint8Array): unknown {
  return new Decoder({ extensionCodec }).decode(bytes);
}
