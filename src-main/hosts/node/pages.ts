import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { builtFile } from './locations';

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
};

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  // Svelte and the menu library position things through style attributes.
  "style-src-attr 'unsafe-inline'",
  // A figure becomes a PNG by way of a data URL.
  "img-src 'self' data:",
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SECURITY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

/** A file of the built screens, by its URL path without the leading slash; null if there is none. */
export async function readPage(path: string): Promise<{ body: Buffer; type: string } | null> {
  const file = path || 'index.html';
  // The build makes only such names, and none of them can leave its folder.
  if (!/^(assets\/)?\w[\w.-]*$/.test(file)) return null;
  const type = CONTENT_TYPES[extname(file)];
  const body = type ? await readFile(builtFile(`renderer/${file}`)).catch(() => null) : null;
  return body && { body, type };
}
