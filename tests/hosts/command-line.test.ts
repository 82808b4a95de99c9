import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { KINDRED, kindred, kindredJson } from '../support/command-line';
import { testFolder } from '../support/folders';
import { membersOf, PLANTED_GROUPS, plantedColumns, writeCsv, writeTable } from '../support/small-table';

const QUICK = ['--response', 'y', '--splits', 8];
const answerOf = ({ groups, predictors, ungrouped, notes }) => ({ groups, predictors, ungrouped, notes });

describe('analyze', () => {
  test('finds the planted groups, with the promised fields, identically on any number of workers', () => {
    const file = writeCsv(testFolder());
    // Enough draws that the job is not kept on one thread.
    const large = ['--covariance', 'bootstrap', '--bootstrap', 12_000];
    const [one, three] = [1, 3].map((workers) =>
      kindredJson('analyze', file, ...QUICK, ...large, '--workers', workers),
    );
    expect(membersOf(one)).toEqual(PLANTED_GROUPS);
    expect(one).toMatchObject({ rowsUsed: 200, ungrouped: [], settings: { response: 'y', seed: 1, splits: 8 } });
    const number = expect.any(Number);
    expect(one.predictors[0]).toMatchObject({
      name: expect.any(String),
      selectedShare: 1,
      estimate: number,
      standardError: number,
      metric: number,
    });
    expect(answerOf(three)).toEqual(answerOf(one));
  });

  test('says that pure noise has no stable predictors, and succeeds', () => {
    const { status, stdout } = kindred('analyze', writeCsv(testFolder(), plantedColumns({ signal: 0 })), ...QUICK);
    expect(status).toBe(0);
    expect(stdout).toMatch(/no stable predictors/i);
  });

  test('ends by pointing to the preset, unless a way of answering was chosen', () => {
    const file = writeCsv(testFolder());
    expect(kindred('analyze', file, ...QUICK).stderr).toMatch(/--preset recommended\.\n$/);
    expect(kindred('analyze', file, ...QUICK, '--aggregate', 'vote').stderr).not.toContain('--preset');
  });

  test('prints a name’s control characters as text', () => {
    const columns = plantedColumns();
    columns[1].name = 'up\x1b[2J';
    const { stdout } = kindred('analyze', writeCsv(testFolder(), columns), ...QUICK);
    expect(stdout).toMatch(/up.*\[2J/);
    expect(stdout).not.toContain('\x1b');
  });

  test.each([
    [[], /--response NAME/],
    [['--response', 'yy'], /“yy”/],
    [[...QUICK, '--tau', 'abc'], /--tau.*from 0 up/],
    [[...QUICK, '--seed', ''], /--seed.*whole number/],
    [[...QUICK, '--splits', 1e9], /--splits.*10,000/],
    [[...QUICK, '--penalty', 'ridge'], /scad, mcp, lasso/],
    [[...QUICK, '--weight', 'coefficient', '--combine', 'f1'], /f1 needs.*--combine f2/],
    [[...QUICK, '--name', ' '], /--name.*1 to 200 characters/],
    [[...QUICK, '--update', 1], /no project at/],
    [[...QUICK, '--colour'], /unknown option/],
  ])('with %j ends with code 2, a message and no project', (flags, message) => {
    const folder = testFolder();
    const project = join(folder, 'p.kindred');
    const { status, stdout, stderr } = kindred('analyze', writeCsv(folder), ...flags, '--project', project, '--json');
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(message);
    expect(existsSync(project)).toBe(false);
  });
});

test('inspect reports each column, under the given reading options', () => {
  const file = join(testFolder(), 'small.csv');
  writeFileSync(file, 'size;kind\n1,5;a\n9999;b\n2,5;a\n');
  expect(kindredJson('inspect', file, '--missing-codes', '9999')).toMatchObject({
    rows: 3,
    columns: [
      { name: 'size', kind: 'numeric', missing: 1, mean: 2 },
      { name: 'kind', kind: 'categorical', missing: 0, mean: null },
    ],
  });
});

test('a project gathers runs, and shows, compares, repeats and exports them without the source file', () => {
  const folder = testFolder();
  const [file, project] = [writeCsv(folder), join(folder, 'p.kindred')];
  const first = kindredJson('analyze', file, ...QUICK, '--project', project);
  rmSync(file);
  kindredJson('analyze', project, ...QUICK, '--tau', 5, '--name', 'loose', '--project', project);

  expect(kindredJson('runs', project)).toMatchObject([
    { id: 1, status: 'done', datasetId: 1, settings: { tau: 0 } },
    { id: 2, status: 'done', datasetId: 1, name: 'loose' },
  ]);
  expect(kindredJson('show', project, 1)).toEqual(first);
  const comparison = kindredJson('compare', project, 1, 'loose');
  expect(comparison).toMatchObject({
    differingSettings: { tau: [0, 5] },
    agreement: [
      [1, 0],
      [0, 1],
    ],
  });
  expect(comparison.moved).toHaveLength(3);
  expect(kindred('compare', project, 1, 2).stdout).toMatch(/Tolerance τ +0 +5/);
  expect(kindred('models', project, 1).stdout).toMatch(/Group 2 is represented by down/);

  kindredJson('export', project, 1, '--format', 'csv', '--out', join(folder, 'out.csv'));
  expect(readFileSync(join(folder, 'out.csv'), 'utf8')).toContain('down3');
  expect(kindred('export', project, 1, '--format', 'csv', '--out', project)).toMatchObject({ status: 2 });
  expect(kindred('show', project, 7)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/no run “7”.*2 \(loose\)/),
  });
});

test('the preset is saved as its settings, and predict applies that run to another table', () => {
  const folder = testFolder();
  const [project, fresh, out] = ['p.kindred', 'fresh.csv', 'out.csv'].map((name) => join(folder, name));
  const [y, x] = plantedColumns({ signal: 3 });
  const cells = (row) => [x.values[row] + y.values[row] / 5 > 0 ? 'yes' : 'no', x.values[row], row % 7];
  const file = writeTable(folder, ['y', 'x', 'day'], 200, (row, column) => cells(row)[column]);
  const flags = ['--preset', 'recommended', '--missing-codes=-99', '--project', project];
  const { settings, model } = kindredJson('analyze', file, ...QUICK, ...flags);
  expect(settings).toMatchObject({ family: 'binomial', aggregate: 'pooled', grouping: 'joint', minLevel: 10 });

  writeFileSync(fresh, 'who,x\nAnn,0.25\nBo,-99\nCy,\n');
  const { notes, ...outcome } = kindredJson('predict', project, 1, fresh, '--out', out);
  expect(outcome).toEqual({ path: out, rows: 3, predicted: 1, columns: ['predicted', 'group_1_score'] });
  expect(notes.map(({ message }) => message).join(' ')).toMatch(/x is missing in 2 rows.*-99/);
  const rows = readFileSync(out, 'utf8').split('\r\n');
  expect([rows[0], rows[2]]).toEqual(['who,x,predicted,group_1_score', 'Bo,,,']);
  const probability = 1 / (1 + Math.exp(-model.intercept - 0.25 * model.terms[0].coefficient));
  expect(Number(rows[1].split(',')[2])).toBeCloseTo(probability, 12);

  for (const taken of [fresh, file]) {
    expect(kindred('predict', project, 1, fresh, '--out', taken)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('will not replace'),
    });
  }
  writeFileSync(fresh, 'who,z\nAnn,0.25\nBo,1\n');
  expect(kindred('predict', project, 1, fresh, '--out', out).stderr).toMatch(/lacks 1 column.*“x”/);
});

test('a newer file becomes a dataset with a name of its own, or with --update takes the place of the old one', () => {
  const folder = testFolder();
  // A project need not end in .kindred.
  const project = join(folder, 'study');
  const analyze = (file, ...flags) => kindredJson('analyze', file, ...QUICK, ...flags);
  const save = (rows, ...flags) => analyze(writeCsv(folder, plantedColumns({ rows })), '--project', project, ...flags);
  const first = save(200);
  expect(save(120, '--update', 'planted')).toMatchObject({ datasetId: 1, rowsUsed: 120 });
  expect(analyze(project).rowsUsed).toBe(120);
  expect(answerOf(analyze(project, '--dataset', 2))).toEqual(answerOf(first));
  save(100);
  expect(kindred('runs', project).stdout).toContain('3 (planted (2))');
});

test('simulate gives the same rows on any number of workers', () => {
  const [one, two] = [1, 2].map((workers) =>
    kindredJson('simulate', 'group-count', '--replicates', 40, '--workers', workers),
  );
  expect(one.rows[0]).toMatchObject({ label: expect.any(String), standardError: expect.any(Number), published: 0.965 });
  expect(one.rows[0].measured).toBeGreaterThan(0.8);
  expect(two).toEqual(one);
});

test('a mistyped command is a usage error, and help is not', () => {
  expect(kindred('analyse', 'table.csv')).toMatchObject({ status: 2, stderr: expect.stringContaining('analyze') });
  expect(kindred('analyze', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--screen-correlation'),
  });
});

const hasPython = process.platform !== 'win32' && !spawnSync('python3', ['--version']).error;

test.skipIf(!hasPython)('the manual’s Python example runs as printed (needs python3 and sh)', () => {
  const folder = testFolder();
  const columns = plantedColumns();
  columns[0].name = 'yield';
  writeCsv(folder, columns);
  writeFileSync(join(folder, 'kindred'), `#!/bin/sh\nexec "${process.execPath}" "${KINDRED}" "$@"\n`, { mode: 0o755 });
  const [, example] = /```python\n(.*?)```/s.exec(readFileSync('docs/command-line.md', 'utf8'));
  const env = {
    ...process.env,
    PATH: folder + delimiter + process.env.PATH,
    KINDRED_OUT: resolve(process.env.KINDRED_OUT ?? 'out'),
  };
  const printed = String(execFileSync('python3', ['-c', example], { cwd: folder, env, stdio: 'pipe' }));
  expect(JSON.parse(printed.replaceAll("'", '"')).map((members) => members.sort())).toEqual(PLANTED_GROUPS);
});

test('predict gives a blank for a text outside the run’s scale, and no advice that it could not take', () => {
  const folder = testFolder();
  const [table, fresh, project, out] = ['a.csv', 'b.csv', 'p.kindred', 'out.csv'].map((name) => join(folder, name));
  const scale = ['low', 'mid', 'high'];
  const rows = Array.from({ length: 30 }, (_, i) => `${2 * (i % 3) + i + Math.sin(i) / 100},${scale[i % 3]},${i} kg`);
  writeFileSync(table, ['y,grade,mass', ...rows].join('\n'));
  const words = ['--response=y', '--estimator=direct', '--level-order=grade=low,mid,high', '--as-numeric=mass'];
  kindredJson('analyze', table, ...words, '--where=row() > 2', '--project', project);
  writeFileSync(fresh, 'grade,mass\nhigh,10 kg\ntop,5 kg\nlow,3 kg\n');
  const { notes } = kindredJson('predict', project, 1, fresh, '--out', out);
  const predicted = readFileSync(out, 'utf8')
    .split(/\r?\n/)
    .slice(1, 4)
    .map((line) => line.split(',')[2]);
  expect(predicted.map((cell) => cell && Math.round(Number(cell)))).toEqual([14, '', 3]);
  expect(notes.find(({ code }) => code === 'unseen-levels').message).toContain('grade is “top” in 1 row');
  expect(notes.map(({ code }) => code)).not.toContain('numbers-with-units');
});
