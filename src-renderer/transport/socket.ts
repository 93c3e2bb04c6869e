import type { Connection } from '../../src-main/api/api';
import { createClient } from './client';

const RETRY_MILLISECONDS = 1000;
const LOST = 'The connection to KG Lab is lost.';

/** Connects to `kglab serve`, and again whenever the connection drops, as an SSH tunnel does. */
export function connectBySocket(url: string, report: (connected: boolean) => void): Promise<Connection> {
  let socket: WebSocket;
  let wasLost = false;
  const client = createClient((bytes) => {
    if (socket.readyState !== WebSocket.OPEN) throw new Error(LOST);
    socket.send(bytes);
  });

  /** Stands in for the events that were missed. */
  async function catchUp(): Promise<void> {
    client.emit({ type: 'changed', studyId: null });
    client.emit({ type: 'progress', queue: await client.connection.api.queue() });
  }

  return new Promise((resolve) => {
    function open(): void {
      socket = new WebSocket(url);
      socket.binaryType = 'arraybuffer';
      socket.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => client.receive(new Uint8Array(data));
      socket.onopen = () => {
        report(true);
        resolve(client.connection);
        // It fails only if the connection drops again, which is reported.
        if (wasLost) catchUp().catch(() => {});
      };
      socket.onclose = () => {
        wasLost = true;
        report(false);
        client.abandon(LOST);
        setTimeout(open, RETRY_MILLISECONDS);
      };
    }
    open();
  });
}
