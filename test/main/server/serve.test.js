import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { get } from 'node:http';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import WebSocket from 'ws';
import { browserLaunchOptions } from '../../../scripts/browser.mjs';
import { KGLAB, smallStudy, start } from '../../support/hosts';
import { createClient } from '../../../src-renderer/transport/client';

const directory = mkdtempSync(join(tmpdir(), 'kglab-serve-'));
const serve = (...args) => start(process.execPath, [KGLAB, 'serve', '--db', join(directory, 'lab.db'), ...args]);
let server, url;

beforeAll(async () => {
  server = serve();
  url = new URL(await server.url());
});
afterAll(async () => {
  server.child.kill();
  await server.ended;
  rmSync(directory, { recursive: true });
});

/** Sends the path exactly as given, which `fetch` would tidy first. */
async function request(path, headers = {}) {
  const [response] = await once(get({ host: url.hostname, port: url.port, path, headers, agent: false }), 'response');
  return response.resume();
}

async function openSocket(search, headers = {}) {
  const socket = new WebSocket(`ws://${url.host}/socket${search}`, { headers });
  await once(socket, 'open');
  onTestFinished(() => socket.terminate());
  return socket;
}

/** Forwards another port to the server, as `ssh -L` does. */
async function openTunnel() {
  const streams = [];
  const tunnel = createServer((near) => {
    const far = connect(url.port, url.hostname);
    for (const stream of [near, far]) streams.push(stream.on('error', () => stream.destroy()));
    near.pipe(far).pipe(near);
  });
  await once(tunnel.listen(0, '127.0.0.1'), 'listening');
  const { port } = tunnel.address();
  const cut = () => {
    tunnel.close();
    for (const stream of streams) stream.destroy();
  };
  onTestFinished(cut);
  return { port, cut, mend: () => tunnel.listen(port, '127.0.0.1') };
}

test('the page is on loopback, behind a token, under a strict policy', async () => {
  expect(url.href).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[0-9a-f]{48}$/);
  const { statusCode, headers } = await request(`/${url.search}`);
  expect(statusCode).toBe(200);
  expect(headers['content-security-policy']).toContain("default-src 'none'; script-src 'self';");
  expect(headers['referrer-policy']).toBe('no-referrer');
});

test.each([
  ['no token', () => '', {}],
  ['a wrong token', () => `?token=${'0'.repeat(48)}`, {}],
  ['a foreign Host', () => url.search, { Host: 'localhost.example' }],
  ['a foreign Origin', () => url.search, { Origin: 'http://other.example' }],
  ["another local page's Origin", () => url.search, { Origin: 'http://127.0.0.1:1' }],
])('%s is refused, for the page and the socket', async (_name, search, headers) => {
  expect((await request(`/${search()}`, headers)).statusCode).toBe(403);
  await expect(openSocket(search(), headers)).rejects.toThrow('403');
});

test.each(['/assets/../index.html', '/assets/%2e%2e/index.html', '/../../bin/kglab.js', '/assets/missing.js'])(
  'there is nothing at %s',
  async (path) => expect((await request(path + url.search)).statusCode).toBe(404),
);

test('a message that is not a call closes that socket alone, and a study runs on another', async () => {
  const [bad, good] = await Promise.all([openSocket(url.search), openSocket(url.search)]);
  bad.send('hello');
  expect((await once(bad, 'close'))[0]).toBe(1007);

  const client = createClient((bytes) => good.send(bytes));
  good.on('message', client.receive);
  const { api } = client.connection;
  const id = await api.start({ text: smallStudy('Served'), files: {} }, {});
  await expect.poll(async () => (await api.study(id)).status, { timeout: 60_000 }).toBe('done');
  const { orders, runs } = await api.study(id);
  expect(orders.map(({ order }) => order)).toEqual([expect.closeTo(2, 1), expect.closeTo(2, 1)]);
  expect((await api.frame(runs[0].id, 0)).u).toBeInstanceOf(Float64Array);
});

test('a port in use is named, without a stack trace', async () => {
  const { status, stderr } = await serve('--port', url.port).ended;
  expect(status).toBe(1);
  expect(stderr).toContain(`Port ${url.port} is in use`);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('through a tunnel the page survives a reload, tells of a lost connection, and recovers', async () => {
  const tunnel = await openTunnel();
  const browser = await chromium.launch(await browserLaunchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const example = page.locator('[data-example="paper-rough"]');
  const notice = page.getByRole('alert').filter({ hasText: 'trying again' });

  await page.goto(`http://localhost:${tunnel.port}/${url.search}`);
  await page.getByRole('link', { name: 'Library', exact: true }).click();
  await page.reload();
  await page.getByRole('heading', { name: 'Library', exact: true }).waitFor();
  await page.getByRole('link', { name: 'Start', exact: true }).click();
  await example.waitFor();
  expect(await notice.count()).toBe(0);

  tunnel.cut();
  await notice.waitFor();
  tunnel.mend();
  await notice.waitFor({ state: 'detached' });

  await page.getByRole('link', { name: 'Editor', exact: true }).click();
  await page.getByRole('button', { name: 'Run', exact: true }).click();
  await page.getByTestId('study-status').waitFor();
});
