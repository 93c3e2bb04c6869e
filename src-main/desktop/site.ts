// The window's pages come from a scheme of the app's own, and can reach nothing else.
import { protocol, session, type WebContents } from 'electron';
import { readAsset } from '../server/assets';

const SCHEME = 'kglab';
export const HOME_URL = `${SCHEME}://app/`;

/** Must come before the app is ready. */
export function declareSite(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
}

export function serveSite(rendererDirectory: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...init } = await readAsset(rendererDirectory, new URL(url).pathname);
    return new Response(body, init);
  });

  const { defaultSession } = session;
  const allowed = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionCheckHandler((_contents, permission) => allowed(permission));
  defaultSession.setPermissionRequestHandler((_contents, permission, answer) => answer(allowed(permission)));
  // The spelling checker would download its dictionaries.
  defaultSession.setSpellCheckerLanguages([]);
  defaultSession.setSpellCheckerEnabled(false);
}

/** Moves within the page, which change only the fragment, raise none of these events. */
export function confine(contents: WebContents): void {
  contents.on('will-navigate', (event) => event.preventDefault());
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
}
