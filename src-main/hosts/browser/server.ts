import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { IncomingHttpHeaders, IncomingMessage, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError, toFailure } from '@shared/errors';
import type { Backend } from '../../api/backend';
import { readPage, SECURITY_HEADERS } from '../node/pages';
import { ROUTES, sendJson } from './routes';

const LOOPBACK = '127.0.0.1';

export interface RunningServer {
  /** Its first path segment is the token. A cookie would also go to every other port of this machine. */
  url: string;
  close(): void;
}

/** Any port, since an SSH tunnel may arrive from another. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

function sameText(a: string, b: string): boolean {
  const [left, right] = [Buffer.from(a), Buffer.from(b)];
  return left.length === right.length && timingSafeEqual(left, right);
}

/** Why a request is turned away; null if it is let in. */
function refusalOf({ host, origin }: IncomingHttpHeaders, givenToken: string, token: string): string | null {
  if (!host || !LOOPBACK_HOST.test(host)) return 'Kindred answers only at 127.0.0.1 or localhost.';
  if (origin !== undefined && origin !== `http://${host}`) return 'Kindred answers only its own page.';
  return sameText(givenToken, token) ? null : 'Open the full address that “kindred serve” printed.';
}

function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

async function respond(
  backend: Backend,
  token: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
  // Not as a URL, in which a leading // would start a host name.
  const [pathname, search] = (request.url ?? '').split(/\?(.*)/s);
  const [, givenToken = '', ...rest] = pathname.split('/');
  const refusal = refusalOf(request.headers, givenToken, token);
  if (refusal) return sendText(response, 403, refusal);
  // The page's relative URLs need the slash.
  if (rest.length === 0) return void response.writeHead(302, { Location: `/${token}/` }).end();

  const path = rest.join('/');
  const route = ROUTES.get(`${request.method} ${path}`);
  if (route) return route({ backend, request, response, query: new URLSearchParams(search) });
  const page = request.method === 'GET' ? await readPage(path) : null;
  if (!page) return sendText(response, 404, 'There is no such page.');
  response.writeHead(200, { 'Content-Type': page.type }).end(page.body);
}

/** @param port 0 for any free one. */
export async function startServer(backend: Backend, port: number): Promise<RunningServer> {
  const token = randomBytes(24).toString('hex');
  // A large upload through a slow tunnel may take any time.
  // At Node's five seconds, a script that pauses between calls can find its connection closed as it sends the next.
  const server = createServer({ requestTimeout: 0, keepAliveTimeout: 600_000 }, (request, response) => {
    respond(backend, token, request, response).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else sendJson(response, { ok: false, failure: toFailure(error) }, error instanceof InputError ? 400 : 500);
    });
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'is in use' : 'is not available to you';
    throw new InputError(`Port ${port} ${cause}. Choose another with --port, or leave it out to get a free one.`);
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    close: () => {
      server.close();
      server.closeAllConnections();
    },
  };
}
