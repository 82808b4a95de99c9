import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, copyFileSync, existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'vite';
import { beforeAll, expect, test } from 'vitest';
import { startInline } from '@main/hosts/node/inline';
import { Project } from '@main/project/project';
import { UnsavedRunError } from '@main/services/runs';
import { shared } from '../../vite.shared.config.mts';
import { plantedTable } from '../support/small-table';
import { finishRun, newProject, openProject, queueRun, savedProject } from './saved';

const WRITER_FOLDER = resolve('node_modules/.cache/kindred-writer');

beforeAll(async () => {
  const output = { format: 'cjs', entryFileNames: 'writer.cjs' } as const;
  await build({
    ...shared,
    configFile: false,
    logLevel: 'error',
    ssr: { noExternal: ['zod'] },
    build: { ssr: 'tests/project/writer.ts', outDir: WRITER_FOLDER, rollupOptions: { output } },
  });
});

function startWriter(...words) {
  const child = spawn(process.execPath, [join(WRITER_FOLDER, 'writer.cjs'), ...words.map(String)]);
  let [stdout, stderr] = ['', ''];
  child.stdout.on('data', (chunk) => (stdout += chunk));
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const ended = once(child, 'close').then(([code]) => ({
    code,
    stderr,
    saved: (stdout.match(/^\d+$/gm) ?? []).map(Number),
  }));
  return { child, opened: once(child.stdout, 'data'), ended };
}

/** Checks all of a project, and returns the ids of its finished runs. */
function expectWhole(path) {
  const project = new Project(path);
  expect(project.file.read((db) => db.pragma('integrity_check', { simple: true }))).toBe('ok');
  for (const { id } of project.datasets.list()) expect(project.datasets.table(id).columns).toHaveLength(9);
  const runs = project.runs.list();
  expect(runs.filter(({ status }) => status !== 'done' && status !== 'interrupted')).toEqual([]);
  const done = runs.filter(({ status }) => status === 'done').map(({ id }) => id);
  for (const id of done) expect(project.results.split(id, 3).grouping).toEqual(project.results.split(1, 3).grouping);
  project.close();
  return done;
}

test('a writer killed at many points leaves the project whole, with every run that it had finished', async () => {
  const path = await savedProject();
  const journal = `${path}-journal`;
  let killedMidTransaction = 0;
  for (let point = 0; point < 24; point++) {
    const { child, opened, ended } = startWriter(path, Infinity);
    await opened;
    // Waiting by spinning places the kill to a fraction of a millisecond.
    const spinUntil = (isTime, deadline) => {
      while (!isTime() && performance.now() < deadline);
    };
    spinUntil(() => false, performance.now() + point * 0.7);
    if (point % 2) spinUntil(() => existsSync(journal), performance.now() + 1000);
    child.kill('SIGKILL');
    const { saved } = await ended;
    if (existsSync(journal)) killedMidTransaction++;
    expect(expectWhole(path)).toEqual(expect.arrayContaining([1, ...saved]));
  }
  expect(killedMidTransaction).toBeGreaterThan(0);
});

test('three writers at once lose nothing of each other’s, and choose no name twice', async () => {
  const path = await savedProject();
  const results = await Promise.all([1, 2, 3].map(() => startWriter(path, 10).ended));
  expect(results.map(({ code, stderr }) => [code, stderr])).toEqual(Array(3).fill([0, '']));
  expect(expectWhole(path)).toHaveLength(31);
  const { runs, datasets } = openProject(path);
  for (const store of [runs, datasets]) expect(new Set(store.list().map(({ name }) => name)).size).toBe(31);
});

test('a save asks the drive to empty its own cache, which macOS otherwise skips', () => {
  const pragmas = newProject().file.read((db) => ['synchronous', 'fullfsync'].map((name) => db.pragma(name)[0][name]));
  expect(pragmas).toEqual([2, 1]);
});

test('a run is under way while its process lives, and interrupted once that is gone', async () => {
  const project = newProject();
  const runId = queueRun(project);
  const other = spawn(process.execPath, ['-e', 'setInterval(() => {}, 1000)']);
  project.runs.disown();
  project.file.write((db) => db.prepare(`UPDATE runs SET owner = json_set(owner, '$.pid', ?)`).run(other.pid));
  expect(project.runs.summary(runId).status).toBe('queued');
  expect(() => project.runs.requeue(runId)).toThrow(/already queued/);

  other.kill();
  await once(other, 'exit');
  expect(project.runs.summary(runId).status).toBe('interrupted');
  project.runs.requeue(runId);
  expect((await finishRun(project, runId)).analysis.groups).toHaveLength(2);
});

test.each([
  ['on another machine', '$.host', 'elsewhere'],
  ['from before this machine started', '$.since', 0],
])('a run whose owner is %s is interrupted, whatever has its process number now', (_, field, value) => {
  const project = newProject();
  const runId = queueRun(project);
  const setOwner = (...change) =>
    project.file.write((db) => db.prepare('UPDATE runs SET owner = json_set(owner, ?, ?)').run(...change));
  project.runs.disown();
  setOwner('$.pid', process.ppid);
  expect(project.runs.summary(runId).status).toBe('queued');
  setOwner(field, value);
  expect(project.runs.summary(runId).status).toBe('interrupted');
});

test('Save As over a crashed project does not inherit its journal', async () => {
  const crashed = openProject(await savedProject());
  const target = join(dirname(crashed.file.path), 'target.kindred');
  crashed.file.write((db) => {
    // A change too large for the cache reaches the disk before it is committed.
    db.pragma('cache_size = 1');
    db.exec(`UPDATE stages SET packed = zeroblob(4000)`);
    for (const suffix of ['', '-journal']) copyFileSync(crashed.file.path + suffix, target + suffix);
  });
  const project = newProject();
  await finishRun(project, queueRun(project, { seed: 2 }));
  project.saveAs(target);
  expect(project.results.finishedRun(1).settings.seed).toBe(2);
});

test('a full disk costs neither an earlier run nor the work of the one being saved', async () => {
  const project = openProject(await savedProject());
  const runId = queueRun(project, { seed: 2 });
  project.file.read((db) => db.pragma(`max_page_count = ${db.pragma('page_count', { simple: true })}`));
  const failure = await finishRun(project, runId).catch((error) => error);
  expect(failure).toBeInstanceOf(UnsavedRunError);
  expect(failure.message).toMatch(/disk is full.*Save As/);
  expect(openProject(project.file.path).results.finishedRun(1).analysis.groups).toHaveLength(2);

  project.saveAs(join(dirname(project.file.path), 'elsewhere.kindred'));
  const steps = [];
  const run = await finishRun(project, runId, (listener) => {
    const channel = startInline(listener);
    return { ...channel, post: (message) => (steps.push(message.input?.step.kind), channel.post(message)) };
  });
  expect(run.analysis).toEqual(failure.outcome.analysis);
  expect(steps.filter(Boolean)).toEqual(['regression']);
  expect(project.datasets.table(1)).toEqual(plantedTable());
});

test('a project in a read-only folder opens, and a change is refused with the remedy', async ({ skip }) => {
  skip(process.platform === 'win32', 'Windows has no read-only mode for folders');
  const path = await savedProject();
  const bytes = readFileSync(path);
  chmodSync(path, 0o666);
  chmodSync(dirname(path), 0o555);
  // Permissions do not bind root.
  const asUser = process.getuid() === 0 ? [65534] : [];
  const [reading, writing] = [await startWriter(path, 0, ...asUser).ended, await startWriter(path, 1, ...asUser).ended];
  chmodSync(dirname(path), 0o700);
  expect([reading.code, reading.stderr]).toEqual([0, '']);
  expect(writing.stderr).toMatch(/read-only\. Save the project in another folder/);
  expect(readFileSync(path).equals(bytes)).toBe(true);
});
