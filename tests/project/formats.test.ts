import { chmodSync, copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { Project } from '@main/project/project';
import { MIGRATIONS } from '@main/project/schema';
import { exportRun } from '@main/services/exports';
import { hasAnswer } from '@shared/project';
import { testFolder } from '../support/folders';
import { finishRun, openProject, savedProject } from './saved';

const formatOf = (project) => project.file.read((db) => db.pragma('user_version', { simple: true }));

// Each fixture was saved by the release that introduced its format, and format-N.json is what that release read from
// it. Neither is ever regenerated.
test.each(MIGRATIONS.map((_, index) => index + 1))('a project of format %i opens whole', async (format) => {
  const fixture = `tests/fixtures/projects/format-${format}`;
  const path = join(testFolder(), 'old.kindred');
  copyFileSync(`${fixture}.kindred`, path);
  const saved = JSON.parse(readFileSync(`${fixture}.json`, 'utf8'));
  const project = openProject(path);

  expect(project.datasets.list().map(({ id }) => project.datasets.get(id))).toMatchObject(saved.datasets);
  expect(project.runs.list().map(({ id }) => project.results.run(id))).toMatchObject(saved.runs);
  expect(project.runs.sweeps()).toMatchObject(saved.sweeps);
  for (const { id, rows } of saved.datasets) expect(project.datasets.table(id).rows).toBe(rows);
  for (const run of saved.runs.filter(({ analysis }) => analysis)) {
    expect(project.datasets.tableOf(run).rows).toBe(run.analysis.rowsTotal);
  }
  for (const { id, split, detail } of saved.splits ?? [])
    expect(project.results.split(id, split)).toMatchObject(detail);
  // A pooled run labels signals, and not predictors.
  for (const { id, analysis } of saved.runs.filter(({ analysis }) => analysis && !analysis.search)) {
    for (let split = 0; split < analysis.splitCount; split++) {
      const { network, grouping } = project.results.split(id, split);
      const labels = analysis.pairs.names.map((name) => grouping.labels[network.names.indexOf(name)] ?? null);
      expect(labels).toEqual(analysis.splitLabels.map((row) => row[split]));
    }
  }

  const { id } = saved.runs.find(({ status }) => status === 'interrupted');
  project.runs.requeue(id);
  expect((await finishRun(project, id)).status).toBe('done');
});

test.each(MIGRATIONS.map((_, index) => index + 1))('every answer of format %i can be exported', async (format) => {
  const folder = testFolder();
  copyFileSync(`tests/fixtures/projects/format-${format}.kindred`, join(folder, 'old.kindred'));
  const project = openProject(join(folder, 'old.kindred'));
  for (const { id, name, settings, groupSizes } of project.runs.list().filter(hasAnswer)) {
    const exported = (kind) =>
      exportRun(project, id, kind, join(folder, kind)).then(() => readFileSync(join(folder, kind), 'utf8'));
    const { splits, splitCount } = JSON.parse(await exported('json'));
    expect(splits).toHaveLength(splitCount);
    expect(await exported('html')).toContain(name);
    if (settings.weight !== 'interaction')
      expect(await exported('scores')).toContain(`group_${groupSizes.length}_score`);
  }
});

test('a read-only project of format 1 opens whole, is left as it is, and can be saved elsewhere', () => {
  const path = join(testFolder(), 'old.kindred');
  copyFileSync('tests/fixtures/projects/format-1.kindred', path);
  chmodSync(path, 0o444);
  const { runs } = JSON.parse(readFileSync('tests/fixtures/projects/format-1.json', 'utf8'));
  const project = openProject(path);
  expect(project.file).toMatchObject({ path, readOnly: true });
  expect(project.runs.list().map(({ id }) => project.results.run(id))).toMatchObject(runs);
  expect(() => project.datasets.rename(1, 'other')).toThrow(/old\.kindred.*read-only/);
  expect(readdirSync(dirname(path))).toEqual(['old.kindred']);

  project.saveAs(join(dirname(path), 'new.kindred'));
  project.datasets.rename(1, 'other');
  expect(formatOf(project)).toBe(MIGRATIONS.length);
  expect(readFileSync(path).equals(readFileSync('tests/fixtures/projects/format-1.kindred'))).toBe(true);
});

test('every split of format 1 reads as the JSON that was saved', () => {
  const path = join(testFolder(), 'old.kindred');
  copyFileSync('tests/fixtures/projects/format-1.kindred', path);
  const old = new Sqlite(path);
  const stage = (key, part) =>
    `(SELECT value FROM stages WHERE key = ${key} AND part = '${part}' AND split = groupings.split) AS ${part}`;
  const splits = old
    .prepare(
      `SELECT id, split, value AS grouping, ${stage('select_key', 'selection')}, ${stage('select_key', 'path')},
         ${stage('network_key', 'network')} FROM groupings JOIN runs ON id = run_id WHERE deleted_at IS NULL`,
    )
    .all();
  old.close();
  const project = openProject(path);
  expect(splits.length).toBeGreaterThan(0);
  for (const { id, split, ...texts } of splits) {
    const saved = Object.entries(texts).map(([part, text]) => [part, JSON.parse(text)]);
    expect(project.results.split(id, split)).toEqual(Object.fromEntries(saved));
  }
});

test('a migration keeps a backup that the older Kindred can open', async () => {
  const path = await savedProject();
  const migrated = openProject(path, { migrations: [...MIGRATIONS, `UPDATE runs SET name = 'migrated'`] });
  expect(formatOf(migrated)).toBe(MIGRATIONS.length + 1);
  expect(migrated.results.finishedRun(1).name).toBe('migrated');

  const backup = openProject(join(dirname(path), `test.format-${MIGRATIONS.length}.backup.kindred`));
  expect(backup.results.finishedRun(1)).toEqual({ ...migrated.results.finishedRun(1), name: 'run' });
});

test('a migration that is only a comment makes an older Kindred ask to be updated', async () => {
  const path = await savedProject();
  new Project(path, { migrations: [...MIGRATIONS, '-- A new weight.'] }).close();
  expect(() => new Project(path)).toThrow(/saved by a newer Kindred/);
});

test('a migration that fails half way changes nothing', async () => {
  const path = await savedProject();
  const migrations = [...MIGRATIONS, `UPDATE runs SET name = 'migrated'`, 'DROP TABLE absent'];
  expect(() => new Project(path, { migrations })).toThrow(/no such table/);
  const project = openProject(path);
  expect([formatOf(project), project.runs.summary(1).name]).toEqual([MIGRATIONS.length, 'run']);
  expect(readdirSync(dirname(path))).toHaveLength(2);
});
