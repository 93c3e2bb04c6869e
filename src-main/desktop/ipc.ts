import { ipcMain, type IpcMainEvent, type WebContents } from 'electron';
import type { Connection, LabEvent } from '../api/api';
import { openGate } from '../api/gate';
import { pack } from '../api/wire';
import { CHANNEL } from './channel';
import { HOME_URL } from './site';

export type Tell = (event: LabEvent) => void;

/** Joins the page to the service. Gives the function by which the menus tell the page what to do. */
export function bridge(contents: WebContents, service: Connection): Tell {
  function send(bytes: Uint8Array): void {
    if (!contents.isDestroyed() && !contents.isCrashed()) contents.send(CHANNEL, bytes);
  }

  function isOurPage({ sender, senderFrame }: IpcMainEvent): boolean {
    return sender === contents && senderFrame === contents.mainFrame && senderFrame.url.startsWith(HOME_URL);
  }

  const gate = openGate(service, send);
  contents.once('destroyed', gate.close);
  ipcMain.on(CHANNEL, (event, bytes: unknown) => {
    try {
      if (isOurPage(event) && bytes instanceof Uint8Array) gate.receive(bytes);
    } catch {
      console.error('The window sent a message that is not a call.');
    }
  });
  return (event) => send(pack({ event }));
}
