import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { refusal, type Reply } from './assets';

/** Any port will do, since an SSH tunnel may listen on another. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/;

export function splitTarget({ url = '' }: IncomingMessage): { pathname: string; query: URLSearchParams } {
  const [pathname, query] = url.split('?');
  return { pathname, query: new URLSearchParams(query) };
}

function sameSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Why a request is turned away, or null if it may pass. */
export function objectionTo(request: IncomingMessage, token: string): Reply | null {
  const { host = '', origin } = request.headers;
  if (!LOOPBACK_HOST.test(host)) return refusal(403, 'KG Lab answers only at 127.0.0.1 or localhost.');
  if (origin !== undefined && origin !== `http://${host}`) return refusal(403, 'KG Lab answers only its own page.');
  if (request.method !== 'GET' && request.method !== 'HEAD') return refusal(405, 'KG Lab answers only GET.');

  // Scripts, fonts and pictures are the same in every installation and hold nothing of the user's.
  const { pathname, query } = splitTarget(request);
  if (pathname.startsWith('/assets/') || sameSecret(query.get('token') ?? '', token)) return null;
  return refusal(403, 'Open the whole address that "kglab serve" printed, with its token. It changes at each start.');
}
