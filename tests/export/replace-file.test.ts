import * as fs from 'node:fs';
import { rename } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { replaceFile } from '@main/export/replace-file';
import { InputError } from '@shared/errors';

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, rename: vi.fn(real.rename) };
});

let folder: string;
let path: string;
beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), 'kindred-export-'));
  path = join(folder, 'out.csv');
  fs.writeFileSync(path, 'old', { mode: 0o600 });
});
afterEach(() => fs.rmSync(folder, { recursive: true }));

const windows = process.platform === 'win32';

test('a disk that fills midway leaves the old file whole and nothing beside it', async () => {
  function* failing() {
    yield 'new';
    throw Object.assign(new Error('no space'), { code: 'ENOSPC' });
  }
  await expect(replaceFile(path, failing())).rejects.toThrow(/out\.csv: the disk is full/);
  expect(fs.readFileSync(path, 'utf8')).toBe('old');
  expect(fs.readdirSync(folder)).toEqual(['out.csv']);
});

test.each(['ENOSPC', 'EDQUOT', 'EFBIG'])('a disk without room (%s) is no mistake in the input', async (code) => {
  function* failing() {
    yield 'new';
    throw Object.assign(new Error(code), { code });
  }
  const error = await replaceFile(path, failing()).catch((caught) => caught);
  expect(error.message).toContain('Cannot write');
  expect(error).not.toBeInstanceOf(InputError);
});

test('a missing folder, or a folder in place of a file, is the user’s to put right', async () => {
  await expect(replaceFile(join(folder, 'no', 'a.csv'), '')).rejects.toThrow(/its folder does not exist/);
  await expect(replaceFile(folder, '')).rejects.toThrow(InputError);
});

test.skipIf(windows)(
  'writes through a link and keeps the permissions (skipped on Windows, which has neither)',
  async () => {
    const link = join(folder, 'link.csv');
    fs.symlinkSync(path, link);
    await replaceFile(link, ['n', 'ew']);
    expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
    expect(fs.readFileSync(path, 'utf8')).toBe('new');
    expect(fs.statSync(path).mode & 0o777).toBe(0o600);
  },
);

test.skipIf(process.getuid?.() === 0)(
  'respects a write-protected file (skipped for root, who may write any)',
  async () => {
    fs.chmodSync(path, 0o400);
    await expect(replaceFile(path, 'new')).rejects.toThrow(/you may not write there/);
    expect(fs.readFileSync(path, 'utf8')).toBe('old');
  },
);

test('on Windows, a file that is open is tried again, and then the message says to close it', async () => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  onTestFinished(() => void (vi.restoreAllMocks(), vi.mocked(rename).mockReset()));
  const refuse = () => Promise.reject(Object.assign(new Error('not permitted'), { code: 'EPERM' }));
  vi.mocked(rename).mockImplementationOnce(refuse).mockImplementationOnce(refuse);
  await replaceFile(path, 'new');
  vi.mocked(rename).mockImplementation(refuse);
  await expect(replaceFile(path, 'newer')).rejects.toThrow(/another program has it open. Close it/);
  expect([fs.readFileSync(path, 'utf8'), fs.readdirSync(folder)]).toEqual(['new', ['out.csv']]);
});
