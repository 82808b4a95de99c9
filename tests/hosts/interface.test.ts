import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROUTES } from '@main/hosts/browser/routes';
import { createProgram } from '@main/hosts/cli/program';
import * as library from '@main/hosts/library/library';
import { CALL_INPUTS } from '@shared/api/calls';
import { SETTINGS } from '@shared/settings/definitions';
import { flagOf } from '@shared/settings/text';
import { kindredJson } from '../support/command-line';
import { testFolder } from '../support/folders';
import { writeCsv } from '../support/small-table';

// Programs rely on every name in this fixture. Add to it, and never take away.
const RELEASED = JSON.parse(readFileSync('tests/fixtures/interface.json', 'utf8'));

const POOLED = [
  'tests/fixtures/families/responses.csv',
  ...[
    '--preset=recommended',
    '--splits=4',
    '--response=months',
    '--event=died',
    '--covariates=x6',
    '--exclude=ill,visits',
    '--where=row() != 1',
  ],
];

/** Such as `groups[].members`. */
function fieldsOf(value, path = '') {
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => fieldsOf(item, `${path}[]`)))];
  if (value === null || typeof value !== 'object') return [];
  return Object.entries(value).flatMap(([key, item]) => {
    const field = path ? `${path}.${key}` : key;
    return [field, ...fieldsOf(item, field)];
  });
}

/** No run gives every note, so the codes are read from the source. */
function noteCodes() {
  const source = globSync('src-{main,shared}/**/*.ts').map((file) => readFileSync(file, 'utf8'));
  const calls = source.join('').matchAll(/(?:\b(?:info|warning|tell|warn)\(\s*|code: )'([a-z-]+)'/g);
  return [...new Set([...calls].map(([, code]) => code))].sort();
}

function offered() {
  const folder = testFolder();
  const [table, project] = [writeCsv(folder), join(folder, 'study.kindred')];
  const analyze = (...words) =>
    kindredJson('analyze', table, '--response', 'y', '--splits', 4, '--project', project, ...words);
  const exported = join(folder, 'run.json');
  const firstRun = analyze();
  analyze('--tau', 0.5);
  const outputs = {
    inspect: kindredJson('inspect', table),
    analyze: firstRun,
    runs: kindredJson('runs', project),
    show: kindredJson('show', project, 1),
    compare: kindredJson('compare', project, 1, 2),
    models: kindredJson('models', project, 1),
    export: kindredJson('export', project, 1, '--format', 'json', '--out', exported),
    'pooled analyze': kindredJson('analyze', ...POOLED, '--project', project),
    predict: kindredJson('predict', project, 3, POOLED[0], '--out', join(folder, 'predicted.csv')),
    simulate: kindredJson('simulate', 'recovery', '--replicates', 2),
  };
  const names = { routes: [...ROUTES.keys()], library: Object.keys(library), 'note codes': noteCodes() };
  for (const [name, input] of Object.entries(CALL_INPUTS)) names[`call ${name}`] = Object.keys(input.shape);
  for (const command of createProgram().commands) {
    names[`${command.name()} flags`] = command.options.map(({ long }) => long);
    for (const { long, argChoices } of command.options) if (argChoices) names[long] = argChoices;
    for (const argument of command.registeredArguments)
      if (argument.argChoices) names[argument.name()] = argument.argChoices;
  }
  for (const [name, { control }] of Object.entries(SETTINGS))
    if (control.choices) names[flagOf(name)] = Object.keys(control.choices);
  for (const [command, output] of Object.entries(outputs)) names[`${command} --json`] = fieldsOf(output);
  names['exported JSON'] = fieldsOf(JSON.parse(readFileSync(exported, 'utf8')));
  return names;
}

test('every released command, flag, choice, JSON field, note code, route, call and library export is still there', () => {
  const names = offered();
  for (const [kind, released] of Object.entries(RELEASED)) {
    expect(names, kind).toHaveProperty([kind]);
    expect(
      released.filter((name) => !names[kind].includes(name)),
      `Missing from ${kind}`,
    ).toEqual([]);
  }
});
