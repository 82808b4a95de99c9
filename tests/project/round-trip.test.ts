import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Project } from '@main/project/project';
import { ENGINE_VERSION } from '@shared/version';
import { plantedTable } from '../support/small-table';
import { datasetOf, finishRun, newProject, openProject, queueRun, savedProject } from './saved';

const text = fc.oneof(
  fc.string({ unit: 'grapheme', minLength: 1 }),
  fc.constantFrom('__proto__', "'); DROP TABLE runs;--", 'a\0b'),
);

const tables = fc.nat(12).chain((rows) => {
  const length = { minLength: rows, maxLength: rows };
  const number = fc.oneof(fc.constant(NaN), fc.double({ noNaN: true, noDefaultInfinity: true }));
  const numeric = fc.record({
    name: text,
    kind: fc.constant('numeric'),
    values: fc.array(number, length).map((cells) => Float64Array.from(cells)),
  });
  const textual = fc.uniqueArray(text, { maxLength: 4 }).chain((levels) =>
    fc.record({
      name: text,
      kind: fc.constantFrom('categorical', 'identifier', 'date'),
      levels: fc.constant(levels),
      codes: fc.int32Array({ ...length, min: -1, max: levels.length - 1 }),
      numbers: fc.constantFrom(
        undefined,
        levels.map((_, code) => (code === 1 ? null : code / 3)),
      ),
    }),
  );
  const columns = fc.uniqueArray(fc.oneof(numeric, textual), { minLength: 1, selector: ({ name }) => name });
  return columns.map((all) => ({ rows, columns: all.map((column) => ({ ...column })) }));
});

test('any table comes back from the project file as it went in', async () => {
  const writer = newProject();
  const reader = openProject(writer.file.path);
  await fc.assert(
    fc.property(tables, (table) => {
      const id = writer.datasets.add(datasetOf(table));
      expect(reader.datasets.table(id)).toEqual(table);
      expect(reader.datasets.get(id).columns.map(({ name }) => name)).toEqual(table.columns.map(({ name }) => name));
    }),
    { numRuns: 60 },
  );
});

test('a table of 536 rows and 17,814 columns is saved whole', () => {
  const cells = Float64Array.from({ length: 536 * 17_814 }, (_, index) => index / 7);
  const columns = Array.from({ length: 17_814 }, (_, j) => ({
    name: `g${j}`,
    kind: 'numeric',
    values: cells.subarray(j * 536, (j + 1) * 536),
  }));
  const writer = newProject();
  const id = writer.datasets.add(datasetOf({ rows: 536, columns }));
  const saved = openProject(writer.file.path).datasets.table(id).columns;
  expect(saved).toHaveLength(17_814);
  expect(saved.every(({ values }, j) => values.every((value, row) => value === cells[j * 536 + row]))).toBe(true);
});

test('a run reopens with its result and every split, and opening changes no byte', async () => {
  const project = newProject();
  const run = await finishRun(project, queueRun(project));
  const splits = [0, 1, 2, 3].map((split) => project.results.split(run.id, split));
  project.close();
  const bytes = readFileSync(project.file.path);

  const reopened = new Project(project.file.path);
  expect(reopened.results.finishedRun(run.id)).toEqual(run);
  expect([0, 1, 2, 3].map((split) => reopened.results.split(run.id, split))).toEqual(splits);
  expect(splits[0].path.lambda).toHaveLength(100);
  reopened.close();
  expect(readFileSync(project.file.path).equals(bytes)).toBe(true);
  expect(readdirSync(dirname(project.file.path))).toEqual(['test.kindred']);
});

test('a finished run cannot be finished again, queued again or marked as failed', async () => {
  const project = newProject();
  const run = await finishRun(project, queueRun(project));
  project.results.finish(run.id, { analysis: { ...run.analysis, rowsUsed: 1 }, groupings: [], seconds: 99 });
  project.runs.markStopped(run.id, 'failed', 'late');
  expect(() => project.runs.requeue(run.id)).toThrow(/already done/);
  expect(project.results.finishedRun(run.id)).toEqual(run);
});

test('a run that an older engine left unfinished records the engine that finishes it', async () => {
  const project = newProject();
  const runId = queueRun(project);
  project.runs.markStopped(runId, 'cancelled', null);
  project.file.write((db) => db.exec(`UPDATE runs SET engine_version = '0'`));
  project.runs.requeue(runId);
  expect((await finishRun(project, runId)).engineVersion).toBe(ENGINE_VERSION);
});

test('a deletion can be undone until the project closes, and then frees the space', async () => {
  const path = await savedProject();
  const project = openProject(path);
  project.trash.delete('datasets', [1]);
  expect(project.runs.list()).toEqual([]);
  project.trash.restore('datasets', [1]);
  expect(project.results.finishedRun(1).analysis.groups).toHaveLength(2);

  project.trash.delete('datasets', [1]);
  project.close();
  expect(statSync(path).size).toBe(statSync(newProject().file.path).size);
  expect(readFileSync(path).includes('noise1')).toBe(false);
});

test('deleting a run keeps the stages that another run shares', async () => {
  const project = newProject();
  await finishRun(project, queueRun(project));
  const kept = await finishRun(project, queueRun(project, { tau: 0.01 }));
  project.trash.delete('runs', [1]);
  project.close();
  expect(openProject(project.file.path).results.split(kept.id, 3).network.names).toContain('up1');
});

test('Save As goes on in the copy, with a run that was under way', async () => {
  const project = newProject();
  const former = project.file.path;
  const runId = queueRun(project);
  project.saveAs(join(dirname(former), 'copy.kindred'));
  await finishRun(project, runId);
  expect(openProject(former).runs.summary(runId).status).toBe('interrupted');
  const copy = openProject(project.file.path);
  expect(copy.runs.summary(runId).status).toBe('done');
  expect(copy.datasets.table(1)).toEqual(plantedTable());
});

test('what a crash left deleted goes at a later close, once nobody can undo it', async () => {
  const path = await savedProject();
  const countAfterClose = (deletedAt) => {
    const project = new Project(path);
    project.file.write((db) => db.prepare('UPDATE runs SET deleted_at = ?').run(deletedAt.toISOString()));
    project.close();
    return openProject(path).file.read((db) => db.prepare('SELECT count(*) FROM runs').pluck().get());
  };
  expect([countAfterClose(new Date()), countAfterClose(new Date(0))]).toEqual([1, 0]);
});

test('a result that could not be read back is not saved', async () => {
  const project = newProject();
  const { analysis } = await finishRun(project, queueRun(project));
  const runId = queueRun(project);
  analysis.predictors[0].estimate = NaN;
  expect(() => project.results.finish(runId, { analysis, groupings: [], seconds: 0 })).toThrow(/not a number/);
  expect(project.runs.summary(runId).status).toBe('queued');
});
