import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { kindred, kindredJson } from '../support/command-line';
import { testFolder } from '../support/folders';

// The built package, by its own name.
const { analyze, InputError, predict, readTable } = createRequire(import.meta.url)('kindred');

const FILE = 'resources/examples/planted.csv';
const settings = { response: 'yield', preset: 'recommended', splits: 4 };
const flags = ['--response', 'yield', '--preset', 'recommended', '--splits', 4];
const table = await readTable(FILE);

test('an analysis is what the command line prints', async () => {
  const shares = [];
  const answers = [];
  const result = await analyze(table, settings, {
    onProgress: (share) => shares.push(share),
    onAnswer: (early) => answers.push(early),
  });
  const times = { createdAt: expect.any(String), seconds: expect.any(Number) };
  expect(result).toEqual({ ...kindredJson('analyze', FILE, ...flags), ...times });
  // Progress starts with the answer, which can come after any of the splits.
  expect(shares).toEqual([0.2, 0.4, 0.6, 0.8, 1].slice(-shares.length));
  expect(answers.every(({ splitCount, groups }) => splitCount < 4 && groups.length === result.groups.length)).toBe(
    true,
  );
});

test('a path, a URL, bytes and columns in memory give one table', async () => {
  const bytes = readFileSync(FILE);
  const columns = Object.fromEntries(
    table.columns.map((column) => [
      column.name,
      column.values ?? Array.from(column.codes, (code) => column.levels[code]),
    ]),
  );
  for (const source of [pathToFileURL(FILE), bytes, new Uint8Array(bytes).buffer, columns]) {
    expect((await readTable(source)).columns).toEqual(table.columns);
  }
});

test('a result that went through JSON predicts what the command line does', async () => {
  const [project, out] = ['trial.kindred', 'out.csv'].map((name) => join(testFolder(), name));
  const saved = kindredJson('analyze', FILE, ...flags, '--project', project);
  expect(kindred('predict', project, 1, FILE, '--out', out).status).toBe(0);
  const rows = parse(readFileSync(out), { columns: true, bom: true });
  const { predicted, scores } = predict(saved, table);
  expect(predicted).toEqual(rows.map((row) => Number(row.predicted)));
  expect(scores[0]).toEqual(rows.map((row) => Number(row.group_1_score)));
});

test('aborting rejects with the signal’s reason, also once a pooled answer exists', async () => {
  await expect(analyze(table, { ...settings, signal: AbortSignal.abort('no') })).rejects.toBe('no');
  const controller = new AbortController();
  const control = { signal: controller.signal, onAnswer: () => controller.abort() };
  await expect(analyze(table, { ...settings, splits: 5000 }, control)).rejects.toMatchObject({ name: 'AbortError' });
});

test.each([
  [() => analyze(table, { response: 'yield', split: 3 }), /no setting named “split”. Did you mean “splits”/],
  [() => analyze(table, { response: 'yield', splits: 0 }), /Splits must be/],
  [() => analyze(table, { response: 'yield', preset: 'best' }), /option preset cannot be used/],
  [() => analyze(table), /Choose a response/],
  [() => analyze({ y: [1, 2] }, { response: 'y' }), /not a table/],
  [() => readTable(FILE, { separator: ';' }), /import option separator cannot be used.*semicolon/],
  [() => readTable({ y: [1, 2], x: [1] }), /same length/],
  [async () => predict({}, table), /no model here/],
])('a mistake is an InputError that names it: %#', async (call, message) => {
  await expect(call()).rejects.toThrow(message);
  await expect(call()).rejects.toBeInstanceOf(InputError);
});

test('a plain module imports it by name, loads neither Electron nor SQLite, and ends by itself', () => {
  const script = `
    import { createRequire } from 'node:module';
    import { analyze, readTable } from 'kindred';
    const { groups } = await analyze(await readTable('${FILE}'), ${JSON.stringify(settings)});
    const loaded = Object.keys(createRequire(import.meta.url).cache).filter((path) => path.includes('node_modules'));
    console.log(JSON.stringify({ groups: groups.length, loaded }));`;
  const printed = execFileSync(process.execPath, ['--input-type=module', '--eval', script], { encoding: 'utf8' });
  expect(JSON.parse(printed)).toEqual({ groups: 3, loaded: [] });
});
