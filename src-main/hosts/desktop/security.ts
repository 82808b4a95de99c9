import { app, protocol, session } from 'electron';
import type { IpcMainEvent, IpcMainInvokeEvent, Session, WebContents } from 'electron';
import { readPage, SECURITY_HEADERS } from '../node/pages';

export const SCHEME = 'kindred';
export const APP_URL = `${SCHEME}://app/`;

/** Must be called before the app is ready. */
export function restrictPages(): void {
  protocol.registerSchemesAsPrivileged([{ scheme: SCHEME, privileges: { standard: true, secure: true } }]);
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** Lets a session's pages load what `isAllowed` accepts, and nothing else. */
export function isolate(target: Session, isAllowed: (url: string) => boolean): void {
  // "Copy as command" is the only use of a permission.
  const isGranted = (permission: string): boolean => permission === 'clipboard-sanitized-write';
  target.setPermissionRequestHandler((_, permission, answer) => answer(isGranted(permission)));
  target.setPermissionCheckHandler((_, permission) => isGranted(permission));
  // The spelling checker would download its dictionaries.
  target.setSpellCheckerEnabled(false);
  target.setSpellCheckerLanguages([]);
  target.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isAllowed(url) }));
}

export function servePages(): void {
  isolate(session.defaultSession, (url) => url.startsWith(APP_URL) || /^(data|blob|devtools):/.test(url));
  protocol.handle(SCHEME, async ({ url }) => {
    const page = url.startsWith(APP_URL) ? await readPage(new URL(url).pathname.slice(1)) : null;
    if (!page) return new Response(null, { status: 404 });
    return new Response(new Uint8Array(page.body), { headers: { ...SECURITY_HEADERS, 'Content-Type': page.type } });
  });
}

/** Whether a message comes from the top frame of Kindred's own page. */
export function isFromPage(event: IpcMainEvent | IpcMainInvokeEvent, page: WebContents): boolean {
  return event.sender === page && event.senderFrame === page.mainFrame && page.mainFrame.url.startsWith(APP_URL);
}
