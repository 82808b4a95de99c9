import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { argumentsFor } from '@main/export/command';
import { simulate } from '../support/simulated';
import { kindredJson } from '../support/command-line';

const folder = mkdtempSync(join(tmpdir(), 'kindred-export-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('the command repeats a run exactly, from its file and from its project', () => {
  const [path, project] = [join(folder, 'my table.csv'), join(folder, 'p.kindred')];
  const { response, columns } = simulate(1, 120, 5, [1, 1, -1, -1]);
  const cell = (column, row) => (column === columns[0] && row === 5 ? '-99' : String(column[row]).replace('.', ','));
  const lines = [...response.keys()].map((row) => [response, ...columns].map((column) => cell(column, row)).join(';'));
  writeFileSync(path, ['-y;=1+1;<b>;größe;a&b;c,d\\', ...lines].join('\n'));
  const flags = ['--response=-y', '--exclude=c\\,d\\\\', '--missing-codes=-99', '--decimal=comma', '--preset=paper'];
  const run = kindredJson('analyze', path, '--project', project, ...flags, '--splits=4', '--seed=7', '--tau=1e-7');
  expect(run).toMatchObject({ rowsUsed: 119, candidates: 4 });

  const { settings, fingerprint, groups, predictors } = run;
  for (const from of [path, null]) {
    const source = { path: from, fileName: 'my table.csv', options: { decimal: 'comma', missingCodes: ['-99'] } };
    expect(kindredJson(...argumentsFor(run, source, project))).toMatchObject({
      settings,
      fingerprint,
      groups,
      predictors,
    });
  }
});

// Vitest blanks style sheets, so only the build can show this.
test('the built report carries its style sheet and its font', () => {
  const [project, report] = [join(folder, 'report.kindred'), join(folder, 'report.html')];
  kindredJson('analyze', 'resources/examples/planted.csv', '--response=yield', '--splits=2', '--project', project);
  kindredJson('export', project, 1, '--format=html', '--out', report);
  expect(readFileSync(report, 'utf8')).toMatch(/url\(data:font\/woff2;base64,[^]*@page/);
});
