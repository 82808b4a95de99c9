import { readdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { Project } from '@main/project/project';
import { InputError } from '@shared/errors';
import { testFolder } from '../support/folders';
import { openProject, savedProject } from './saved';

function edit(path, sql) {
  const db = new Sqlite(path);
  db.exec(sql);
  db.close();
}

function expectRefusal(path, message) {
  const [bytes, neighbours] = [readFileSync(path), readdirSync(dirname(path))];
  for (const create of [false, true]) {
    expect(() => new Project(path, { create })).toThrow(InputError);
    expect(() => new Project(path, { create })).toThrow(message);
  }
  expect(readFileSync(path).equals(bytes)).toBe(true);
  expect(readdirSync(dirname(path))).toEqual(neighbours);
}

describe('a file is refused and left untouched', () => {
  test('when it is text', () => {
    const path = join(testFolder(), 'table.kindred');
    writeFileSync(path, 'a,b\n1,2\n');
    expectRefusal(path, /not a Kindred project/);
  });

  test.each(['DELETE', 'WAL'])('when it is another program’s database in %s mode', (mode) => {
    const path = join(testFolder(), 'other.kindred');
    edit(path, `PRAGMA journal_mode = ${mode}; CREATE TABLE notes (text); INSERT INTO notes VALUES ('x')`);
    expectRefusal(path, /not a Kindred project/);
  });

  test('when a newer Kindred saved it', async () => {
    const path = await savedProject();
    edit(path, 'PRAGMA user_version = 999');
    expectRefusal(path, /newer Kindred.*Update Kindred/);
  });

  test('when it is cut short', async () => {
    const path = await savedProject();
    truncateSync(path, 60_000);
    expectRefusal(path, /damaged/);
  });

  test('when pages are overwritten', async () => {
    const path = await savedProject();
    writeFileSync(path, readFileSync(path).fill(0x5a, 40_000, 90_000));
    expectRefusal(path, /damaged/);
  });

  test.each([
    'CREATE TRIGGER wipe AFTER UPDATE ON runs BEGIN DELETE FROM results; END',
    'DROP TABLE groupings',
    'DROP TABLE sweeps; CREATE VIEW sweeps AS SELECT 1 AS id',
  ])('when its schema is changed by %s', async (sql) => {
    const path = await savedProject();
    edit(path, sql);
    expectRefusal(path, /damaged/);
  });
});

test('a missing project is not created by opening it', () => {
  const folder = testFolder();
  expect(() => new Project(join(folder, 'absent.kindred'))).toThrow(/no project at/);
  expect(() => new Project(join(folder, 'absent/new.kindred'), { create: true })).toThrow(/folder .* does not exist/);
  expect(readdirSync(folder)).toEqual([]);
});

test.each([
  ['settings that are not JSON', `UPDATE runs SET settings = '{'`, (project) => project.runs.list()],
  [
    'a setting out of range',
    `UPDATE runs SET settings = json_set(settings, '$.splits', 1e9)`,
    (project) => project.runs.list(),
  ],
  [
    'an unknown member',
    `UPDATE results SET analysis = json_set(analysis, '$.groups[0].members[0]', 'ghost')`,
    (project) => project.results.run(1),
  ],
  [
    'a ragged matrix',
    `UPDATE results SET analysis = json_remove(analysis, '$.pairs.weight[0]')`,
    (project) => project.results.run(1),
  ],
  ['a missing result', 'DELETE FROM results', (project) => project.results.run(1)],
  ['a missing grouping', 'DELETE FROM groupings WHERE split = 0', (project) => project.results.split(1, 0)],
  [
    'a packed stage cut short',
    'UPDATE stages SET packed = substr(packed, 1, 40)',
    (project) => project.results.split(1, 0),
  ],
  ['a missing stage', `DELETE FROM stages WHERE part = 'network'`, (project) => project.results.split(1, 0)],
  [
    'a short column',
    `UPDATE columns SET cells = zeroblob(8) WHERE position = 2`,
    (project) => project.datasets.table(1),
  ],
  [
    'altered cells',
    `UPDATE columns SET cells = zeroblob(1600) WHERE position = 2`,
    (project) => project.datasets.table(1),
  ],
  ['a missing column', 'DELETE FROM columns WHERE position = 2', (project) => project.datasets.table(1)],
])('%s in a project is reported as damage', async (_, sql, read) => {
  const path = await savedProject();
  read(openProject(path));
  edit(path, sql);
  expect(() => read(openProject(path))).toThrow(/is damaged/);
});
