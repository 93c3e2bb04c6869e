import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '../api/wire';
import { CHANNEL } from './channel';

const bridge: Bridge = {
  send: (bytes) => ipcRenderer.send(CHANNEL, bytes),
  listen: (receive) => void ipcRenderer.on(CHANNEL, (_event, bytes: Uint8Array) => receive(bytes)),
};

contextBridge.exposeInMainWorld('kglab', bridge);
