import { createReadStream, createWriteStream } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { fromReply, toReply } from '@shared/api/reply';
import type { WrittenFile } from '@shared/api/views';
import { InputError } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import type { Backend } from '../../api/backend';

export interface Exchange {
  backend: Backend;
  request: IncomingMessage;
  response: ServerResponse;
  query: URLSearchParams;
}

const MOST_CALL_BYTES = 64 * 2 ** 20;

export function sendJson(response: ServerResponse, value: unknown, status = 200): void {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(value));
}

function requireSize(request: IncomingMessage, most: number): void {
  if (!(Number(request.headers['content-length']) <= most)) {
    throw new InputError(`That is larger than the ${most / 2 ** 20} MB that Kindred takes at once. Send less of it.`);
  }
}

async function call({ backend, request, response, query }: Exchange): Promise<void> {
  requireSize(request, MOST_CALL_BYTES);
  const input: unknown = await json(request).catch(() => undefined);
  sendJson(response, await backend.answer(query.get('name'), input));
}

function events({ backend, response }: Exchange): void {
  response.writeHead(200, { 'Content-Type': 'text/event-stream' });
  response.on(
    'close',
    backend.listen((event) => response.write(`data: ${JSON.stringify(event)}\n\n`)),
  );
}

async function upload({ backend, request, response, query }: Exchange): Promise<void> {
  const reply = await toReply(async () => {
    requireSize(request, LIMITS.unpackedBytes);
    const { scratch } = backend.services;
    const path = scratch.reserve(query.get('name') ?? '');
    await pipeline(request, createWriteStream(path)).catch((error: unknown) => {
      scratch.release(path);
      throw error;
    });
    return path;
  });
  sendJson(response, reply);
}

function sendFile(response: ServerResponse, path: string, headers = {}): Promise<void> {
  response.writeHead(200, { 'Content-Type': 'application/octet-stream', ...headers });
  return pipeline(createReadStream(path), response);
}

async function download({ backend, response, query }: Exchange): Promise<void> {
  await sendFile(response, backend.services.scratch.require(query.get('path') ?? ''));
}

async function exportAndDownload({ backend, response, query }: Exchange): Promise<void> {
  const { reply } = await backend.answer('run.export', {
    runId: Number(query.get('runId')),
    format: query.get('format'),
  });
  const { path, fileName } = fromReply(reply) as WrittenFile;
  await sendFile(response, path, { 'X-File-Name': encodeURIComponent(fileName) }).finally(() =>
    backend.services.scratch.release(path),
  );
}

export const ROUTES = new Map<string, (exchange: Exchange) => void | Promise<void>>([
  ['POST api/call', call],
  ['GET api/events', events],
  ['POST api/upload', upload],
  ['POST api/download', download],
  ['POST api/export', exportAndDownload],
]);
