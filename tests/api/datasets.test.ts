import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { plantedColumns, writeCsv, writeTable } from '../support/small-table';
import { settings, start } from './session';

test('importing or undoing a deletion gives no two datasets one name, though the user may', async () => {
  const { call, importTable, project } = start();
  const names = async () => (await project()).datasets.map(({ name }) => name);
  const [first, second] = [await importTable(), await importTable()];
  expect(await names()).toEqual(['Trial', 'Trial (2)']);
  await call('dataset.rename', { datasetId: second, name: 'Trial' });
  expect(await names()).toEqual(['Trial', 'Trial']);
  await call('dataset.delete', { datasetId: first });
  await call('dataset.restore', { datasetId: first });
  expect(await names()).toEqual(['Trial (2)', 'Trial']);
});

describe('a dataset that is updated from a newer file', () => {
  async function updated() {
    const session = start();
    const { call, folder, idle } = session;
    const datasetId = await session.importTable();
    await call('setup.save', { datasetId, settings: { ...settings, tau: 0.25, where: ['row() != 3'] } });
    await call('run.start', { datasetId, settings });
    await idle();
    const before = await call('run.get', { runId: 1 });
    const columns = plantedColumns({ rows: 120 });
    columns.at(-1).name = 'fresh';
    const update = (path) => call('dataset.update', { datasetId, path, options: {} });
    const storedTables = () =>
      session.backend.services.desk
        .require()
        .file.read((db) => db.prepare('SELECT count(DISTINCT dataset_id) FROM columns').pluck().get());
    return { ...session, datasetId, before, update, storedTables, outcome: await update(writeCsv(folder, columns)) };
  }

  test('keeps its set-up and its runs, and says what has changed', async () => {
    const { call, idle, project, datasetId, before, outcome } = await updated();
    expect(outcome.changed).toBe(true);
    expect(outcome.notes.map(({ message }) => message).join(' ')).toMatch(
      /120 rows.*200 rows.*lacks noise2.*adds fresh.*row\(\) != 3/,
    );
    expect((await project()).datasets).toMatchObject([{ id: datasetId, name: 'Trial', rows: 120 }]);
    expect((await call('dataset.get', { datasetId })).setup.tau).toBe(0.25);
    expect(await call('run.get', { runId: 1 })).toEqual(before);

    const { runId } = await call('run.start', { datasetId, settings });
    await idle();
    expect((await call('run.get', { runId })).analysis.rowsUsed).toBe(120);
    expect(await call('run.command', { runId })).toContain('planted.csv');
  });

  test('gives an earlier run the data that it used', async () => {
    const { call, project } = await updated();
    const { path } = await call('run.export', { runId: 1, format: 'scores' });
    const lines = readFileSync(path, 'utf8').trim().split('\n');
    expect([lines.length, lines[0]]).toEqual([201, expect.stringContaining('noise2')]);
    expect(await call('run.diagnostics', { runId: 1 })).toMatchObject({ rowsUsed: 200 });
    const command = await call('run.command', { runId: 1 });
    expect(command).toContain((await project()).path);
    expect(command).toContain('--dataset 2');
  });

  test('keeps former data only while a run needs them', async () => {
    const { call, project, update, storedTables, folder } = await updated();
    await update(writeCsv(folder, plantedColumns({ rows: 60 })));
    expect(storedTables()).toBe(2);
    await update(writeCsv(folder));
    expect(storedTables()).toBe(1);
    expect(await update(writeCsv(folder))).toMatchObject({ changed: false, notes: [{ code: 'dataset-unchanged' }] });

    await update(writeCsv(folder, plantedColumns({ rows: 60 })));
    const { path } = await project();
    await call('run.delete', { runIds: [1] });
    await call('project.close');
    await call('project.open', { path });
    expect(storedTables()).toBe(1);
  });

  test('stays as it was if the file cannot be read', async () => {
    const { update, project, folder } = await updated();
    await expect(update(join(folder, 'absent.csv'))).rejects.toThrow(/absent/);
    expect((await project()).datasets).toMatchObject([{ rows: 120 }]);
  });
});

test('the grid and the editor see computed columns and filters', async () => {
  const { call, importTable, folder } = start();
  writeFileSync(join(folder, 'small.csv'), 'y,kind\n10,b\n2,a\n,b\n2,b\n');
  const view = { datasetId: await importTable(join(folder, 'small.csv')), compute: ['half = y / 2'] };
  const rows = { firstRow: 1, rowCount: 9 };
  expect((await call('dataset.columns', view)).map(({ name }) => name)).toEqual(['y', 'kind', 'half']);
  expect(await call('dataset.cells', { ...view, ...rows, columns: [2] })).toEqual([[1], [null], [1]]);
  expect(await call('dataset.kept', { ...view, ...rows, where: ['kind == "b"'] })).toEqual([false, true, true]);
  expect(await call('dataset.kept', { ...view, ...rows })).toEqual([true, true, true]);
  expect(await call('dataset.levels', { ...view, column: 'y' })).toEqual({
    levels: [
      { value: 2, rows: 2 },
      { value: 10, rows: 1 },
    ],
    distinct: 2,
    missing: 1,
    min: 2,
    whole: true,
  });
  const profile = { ...view, where: ['y < 10'], columns: [2], response: 'y' };
  expect(await call('dataset.profiles', profile)).toMatchObject([{ max: 1 }]);
  const preview = (text) => call('setup.preview', { ...view, kind: 'where', text });
  expect(await preview('half > 1')).toMatchObject({ mistake: null, kept: 1, missing: 1 });
  expect((await preview('hlaf > 1')).mistake.span).toEqual({ from: 0, to: 4 });
});

test('the recommended settings, and each run of a sweep over responses, take the family that suits', async () => {
  const { call, importTable, folder, project } = start();
  const [y, x] = plantedColumns();
  const cells = (row) => [y.values[row], y.values[row] > 0 ? 'high' : 'low', x.values[row]];
  const datasetId = await importTable(writeTable(folder, ['y', 'side', 'x'], 200, (row, at) => cells(row)[at]));
  const recommend = (given) => call('setup.recommend', { datasetId, settings: given });
  expect(await recommend({ response: 'y' })).toMatchObject({ family: 'gaussian', aggregate: 'pooled', minLevel: 10 });
  expect((await recommend({ response: 'side', family: 'gaussian' })).family).toBe('gaussian');

  const base = await recommend({ response: 'side', splits: 1 });
  await call('run.sweep', { datasetId, settings: base, axes: [{ setting: 'response', values: ['side', 'y'] }] });
  expect((await project()).runs.map((run) => run.settings)).toMatchObject([
    { response: 'side', family: 'binomial', exclude: ['y'] },
    { response: 'y', family: 'gaussian', exclude: ['side'] },
  ]);
});
