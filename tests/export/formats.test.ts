import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { csvText } from '@main/export/csv';
import { writeExport } from '@main/export/export';
import { FILE_FORMATS } from '@shared/export-formats';
import { resultSentences } from '@shared/wording/answer';
import { standardized } from '../support/simulated';
import { descendants, readCsv, readHtml, readWorkbook, readXml, textOf } from './readers';
import { simulatedTable, sourceOf, standInsTable } from './sources';

const folder = mkdtempSync(join(tmpdir(), 'kindred-export-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function exported(format, from) {
  await writeExport(format, from, join(folder, format));
  return readFileSync(join(folder, format));
}

const MARKUP = '</title></style><script>"\'';
const NAMES = ['=1+1', '<b>', 'a&b', 'größe', 'a\u0001b', 'two\r\nlines, "q"', '__proto__', '_x0041_'];
const table = simulatedTable([MARKUP, ...NAMES, 'noise'], [1, 1, 1, 1, -1, -1, -1, -1]);
const source = sourceOf(table, {}, { name: MARKUP, followUp: true });
source.run.annotation = MARKUP.repeat(2000);
const { analysis, settings } = source.run;
const { predictors } = analysis;

const guarded = (name: string) => (name === '=1+1' ? "'=1+1" : name);
const pictured = (name: string) => name.replace('\u0001', '␁');

test('the run under test holds every awkward name in a group', () => {
  const groups = analysis.groups.map(({ members }) => new Set(members));
  expect(groups).toEqual([new Set(NAMES.slice(0, 4)), new Set(NAMES.slice(4))]);
});

describe('CSV', () => {
  test('holds each predictor to the last digit, with formulas disarmed', async () => {
    const bytes = await exported('csv', source);
    const [header, ...rows] = readCsv(bytes);
    const column = (name: string) => rows.map((row) => row[header.indexOf(name)]);
    expect(column('name')).toEqual(predictors.map(({ name }) => guarded(name)));
    expect(column('estimate').map(Number)).toEqual(predictors.map(({ estimate }) => estimate));
    expect(column('group')).toEqual(predictors.map(({ group }) => String(group ?? '')));
    expect(bytes.toString()[0]).toBe('\uFEFF');
  });

  test('any text reads back, at most behind an apostrophe, and never opens a formula', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'a =+-@",;\t\r\n\'ö') });
    await fc.assert(
      fc.property(text, (cell) => {
        const [[read, number]] = readCsv(csvText([[cell, -1.5]]));
        expect([cell, `'${cell}`]).toContain(read);
        expect(read).not.toMatch(/^\s*[=+\-@]/);
        expect(number).toBe('-1.5');
      }),
    );
    expect(csvText([['a', '-1', null, true]])).toBe('a,-1,,TRUE\r\n');
  });
});

test('the workbook holds names as text cells, exactly, and numbers as numbers', async () => {
  const sheets = readWorkbook(await exported('xlsx', source));
  expect([...sheets.keys()].join()).toBe(
    'Summary,Groups,Predictors,Edge weights,Agreement,Groups by split,Regression,Models,Baselines,Notes,Settings',
  );
  expect(
    sheets
      .get('Predictors')!
      .slice(1)
      .map((row) => [row[0], row[1], row[2], row[5]]),
  ).toEqual(predictors.map(({ name, group, stable, estimate }) => [name, group, stable, estimate]));
  expect(sheets.get('Agreement')![2]).toEqual([analysis.pairs.names[1], ...analysis.pairs.agreement[1]]);
  expect(sheets.get('Groups by split')).toHaveLength(11);
  expect(sheets.get('Groups by split')![10].slice(0, 2)).toEqual([10, analysis.splitLabels[0][9]]);
  const annotation = sheets.get('Summary')!.find(([label]) => label === 'Annotation')!;
  expect(annotation.slice(1).join('')).toBe(source.run.annotation);
});

test('GraphML is well formed, and holds the vertices, groups and weights', async () => {
  const graph = readXml(String(await exported('graphml', source)));
  const data = (element) => Object.fromEntries(descendants(element, 'data').map((d) => [d.attributes.key, textOf(d)]));
  const nodes = descendants(graph, 'node');
  expect(nodes.slice(0, 8).map(data)).toMatchObject(
    predictors.slice(0, 8).map(({ name, group }) => ({ name: pictured(name), group: String(group) })),
  );
  const index = (id: string) => nodes.findIndex(({ attributes }) => attributes.id === id);
  const edges = descendants(graph, 'edge');
  expect(edges).toHaveLength((nodes.length * (nodes.length - 1)) / 2);
  for (const edge of edges) {
    const { source: from, target: to } = edge.attributes;
    expect(Number(data(edge).weight)).toBe(analysis.pairs.weight[index(from)][index(to)]);
    expect(Number(data(edge).agreement)).toBe(analysis.pairs.agreement[index(from)][index(to)]);
  }
  expect(descendants(graph, 'key').map(({ attributes }) => attributes.id)).toEqual(
    expect.arrayContaining(Object.keys(data(graph))),
  );
});

test('the JSON holds the whole analysis and every split', async () => {
  const json = JSON.parse(String(await exported('json', source)));
  expect(json).toMatchObject({ ...analysis, responseLevels: null });
  expect(json).toMatchObject({ settings, name: MARKUP, models: source.run.models, engineVersion: '1', seconds: 0.5 });
  expect(json.splits).toHaveLength(10);
  expect(json.splits[9]).toEqual(source.split(9));
});

test('the JSON’s notes end with those of the import, as the command line’s do', async () => {
  const guess = { code: 'decimal-comma', level: 'info', message: 'A guess.' };
  const json = await exported('json', { ...source, dataset: { ...source.dataset, notes: [guess] } });
  expect(JSON.parse(String(json)).notes).toEqual([...analysis.notes, guess]);
});

test('the report keeps names as text, and needs nothing outside itself', async () => {
  const page = readHtml(String(await exported('html', source)));
  const texts = (tag: string) => descendants(page, tag).map(textOf);
  expect(texts('h1')).toEqual([`Predictors of ${MARKUP}`]);
  expect(texts('h2').join()).toMatch(
    /^Groups,.*Associations,Predictors,The regression,Stability,Reduced models,Baselines,Methods,/,
  );
  expect(texts('p')).toContain(pictured(resultSentences(analysis, settings).join(' ')));
  expect(texts('bdi')).toEqual(expect.arrayContaining(NAMES.map(pictured)));
  expect(texts('text')).toEqual(expect.arrayContaining(NAMES.slice(0, 4)));
  expect(texts('svg')).toHaveLength(11);
  expect(texts('script')).toEqual([]);
  expect(descendants(page).filter(({ attributes }) => 'src' in attributes || 'href' in attributes)).toEqual([]);
  expect(
    texts('style')
      .join()
      .match(/url\(.{0,9}/g),
  ).toEqual(['url(data:font']);
  expect(textOf(page)).not.toContain('/private/folder');
});

describe('a pooled run that was stopped before its splits', () => {
  const given = { aggregate: 'pooled', grouping: 'joint', covariates: ['age'], compute: ['z = x9 * 2'] } as const;
  const pooled = sourceOf(standInsTable(), given, { splitsDone: 0 });
  const lead = pooled.run.analysis.predictors.find(({ stable, standIns }) => stable && standIns!.length > 0)!;

  test('has its findings in the CSV, after the released columns, and no share of the splits', async () => {
    const [header, ...rows] = readCsv(await exported('csv', pooled));
    expect(header.slice(0, 11).join()).toBe(
      'name,group,stable,selectedShare,groupedShare,estimate,standardError,lower,upper,strength,metric',
    );
    const row = rows.find(([name]) => name === lead.name)!;
    expect(Object.fromEntries(header.map((field, at) => [field, row[at]]))).toMatchObject({
      standing: 'finding',
      selectedShare: '',
      probability: String(lead.probability),
      standIns: lead.standIns!.join(', '),
      effect: String(lead.coefficient),
      plainCorrelation: String(lead.plainCorrelation),
    });
  });

  test('has its covariate in the workbook’s regression, and its stand-ins in the network', async () => {
    const regression = readWorkbook(await exported('xlsx', pooled)).get('Regression')!;
    expect(regression[2]).toEqual(['age', 'covariate', pooled.run.analysis.model!.terms[0].coefficient]);
    expect(String(await exported('graphml', pooled))).toContain(`"standIns">${lead.standIns!.join(', ')}<`);
  });

  test('has a report with the stand-ins, the computed column and the lack of splits', async () => {
    const text = textOf(descendants(readHtml(String(await exported('html', pooled))), 'main')[0]);
    for (const words of [`${lead.name}, or `, 'z = x9 * 2', 'None of the 10 splits', 'covariate age']) {
      expect(text).toContain(words);
    }
    expect(text).not.toMatch(/medians|NaN|undefined/);
  });
});

describe('the data with scores', () => {
  test('has every cell as it was, and the mean of each group’s standardised members', async () => {
    const [header, ...rows] = readCsv(await exported('scores', source));
    expect(header).toEqual([...table.columns.map(({ name }) => guarded(name)), 'group_1_score', 'group_2_score']);
    const columns = table.columns.map(({ values }) => values);
    expect(rows.map((row) => row.slice(0, -2).map(Number))).toEqual(rows.map((_, i) => columns.map((c) => c[i])));
    const [a, b, c, d] = columns.slice(5, 9).map(standardized);
    rows.forEach((row, i) => expect(Number(row.at(-1))).toBeCloseTo((a[i] + b[i] + c[i] + d[i]) / 4, 12));
  });

  // Row 0 has no response, and row 1 a missing value in the first predictor.
  function tableWithMissing() {
    const incomplete = simulatedTable(['y', 'a', 'group_1_score'], [1, -1], 5000);
    const [y, a] = incomplete.columns.map(({ values }) => values);
    const codes = new Int32Array(5000).map((_, row) => Number(row % 3 === 0));
    codes.forEach((code, row) => (y[row] += 9 * code));
    [y[0], a[1]] = [NaN, NaN];
    incomplete.columns.push({ name: 'zone', kind: 'categorical', levels: ['town', '@rural'], codes });
    return incomplete;
  }

  test('keeps the rows that the run dropped, scoring those that it can', async () => {
    const [header, ...rows] = readCsv(await exported('scores', sourceOf(tableWithMissing(), { estimator: 'direct' })));
    expect(header.slice(4)).toEqual(['group_1_score_2', 'group_2_score', 'group_3_score']);
    expect(rows).toHaveLength(5000);
    // A third of the rows used are rural, so the standardised indicator is √2 there.
    expect([rows[0][0], rows[0][3], Number(rows[0][4])]).toEqual(['', "'@rural", expect.closeTo(Math.SQRT2, 12)]);
    expect(rows[1].slice(4).map((score) => score === '')).toEqual([false, true, false]);
  });

  test('fills a missing value for the score alone when the run did', async () => {
    const filled = sourceOf(tableWithMissing(), { estimator: 'direct', missing: 'median' });
    const row = readCsv(await exported('scores', filled))[2];
    expect([row[1], parseFloat(row[5])]).toEqual(['', expect.closeTo(0, 1)]);
  });
});

describe.each([
  ['nothing stable', [], {}],
  ['one stable predictor', [1], {}],
  ['ungrouped predictors', [1, 1, -1], { groups: 1 }],
  ['one split', [1, 1, -1], { splits: 1 }],
  ['the direct estimator', [1, 1, -1], { estimator: 'direct' }],
  ['the penalised estimator', [1, 1, -1], { estimator: 'penalized' }],
  ['pooled findings', [1, 1, -1], { aggregate: 'pooled', grouping: 'joint' }],
  ['no pooled finding', [], { aggregate: 'pooled' }],
])('a run with %s', (_, beta, given) => {
  const plain = sourceOf(simulatedTable(['y', 'a', 'b', 'c', 'd'], beta, 100), given, { followUp: true });
  const wholeText = {
    html: (bytes) =>
      descendants(readHtml(String(bytes)), 'main')
        .map((main) => JSON.stringify(main))
        .join(),
    xlsx: (bytes) => [...readWorkbook(bytes).values()].join(),
    graphml: (bytes) => JSON.stringify(readXml(String(bytes))),
    json: (bytes) => JSON.parse(String(bytes)).summary,
    csv: (bytes) => readCsv(bytes).join(),
    scores: (bytes) => readCsv(bytes).join(),
  };

  test.each(FILE_FORMATS)('gives a readable %s with no broken value', async (format) => {
    expect(wholeText[format](await exported(format, plain))).not.toMatch(/^$|NaN|undefined|Infinity|\[object/);
  });
});
