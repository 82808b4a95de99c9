import { timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';

/** Any port, since an SSH tunnel may arrive from another. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/i;

function sameText(a: string, b: string): boolean {
  const [left, right] = [Buffer.from(a), Buffer.from(b)];
  return left.length === right.length && timingSafeEqual(left, right);
}

/** Why a request is turned away; null if it is let in. */
export function refusalOf({ host, origin }: IncomingHttpHeaders, givenToken: string, token: string): string | null {
  if (!host || !LOOPBACK_HOST.test(host)) return 'Kindred answers only at 127.0.0.1 or localhost.';
  if (origin !== undefined && origin !== `http://${host}`) return 'Kindred answers only its own page.';
  return sameText(givenToken, token) ? null : 'Open the full address that “kindred serve” printed.';
}
