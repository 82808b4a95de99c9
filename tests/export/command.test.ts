import { execFileSync, spawnSync } from 'node:child_process';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { argumentsFor, commandFor } from '@main/export/command';
import { resolveSettings } from '@shared/settings/rules';

const runWith = (settings, datasetId = 1) => ({ datasetId, settings: resolveSettings(settings) });
const file = (path, options = {}) => ({ path, fileName: 'data.csv', options });

test('names the file, the options given, the seed and each setting that is not a default', () => {
  const run = runWith({ response: 'WAR', exclude: ['PA', 'a,b'], groups: 3, tau: 0.02, screenVariance: 50 });
  const source = file('/data/my table.csv', { decimal: 'comma', headerRow: 0, transpose: true });
  expect(commandFor(run, source, '/p.kindred', 'posix')).toBe(
    "kindred analyze '/data/my table.csv' --decimal comma --header-row 0 --transpose --response WAR " +
      "--exclude 'PA,a\\,b' --screen-variance 50 --seed 1 --groups 3 --tau 0.02",
  );
});

test('reads the project when the table has no file', () => {
  expect(commandFor(runWith({ response: 'y' }, 7), file(null, { decimal: 'comma' }), '/p.kindred', 'posix')).toBe(
    'kindred analyze /p.kindred --dataset 7 --response y --seed 1',
  );
});

test('keeps a leading dash from being read as a flag', () => {
  expect(argumentsFor(runWith({ response: '--json' }), file('-a.csv', { missingCodes: ['-99'] }), '')).toEqual([
    'analyze',
    './-a.csv',
    '--missing-codes=-99',
    '--response=--json',
    '--seed',
    '1',
  ]);
});

test('quotes for PowerShell, where a comma makes a list and a typographic quote ends a string', () => {
  const run = runWith({ response: 'it’s $5', predictors: ['a', 'b'], exclude: ['x\n$y'] });
  expect(commandFor(run, file('C:\\d.csv'), '', 'powershell')).toBe(
    "kindred analyze 'C:\\d.csv' --response 'it’’s $5' --predictors 'a,b' --exclude \"x$([char]0x0a)`$y\" --seed 1",
  );
});

test('for PowerShell, a word with double quotes is quoted for Windows too, in a way that 5.1 and 7 both hand on', () => {
  const run = runWith({ response: 'y', where: ['Zone == "Rural area"'], exclude: ['a "b'], event: 'a b\\' });
  expect(commandFor(run, file('d.csv'), '', 'powershell')).toBe(
    `& { $PSNativeCommandArgumentPassing = 'Legacy'; kindred analyze 'd.csv' --response y --family cox ` +
      `--event '"a b\\\\"' --exclude '"a ""b"' --where '"Zone == ""Rural area"""' --seed 1 }`,
  );
});

const hasPowerShell = !spawnSync('pwsh', ['-Version']).error;

test.skipIf(!hasPowerShell)('PowerShell hands any name on unchanged (skipped where there is no pwsh)', async () => {
  const unit = fc.constantFrom(...`ab1 '"""\\\\$\`;&|(){},=-“’\tö`);
  const runs = (await fc.sample(fc.string({ unit, minLength: 1 }), { numRuns: 12 })).map((response) =>
    runWith({ response }),
  );
  const commands = runs.map((run) => commandFor(run, file('a.csv'), '', 'powershell'));
  const script = [`function kindred { node -p 'JSON.stringify(process.argv.slice(1))' '--' $args }`, ...commands];
  const encoded = Buffer.from(script.join('\n'), 'utf16le').toString('base64');
  const printed = String(execFileSync('pwsh', ['-NoProfile', '-EncodedCommand', encoded]))
    .trim()
    .split('\n');
  expect(printed.map((line) => JSON.parse(line))).toEqual(runs.map((run) => argumentsFor(run, file('a.csv'), '')));
});

const hasBash = process.platform !== 'win32' && !spawnSync('bash', ['--version']).error;

test.skipIf(!hasBash)('bash hands any name on unchanged (skipped where there is no bash)', async () => {
  const unit = fc.constantFrom(...`ab1 '"\\$\`!*?~#;&|<>(){}[],=-\n\t\u001b\u0085ö😀`);
  const runs = (await fc.sample(fc.string({ unit, minLength: 1 }), { numRuns: 200 })).map((response) =>
    runWith({ response }),
  );
  const commands = runs.map((run) => commandFor(run, file('a.csv'), '', 'posix'));
  const printed = execFileSync('bash', ['-c', ['kindred() { printf "%s\\0" "$@"; }', ...commands].join('\n')]);
  expect(String(printed).split('\0').slice(0, -1)).toEqual(runs.flatMap((run) => argumentsFor(run, file('a.csv'), '')));
  expect(commands.join('')).not.toMatch(/\p{Cc}/u);
});
