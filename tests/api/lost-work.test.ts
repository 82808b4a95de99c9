import * as fs from 'node:fs';
import { chmodSync, copyFileSync, linkSync, readFileSync, renameSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { savedProject } from '../project/saved';
import { plantedColumns, writeCsv } from '../support/small-table';
import { settings, start } from './session';

vi.mock('node:fs', async (original) => {
  const real = await original<typeof fs>();
  return { ...real, statSync: vi.fn(real.statSync) };
});

async function withRun() {
  const session = start();
  await session.call('run.start', { datasetId: await session.importTable(), settings });
  await session.idle();
  const exportTo = (out) => session.call('run.export', { runId: 1, format: 'csv', out });
  return { ...session, exportTo, source: join(session.folder, 'planted.csv') };
}

describe('an export does not replace', () => {
  test('a project, under any name', async () => {
    const { exportTo, project, folder } = await withRun();
    const [other, link, bare] = [await savedProject(), join(folder, 'link.csv'), join(folder, 'study')];
    linkSync((await project()).path, link);
    copyFileSync(other, bare);
    for (const path of [other, link, bare]) await expect(exportTo(path)).rejects.toThrow(/will not replace/);
  });

  test('the source of any dataset, nor one that was renamed since', async () => {
    const { exportTo, importTable, folder, source } = await withRun();
    const second = writeCsv(folder, plantedColumns({ rows: 40 }), 'second.csv');
    await importTable(second);
    for (const path of [source, second]) await expect(exportTo(path)).rejects.toThrow(/will not replace/);
    renameSync(source, join(folder, 'moved.csv'));
    await expect(exportTo(join(folder, 'moved.csv'))).rejects.toThrow(/will not replace/);
  });

  test('but does replace an earlier export', async () => {
    const { exportTo, folder } = await withRun();
    for (let count = 0; count < 2; count++) await exportTo(join(folder, 'out.csv'));
    expect(readFileSync(join(folder, 'out.csv'), 'utf8')).toContain('down3');
  });
});

describe.skipIf(process.platform === 'win32')('Save As (skipped on Windows, which has no modes)', () => {
  const modeOf = (path) => statSync(path).mode & 0o777;

  test('leaves a write-protected project as it is', async () => {
    const { call } = start();
    const path = await savedProject();
    const bytes = readFileSync(path);
    chmodSync(path, 0o444);
    await call('project.new');
    await expect(call('project.saveAs', { path, overwrite: true })).rejects.toThrow(/write-protected/);
    expect(readFileSync(path).equals(bytes)).toBe(true);
  });

  test.each([
    ['a private project', 0o600, null],
    ['a private, read-only project', 0o400, null],
    ['a shared project over a private one', 0o644, 0o600],
  ])('makes a private copy of %s', async (_, mode, replacedMode) => {
    const { call, folder, project } = start();
    const [original, path] = [await savedProject(), join(folder, 'copy.kindred')];
    if (replacedMode) fs.writeFileSync(path, '', { mode: replacedMode });
    chmodSync(original, mode);
    await call('project.open', { path: original });
    await call('project.saveAs', { path, overwrite: true });
    expect([modeOf(path), (await project()).readOnly]).toEqual([0o600, false]);
  });

  test('writes through a link', async () => {
    const { call, folder } = start();
    const [real, path] = [await savedProject(), join(folder, 'link.kindred')];
    symlinkSync(real, path);
    await call('project.new');
    await call('project.saveAs', { path, overwrite: true });
    expect(fs.lstatSync(path).isSymbolicLink()).toBe(true);
    expect(readFileSync(real).includes('noise1')).toBe(false);
  });
});

test('on a drive that numbers every file 0, files are still distinguished', async () => {
  const { statSync: realStat } = await vi.importActual<typeof fs>('node:fs');
  vi.mocked(statSync).mockImplementation((path, options) => {
    const stats = realStat(path, options);
    return stats && Object.assign(stats, { ino: options?.bigint ? 0n : 0 });
  });
  onTestFinished(() => void vi.mocked(statSync).mockReset());
  const { call, project, exportTo, folder, source } = await withRun();
  for (let count = 0; count < 2; count++) await exportTo(join(folder, 'out.csv'));
  await expect(exportTo(source)).rejects.toThrow(/will not replace/);

  const [opened, replaced] = [await savedProject(), await savedProject()];
  await call('project.open', { path: opened });
  expect((await project()).path).toBe(opened);
  await call('project.saveAs', { path: replaced, overwrite: true });
  expect((await project()).path).toBe(replaced);
});
