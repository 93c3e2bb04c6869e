import type { Api, Connection } from '../../src-main/api/api';

/** Both are set before the first component is mounted. */
export let api: Api;
export let subscribe: Connection['subscribe'];

export function useConnection(connection: Connection): void {
  api = connection.api;
  subscribe = (listener) => connection.subscribe(listener);
}
