import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const MEDIA_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.webp': 'image/webp',
  '.woff2': 'font/woff2',
};

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // The text editor and the typeset equation set styles inline.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** No name starts with a dot or holds an escape, so no such path leaves its directory. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: Uint8Array<ArrayBuffer> | string;
}

function reply(status: number, mediaType: string, body: Reply['body']): Reply {
  const headers = {
    'Content-Type': mediaType,
    'Content-Security-Policy': CONTENT_SECURITY_POLICY,
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'Cache-Control': 'no-store',
  };
  return { status, headers, body };
}

export function refusal(status: number, reason: string): Reply {
  return reply(status, 'text/plain; charset=utf-8', `${reason}\n`);
}

/** A file of the built window, as both hosts serve it. */
export async function readAsset(directory: string, pathname: string): Promise<Reply> {
  const path = pathname === '/' ? '/index.html' : pathname;
  const mediaType = MEDIA_TYPES[extname(path)];
  if (mediaType && PLAIN_PATH.test(path)) {
    const body = await readFile(join(directory, path)).catch(() => null);
    if (body) return reply(200, mediaType, body);
  }
  return refusal(404, 'There is no such page.');
}
