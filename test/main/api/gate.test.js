import { expect, test, vi } from 'vitest';
import { CALLS } from '../../../src-main/api/api';
import { callThroughGate, openGate } from '../../../src-main/api/gate';
import { createClient } from '../../../src-renderer/transport/client';
import { InputError } from '../../../src-solver/input-error';

/** A client joined through the gate to a service with the given calls. */
function join(api) {
  const listeners = new Set();
  const subscribe = (listener) => {
    listeners.add(listener);
    return () => listeners.delete(listener);
  };
  const client = createClient((bytes) => gate.receive(bytes));
  const gate = openGate({ api, subscribe }, (bytes) => client.receive(Buffer.from(bytes)));
  return { ...client.connection, client, gate, announce: (event) => listeners.forEach((listener) => listener(event)) };
}

test('the client has every declared call', () => {
  expect(Object.keys(join({}).api)).toEqual(Object.keys(CALLS));
});

test('numbers arrive bit for bit, in arrays and alone', async () => {
  const awkward = [NaN, -0, Infinity, -Infinity, 5e-324, 0.1, 2 ** 53];
  const picture = {
    time: -0,
    axes: [new Float64Array(0)],
    u: new Float64Array([7, ...awkward, 7]).subarray(1, -1),
    v: awkward,
  };
  expect(await join({ frame: async () => picture }).api.frame('r1', 0)).toStrictEqual(picture);
});

test('bytes, proxies and absent options reach the service as plain values', async () => {
  const start = vi.fn(async () => 's1');
  const draft = new Proxy({ text: 'π', files: { 'u.csv': Uint8Array.of(0, 255) } }, {});
  expect(await join({ start }).api.start(draft, { backend: undefined, fresh: true })).toBe('s1');
  expect(start.mock.calls).toStrictEqual([[{ text: 'π', files: { 'u.csv': Uint8Array.of(0, 255) } }, { fresh: true }]]);
});

test('an InputError keeps its problems, and another error stays another', async () => {
  const problems = [{ path: 'equation.f', message: 'Unknown name "sni".', position: 0, line: 3 }];
  const { api } = join({
    study: () => Promise.reject(new InputError(problems)),
    run: () => Promise.reject(new Error('The disk is full.')),
  });
  const [bad, failed] = await Promise.all([api.study('s'), api.run('r')].map((call) => call.catch((error) => error)));
  expect(bad).toBeInstanceOf(InputError);
  expect(bad.problems).toEqual(problems);
  expect(failed).not.toBeInstanceOf(InputError);
  expect(failed.message).toBe('The disk is full.');
});

test.each([
  ['close', [], 'There is no call "close".'],
  ['constructor', [], 'There is no call "constructor".'],
  ['frame', ['r1'], '"frame" takes 2 arguments, not 1.'],
  ['frame', ['r1', -1], 'Argument 2 of "frame" is not valid.'],
  ['annotate', ['r1', { name: 'x'.repeat(1001) }], '"name" of "annotate" is over the limit of 1000.'],
  ['annotate', ['r1', { status: 'done' }], 'Argument 2 of "annotate" is not valid.'],
])('a bad call to %s never reaches the service (%#)', async (name, args, message) => {
  const call = vi.fn();
  expect(await callThroughGate({ [name]: call }, name, args)).toMatchObject({ ok: false, message });
  expect(call).not.toHaveBeenCalled();
});

test('answers find their calls in any order', async () => {
  const slow = Promise.withResolvers();
  const { api } = join({ preference: (key) => (key === 'slow' ? slow.promise : 'quick') });
  const first = api.preference('slow');
  expect(await api.preference('other')).toBe('quick');
  slow.resolve('late');
  expect(await first).toBe('late');
});

test('events flow until the gate closes', () => {
  const { subscribe, announce, gate } = join({});
  const heard = [];
  subscribe((event) => heard.push(event.studyId));
  announce({ type: 'changed', studyId: 'before' });
  gate.close();
  announce({ type: 'changed', studyId: 'after' });
  expect(heard).toEqual(['before']);
});

test('a call whose connection is lost rejects', async () => {
  const { api, client } = join({ queue: () => new Promise(() => {}) });
  const call = api.queue();
  client.abandon('Lost.');
  await expect(call).rejects.toThrow('Lost.');
});
