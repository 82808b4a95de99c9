import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { safeFileName } from '@main/project/paths';
import { CancelledError } from '@shared/errors';
import { finishRun, openProject, queueRun, savedProject } from '../project/saved';
import { membersOf, PLANTED_GROUPS, writeCsv } from '../support/small-table';
import { settings, start, until } from './session';

test('an import starts a project that is saved without being asked, and outlives its source', async () => {
  const first = start();
  const datasetId = await first.importTable();
  await first.call('run.start', { datasetId, settings });
  await first.idle();
  await first.call('run.label', { runId: 1, annotation: 'größe <b>', starred: true });
  first.backend.close();
  rmSync(join(first.folder, 'planted.csv'));

  const { call, project } = start(first.folder);
  const [recent] = (await call('workspace.get')).recents;
  await call('project.open', { path: recent.path });
  expect(await project()).toMatchObject({
    name: 'Trial',
    untitled: true,
    runs: [{ name: 'y · Splits 4', starred: true, annotation: 'größe <b>' }],
  });
  expect(membersOf((await call('run.get', { runId: 1 })).analysis)).toEqual(PLANTED_GROUPS);
  expect(await call('dataset.cells', { datasetId, firstRow: 198, rowCount: 10, columns: [0, 1] })).toHaveLength(2);
});

test('Save As moves an untitled project, and replaces a file only with leave', async () => {
  const { call, project, importTable, folder } = start();
  await importTable();
  const untitled = (await project()).path;
  writeFileSync(join(folder, 'mine.kindred'), 'something else');
  await expect(call('project.saveAs', { path: join(folder, 'mine.kindred'), overwrite: false })).rejects.toThrow(
    /already exists/,
  );
  await expect(call('project.saveAs', { path: join(folder, 'mine'), overwrite: true })).rejects.toThrow(
    /already exists/,
  );
  await call('project.saveAs', { path: join(folder, 'mine.kindred'), overwrite: true });
  expect(await project()).toMatchObject({ name: 'mine', untitled: false, datasets: [{ rows: 200 }] });
  expect(existsSync(untitled)).toBe(false);
  expect((await call('workspace.get')).recents.map(({ name }) => name)).toEqual(['mine']);
});

test('a new project that was never used leaves no file', async () => {
  const { call, folder } = start();
  await call('project.new');
  expect(readdirSync(join(folder, 'home/projects'))).toEqual(['Untitled.kindred']);
  await call('project.close');
  expect(readdirSync(join(folder, 'home/projects'))).toEqual([]);
});

test('a project that the user has placed stays there, when it is empty and after Save As', async () => {
  const { call, folder } = start();
  const paths = ['first', 'second'].map((name) => join(folder, `${name}.kindred`));
  await call('project.new');
  for (const path of paths) await call('project.saveAs', { path, overwrite: false });
  await call('project.close');
  expect(paths.map(existsSync)).toEqual([true, true]);
});

test.each([
  ['run', { runIds: [1] }],
  ['dataset', { datasetId: 1 }],
])('deleting a %s cancels its work, and an undo brings the run back as cancelled', async (kind, input) => {
  const { call, idle, project, importTable } = start();
  await call('run.start', { datasetId: await importTable(), settings });
  await call(`${kind}.delete`, input);
  await idle();
  expect((await project()).runs).toEqual([]);
  await call(`${kind}.restore`, input);
  expect((await project()).runs).toMatchObject([{ status: 'cancelled' }]);
});

test('a file that cannot be opened leaves the open project in place', async () => {
  const { call, project, importTable, folder } = start();
  await importTable();
  await expect(call('project.open', { path: join(folder, 'planted.csv') })).rejects.toThrow(/not a Kindred project/);
  const damaged = openProject(await savedProject());
  damaged.file.write((db) => db.exec(`UPDATE runs SET settings = '?'`));
  await expect(call('project.open', { path: damaged.file.path })).rejects.toThrow(/damaged/);
  expect(await project()).toMatchObject({ name: 'Trial', datasets: [{ rows: 200 }] });
});

test('the command for an uploaded table reads the project, since the upload will be gone', async () => {
  const { backend, call, project, importTable, folder } = start();
  const upload = backend.services.scratch.reserve('upload.csv');
  copyFileSync(writeCsv(folder), upload);
  const command = await call(
    'run.command',
    await call('run.start', { datasetId: await importTable(upload), settings }),
  );
  expect(command).toContain((await project()).path);
  expect(command).toContain('--dataset 1');
});

test('an uploaded project is copied to a lasting place', async () => {
  const { backend, call, project, folder } = start();
  const path = backend.services.scratch.reserve('theirs.kindred');
  copyFileSync(await savedProject(), path);
  await call('project.open', { path });
  expect(await project()).toMatchObject({
    path: join(folder, 'home/projects/theirs.kindred'),
    runs: [{ status: 'done' }],
  });
});

test('runs end as failed, cancelled or interrupted, and the last two finish when run again', async () => {
  const { call, idle, project, importTable } = start();
  const datasetId = await importTable();
  const statuses = async () => (await project()).runs.map(({ status }) => status);
  await call('run.start', { datasetId, settings: { response: 'absent' } });
  await idle();
  await call('run.start', { datasetId, settings });
  await call('job.cancel', { jobIds: (await call('job.list')).map(({ id }) => id) });
  await idle();
  await call('run.start', { datasetId, settings });
  const { path } = await project();
  await call('project.close');
  await call('project.open', { path });
  expect(await statuses()).toEqual(['failed', 'cancelled', 'interrupted']);
  expect((await project()).runs[0].error).toMatch(/absent/);

  for (const runId of [2, 3]) await call('run.retry', { runId });
  await idle();
  expect(await statuses()).toEqual(['failed', 'done', 'done']);
});

test('a sweep queues its grid, and models are saved with their run', async () => {
  const { call, idle, project, importTable } = start();
  const axes = [{ setting: 'tau', values: [0, 5] }];
  const { runIds } = await call('run.sweep', { datasetId: await importTable(), settings, axes });
  await idle();
  expect(await project()).toMatchObject({ sweeps: [{ axes }], runs: [{ groupSizes: [3, 3] }, { groupSizes: [6] }] });
  const models = await call('run.models', { runId: runIds[0] });
  expect(models.representatives).toHaveLength(2);
  expect((await call('run.get', { runId: runIds[0] })).models).toEqual(models);
});

test('the window hears of a run that another program adds', async () => {
  const { backend, call } = start();
  const path = await savedProject();
  await call('project.open', { path });
  let statuses;
  backend.listen(
    (event) => event.type === 'workspace' && (statuses = event.workspace.project.runs.map(({ status }) => status)),
  );
  const other = openProject(path);
  await finishRun(other, queueRun(other, { seed: 3 }));
  await until(() => expect(statuses).toEqual(['done', 'done']));
});

test('column profiles skip missing values, and hold no NaN', async () => {
  const { call, importTable, folder } = start();
  writeFileSync(join(folder, 'small.csv'), 'y,x,flat,kind\n1,2,5,a\n2,,5,b\n4,1,5,b\n3,4,5,a\n');
  const datasetId = await importTable(join(folder, 'small.csv'));
  const [x, flat, kind] = await call('dataset.profiles', { datasetId, columns: [1, 2, 3], response: 'y' });
  // By hand, on the three complete rows: Sxy = −2/3 and Sxx = Syy = 14/3.
  expect(x.correlation).toBeCloseTo(-1 / 7, 12);
  expect(x.standardDeviation).toBeCloseTo(Math.sqrt(7 / 3), 12);
  expect(x.bars.map(({ count }) => count)).toEqual([1, 1, 0, 1]);
  expect(flat).toMatchObject({ correlation: null, standardDeviation: 0, bars: [{ label: '5', count: 4 }] });
  expect(kind.correlation).toBeCloseTo(1 / Math.sqrt(5), 12);
});

test('a profile codes two categories as a run does, and follows the types that the user set', async () => {
  const { call, importTable, folder } = start();
  writeFileSync(join(folder, 'small.csv'), 'y,x\nYes,2\nno,1\nYes,2\nno,1\n');
  const input = { datasetId: await importTable(join(folder, 'small.csv')), columns: [1], response: 'y' };
  expect((await call('dataset.profiles', input))[0]).toMatchObject({ correlation: expect.closeTo(1), max: 2 });
  expect((await call('dataset.profiles', { ...input, asCategorical: ['x'] }))[0].max).toBeNull();
});

test('an untitled project stays among the recent ones however many follow it', async () => {
  const { backend, call, importTable, folder } = start();
  await importTable();
  for (let count = 0; count < 30; count++) backend.services.recents.add(join(folder, `${count}.kindred`));
  expect((await call('workspace.get')).recents.map(({ name }) => name)).toEqual(['Trial']);
});

test('an import begun in one project does not land in the next', async () => {
  const { call, importTable, project } = start();
  const path = await savedProject();
  await call('project.new');
  const importing = importTable();
  await call('project.open', { path });
  await expect(importing).rejects.toThrow(CancelledError);
  expect((await project()).datasets).toHaveLength(1);
});

test('Save As does not replace a project in which another process is at work', async () => {
  const { call } = start();
  const busy = openProject(await savedProject());
  queueRun(busy);
  busy.file.write((db) => db.prepare(`UPDATE runs SET owner = json_set(owner, '$.pid', ?)`).run(process.ppid));
  await call('project.new');
  await expect(call('project.saveAs', { path: busy.file.path, overwrite: true })).rejects.toThrow(/Another Kindred/);
});

test('a folder listing shows folders, then projects', async () => {
  const { call, folder } = start();
  mkdirSync(join(folder, 'zeta'));
  for (const name of ['a.kindred', 'table.csv', '.hidden.kindred']) writeFileSync(join(folder, name), '');
  expect((await call('folder.list', { folder: null })).entries.map(({ name }) => name)).toEqual(['zeta', 'a.kindred']);
});

test.each([
  ['constructor', {}, /no such call/],
  ['run.get', { runId: '1' }, /invalid runId/],
  ['run.get', { runId: 1, extra: true }, /invalid input/],
  ['run.start', { datasetId: 1, settings: { splits: 1e9 } }, /invalid settings.splits/],
  ['run.get', { runId: 1 }, /No project is open/],
])('the call %s with %j is refused', async (name, input, message) => {
  await expect(start().call(name, input)).rejects.toThrow(message);
});

test('a name becomes a file name that stays in its folder and keeps its extension', () => {
  expect(['../../etc', 'a/b: c?', '..', 'CON', 'größe'].map(safeFileName)).toEqual([
    '_.._etc',
    'a_b_ c_',
    'Untitled',
    '_CON',
    'größe',
  ]);
  expect(safeFileName(`${'x'.repeat(300)}.csv.gz`)).toMatch(/^x{53}\.csv\.gz$/);
});
