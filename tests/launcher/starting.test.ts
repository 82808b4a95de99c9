import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { zipSync } from 'fflate';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { runElectron } from '@main/hosts/cli/desktop-launcher';
import { fetchRuntime, installedRuntime } from '@main/hosts/cli/electron-runtime';
import { testFolder } from '../support/folders';

// The stand-ins for the runtime are a Linux archive and a shell script.
const onLinux = describe.skipIf(process.platform !== 'linux');

onLinux('downloading Electron’s runtime', () => {
  const archive = zipSync({ electron: new Uint8Array(30_000), version: new Uint8Array(1) }, { level: 0 });
  const patience = { start: 60_000, pause: 60_000 };
  let folder: string;

  async function listen(handler) {
    const server = createServer(handler).listen(0, '127.0.0.1');
    await once(server, 'listening');
    onTestFinished(() => void server.close().closeAllConnections());
    const host = `127.0.0.1:${server.address().port}`;
    vi.stubEnv('ELECTRON_MIRROR', `http://${host}/`);
    return { server, host };
  }

  /** Electron's real installer, told to expect this archive. */
  beforeEach(() => {
    const root = testFolder();
    folder = join(root, 'electron');
    for (const file of ['install.js', 'package.json']) cpSync(`node_modules/electron/${file}`, join(folder, file));
    symlinkSync(realpathSync('node_modules'), join(root, 'node_modules'));
    const { version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const sums = {
      [`electron-v${version}-linux-${process.arch}.zip`]: createHash('sha256').update(archive).digest('hex'),
    };
    writeFileSync(join(folder, 'checksums.json'), JSON.stringify(sums));
    for (const name of Object.keys(process.env).filter((key) => /proxy|electron/i.test(key)))
      vi.stubEnv(name, undefined);
    vi.stubEnv('electron_config_cache', join(root, 'cache'));
  });
  afterEach(() => vi.unstubAllEnvs());

  test('shows its progress, and replaces a runtime that was half unpacked', async () => {
    mkdirSync(join(folder, 'dist'));
    writeFileSync(join(folder, 'dist/electron'), 'cut off');
    expect(installedRuntime(folder)).toBeNull();

    const shown: number[] = [];
    await listen(async (_, response) => {
      response.write(archive.subarray(0, 10_000));
      while (!shown.includes(10_000)) await setTimeout(20);
      response.end(archive.subarray(10_000));
    });
    expect(await fetchRuntime(folder, (bytes) => shown.push(bytes), patience)).toBeNull();
    expect(readFileSync(installedRuntime(folder))).toHaveLength(30_000);
  });

  test('gives up on a server that stops sending, and on one that never starts', async () => {
    await listen((_, response) => response.write(archive.subarray(0, 10_000)));
    expect(await fetchRuntime(folder, () => {}, { ...patience, pause: 300 })).toBe('the server stopped answering');
    await listen(() => {});
    expect(await fetchRuntime(folder, () => {}, { ...patience, start: 300 })).toBe('the server stopped answering');
    expect(installedRuntime(folder)).toBeNull();
  });

  test('says why it failed without waiting, when the connection is refused or cut', async () => {
    await listen((request) => request.socket.destroy());
    expect(await fetchRuntime(folder, () => {}, patience)).toBe('fetch failed');
  });

  test('goes through HTTPS_PROXY', async () => {
    const [proxy, mirror] = [await listen(() => {}), await listen(() => {})];
    const asked: string[] = [];
    proxy.server.on('connect', ({ url }, socket) => (asked.push(url), socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')));
    vi.stubEnv('ELECTRON_MIRROR', `https://${mirror.host}/`);
    vi.stubEnv('HTTPS_PROXY', `http://${proxy.host}`);
    await fetchRuntime(folder, () => {}, patience);
    expect(asked).toEqual([mirror.host]);
  });
});

onLinux('an Electron that fails to start', () => {
  async function failWith(line: string) {
    const runtime = join(testFolder(), 'electron');
    writeFileSync(runtime, `#!/bin/sh\necho '${line}' >&2\nexit 133\n`, { mode: 0o755 });
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    const obstacle = await runElectron(runtime, []);
    const printed = write.mock.calls.join('');
    write.mockRestore();
    return { obstacle, printed };
  }

  test('for lack of a sandbox gets the cause and the remedy, in place of Chromium’s message', async () => {
    const { obstacle, printed } = await failWith(
      '[1:FATAL:setuid_sandbox_host.cc(158)] The SUID sandbox helper binary was found',
    );
    expect(obstacle).toMatch(/needs user namespaces.*sudo chmod 4755 \S+chrome-sandbox$/);
    expect(printed).toBe('');
  });

  test('for another reason keeps its own message', async () => {
    expect(await failWith('libnss3.so is missing')).toEqual({
      obstacle: 'Electron failed to start',
      printed: 'libnss3.so is missing\n',
    });
  });
});
