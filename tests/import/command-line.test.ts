import { join } from 'node:path';
import { expect, test } from 'vitest';
import { kindred, kindredJson } from '../support/command-line';
import { testFolder } from '../support/folders';
import { lines, save, times } from './files';

const MOODS = ['bad', 'so, so', 'good', 'great'];
const SURVEY = lines(
  'mood,web,mass,age',
  times(80, (row) => {
    const [web, mass] = [row % 3 === 0, (row * 7) % 20];
    const mood = MOODS[Math.min(3, 2 * Number(web) + Number(mass > 9) + Number(row % 17 === 0))];
    return `"${mood}",${web ? 'Web' : ''},${50 + mass} kg,${row === 5 ? 999 : 20 + ((row * 11) % 37)}`;
  }),
);

test('a scale, ticks, a unit and missing codes reach a run, and the saved project repeats it without the file', () => {
  const project = join(testFolder(), 'survey.kindred');
  const options = [
    '--level-order',
    'mood=bad,so\\, so,good,great',
    '--ticks',
    'web',
    '--column-missing-codes',
    'age=998,999',
  ];
  const settings = ['--response', 'mood', '--as-numeric', 'mass,web', '--aggregate', 'pooled', '--splits', 3];
  const first = kindredJson('analyze', save(SURVEY), ...options, ...settings, '--project', project);
  const slopes = ({ predictors }) =>
    Object.fromEntries(predictors.filter(({ stable }) => stable).map(({ name, coefficient }) => [name, coefficient]));
  expect(slopes(first)).toEqual({ web: expect.closeTo(2, 0), mass: expect.closeTo(0.075, 1) });
  expect(first.rowsUsed).toBe(79);
  expect(slopes(kindredJson('analyze', project, ...settings))).toEqual(slopes(first));
});

test('the terminal ends each remedy with its flags', () => {
  const { status, stderr } = kindred('inspect', save(lines('a;b', '1,234;5', '2,345;6')));
  expect(status).toBe(2);
  expect(stderr).toContain('Read a decimal point (--decimal point). Read a decimal comma (--decimal comma).');
});

test('a file that bzip2 packed is read without a word from Node', () => {
  const { status, stderr } = kindred('inspect', 'tests/fixtures/import/workspace.RData');
  expect(status).toBe(0);
  expect(stderr.split('\n').filter((line) => !/^(Note:|Warning:|$)/.test(line))).toEqual([]);
});
