import { readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { dirname, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { kindred, startServer } from '../support/command-line';
import { testFolder } from '../support/folders';
import { writeCsv } from '../support/small-table';

async function serve(words?, env?) {
  const folder = testFolder();
  const server = await startServer(folder, words, env);
  onTestFinished(() => server.stop());
  return { ...server, folder };
}

/** Unlike fetch, this sends the path and the Host header as they are given. */
function statusOf(url, path, headers = {}, method = 'GET') {
  const { hostname, port } = new URL(url);
  return new Promise((resolve, reject) => {
    request({ hostname, port, path, method, headers }, (response) => resolve(response.resume().statusCode))
      .on('error', reject)
      .end(method === 'POST' ? '{}' : undefined);
  });
}

test('the server answers only with its token, at a loopback name, to its own page', async () => {
  const { url } = await serve();
  const { hostname, pathname, host } = new URL(url);
  const call = `${pathname}api/call?name=workspace.get`;
  expect(hostname).toBe('127.0.0.1');
  expect(await statusOf(url, pathname)).toBe(200);
  expect(await statusOf(url, call, { origin: `http://${host}` }, 'POST')).toBe(200);
  expect(await statusOf(url, pathname, { host: 'localhost:9000' })).toBe(200);

  for (const path of ['/', '//', '//?', '*']) expect(await statusOf(url, path)).toBe(403);
  expect(await statusOf(url, `${pathname}/`)).toBe(404);
  expect(await statusOf(url, `/${'0'.repeat(48)}/api/call?name=workspace.get`, {}, 'POST')).toBe(403);
  expect(await statusOf(url, pathname, { host: 'elsewhere.test' })).toBe(403);
  expect(await statusOf(url, call, { origin: 'http://elsewhere.test' }, 'POST')).toBe(403);
  expect(await statusOf(url, call, { origin: 'null' }, 'POST')).toBe(403);
  expect(await statusOf(url, `${pathname}..%2Fmain%2Fcli.js`)).toBe(404);
  expect((await fetch(url)).headers.get('content-security-policy')).toMatch(/default-src 'none'; script-src 'self';/);
});

test('each server has its own token, and a port in use is named', async () => {
  const [first, second] = [new URL((await serve()).url), new URL((await serve()).url)];
  expect(first.pathname).not.toBe(second.pathname);
  expect(kindred('serve', '--port', first.port)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/in use.*--port/),
  });
});

test('an upload is imported under its own name, and remembered without its passing path', async () => {
  const { url, call, folder } = await serve();
  const upload = await fetch(`${url}api/upload?name=../trial.csv`, {
    method: 'POST',
    body: readFileSync(writeCsv(folder)),
  });
  const { datasetId } = await call('import.commit', { path: (await upload.json()).value, options: {}, name: 'Trial' });
  expect(await call('dataset.get', { datasetId })).toMatchObject({
    rows: 200,
    source: { path: null, fileName: '_trial.csv' },
  });
});

test('an upload that is broken off leaves no file', async () => {
  const temporary = testFolder();
  const { url } = await serve(undefined, { TMPDIR: temporary, TEMP: temporary });
  const uploads = () => readdirSync(temporary, { recursive: true }).filter((name) => name.endsWith('half.csv'));
  const upload = request(`${url}api/upload?name=half.csv`, { method: 'POST', headers: { 'content-length': 1000 } });
  upload.on('error', () => {}).write('a,b\n');
  await expect.poll(uploads, { timeout: 60_000 }).toHaveLength(1);
  upload.destroy();
  await expect.poll(uploads, { timeout: 60_000 }).toHaveLength(0);
});

test('exports and predictions are downloaded, and no file that the app has not written', async () => {
  const { url, call, folder } = await serve();
  const path = writeCsv(folder);
  const { datasetId } = await call('import.commit', { path, options: {}, name: 'Trial' });
  const { runId } = await call('run.start', { datasetId, settings: { response: 'y', splits: 2 } });
  await expect.poll(() => call('job.list'), { timeout: 60_000 }).toEqual([]);
  const post = (route, query) => fetch(`${url}api/${route}?${new URLSearchParams(query)}`, { method: 'POST' });

  const exported = await post('export', { runId, format: 'csv' });
  expect(decodeURIComponent(exported.headers.get('x-file-name'))).toBe('y · Splits 2.csv');
  expect(await exported.text()).toContain('down3');
  expect((await post('export', { runId, format: 'pdf' })).status).toBe(400);

  const predictions = await call('run.predict', { runId, path });
  expect(predictions).toMatchObject({ fileName: 'planted predictions.csv', rows: 200, predicted: 200 });
  const [, first] = (await (await post('download', { path: predictions.path })).text()).split('\r\n');
  expect(first.split(',').slice(9).map(Number)).toEqual(predictions.preview[0]);
  const roundabout = `${dirname(predictions.path)}/${relative(dirname(predictions.path), path)}`;
  for (const other of [path, roundabout]) expect((await post('download', { path: other })).status).toBe(400);
});

test('without Electron’s runtime or a display, the app says so and serves itself', async () => {
  const { url, log } = await serve([], { ELECTRON_OVERRIDE_DIST_PATH: testFolder(), DISPLAY: '', WAYLAND_DISPLAY: '' });
  expect((await fetch(url)).status).toBe(200);
  await expect.poll(log).toMatch(/desktop app cannot open/);
});
