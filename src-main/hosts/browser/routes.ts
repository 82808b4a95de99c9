import { createReadStream, createWriteStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { json } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { toReply } from '@shared/api/reply';
import { InputError } from '@shared/errors';
import { FILE_FORMATS } from '@shared/export-formats';
import { LIMITS } from '@shared/limits';
import { z } from '@shared/schema';
import type { Backend } from '../../api/backend';
import { checkInput } from '../../api/check-input';
import { exportFileName, exportRun } from '../../api/export-run';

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
    const path = backend.services.scratch.reserve(query.get('name') ?? '');
    await pipeline(request, createWriteStream(path));
    return path;
  });
  sendJson(response, reply);
}

const exportInput = z.object({ runId: z.coerce.number().int(), format: z.literal(FILE_FORMATS) });

async function download({ backend, response, query }: Exchange): Promise<void> {
  const { runId, format } = checkInput('export', exportInput, Object.fromEntries(query));
  const project = backend.services.desk.require();
  const fileName = exportFileName(project, runId, format);
  const path = backend.services.scratch.reserve(fileName);
  await exportRun(project, runId, format, path);
  response.writeHead(200, { 'Content-Type': 'application/octet-stream', 'X-File-Name': encodeURIComponent(fileName) });
  await pipeline(createReadStream(path), response).finally(() => rm(path, { force: true }));
}

export const ROUTES = new Map<string, (exchange: Exchange) => void | Promise<void>>([
  ['POST api/call', call],
  ['GET api/events', events],
  ['POST api/upload', upload],
  ['POST api/export', download],
]);
