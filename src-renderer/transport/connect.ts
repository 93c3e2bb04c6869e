import type { Connection } from '../../src-main/api/api';
import type { Bridge } from '../../src-main/api/wire';
import { showConnection } from './banner';
import { createClient } from './client';
import { connectBySocket } from './socket';

/** Reaches the service through whichever host shows this page. */
export async function connect(): Promise<Connection> {
  const bridge = (window as { kglab?: Bridge }).kglab;
  // The token stays in the address, so that a reload or a second tab works.
  if (!bridge) return connectBySocket(`ws://${location.host}/socket${location.search}`, showConnection);

  const client = createClient(bridge.send);
  bridge.listen(client.receive);
  return client.connection;
}
