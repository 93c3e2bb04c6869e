import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, STATUS_CODES, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Connection } from '../api/api';
import { openGate } from '../api/gate';
import { objectionTo, splitTarget } from './admission';
import { readAsset, refusal } from './assets';

const LOOPBACK = '127.0.0.1';
/** Room for the largest data file or bundle. */
const MAX_MESSAGE_BYTES = 2 ** 31 - 1;
const CLOSE_INVALID_DATA = 1007;

export interface Serving {
  /** The page's address, with its token. */
  url: string;
  /** Stops serving. The service itself stays open. */
  close(): Promise<void>;
}

function attend(service: Connection, socket: WebSocket): void {
  const gate = openGate(service, (bytes) => socket.send(bytes));
  socket.on('message', (data: Buffer) => {
    try {
      gate.receive(data);
    } catch {
      socket.close(CLOSE_INVALID_DATA, 'The message is not a call.');
    }
  });
  socket.on('error', () => socket.terminate());
  socket.on('close', gate.close);
}

async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    if (code !== 'EADDRINUSE' && code !== 'EACCES') throw cause;
    const fault = code === 'EADDRINUSE' ? 'is in use' : 'is reserved';
    throw new Error(`Port ${port} ${fault}. Choose another, or leave out --port to take a free one.`, { cause });
  }
  return (server.address() as AddressInfo).port;
}

/** Serves the window on loopback, to whoever has the token. Without a port it takes a free one. */
export async function serve(
  service: Connection,
  { port = 0, rendererDirectory }: { port?: number; rendererDirectory: string },
): Promise<Serving> {
  const token = randomBytes(24).toString('hex');
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });

  const server = createServer(async (request, response) => {
    const reply = objectionTo(request, token) ?? (await readAsset(rendererDirectory, splitTarget(request).pathname));
    response.writeHead(reply.status, reply.headers).end(reply.body);
  });
  server.on('upgrade', (request, stream, head) => {
    const objection =
      splitTarget(request).pathname === '/socket' ? objectionTo(request, token) : refusal(404, 'No socket is here.');
    if (!objection) return sockets.handleUpgrade(request, stream, head, (socket) => attend(service, socket));
    const { status, body } = objection;
    stream.on('error', () => stream.destroy());
    stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n${body}`, () =>
      stream.destroy(),
    );
  });

  return {
    url: `http://${LOOPBACK}:${await listen(server, port)}/?token=${token}`,
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      await closed;
    },
  };
}
