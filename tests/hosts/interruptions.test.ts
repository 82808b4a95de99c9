import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { KINDRED, kindred, kindredJson } from '../support/command-line';
import { testFolder } from '../support/folders';
import { membersOf, PLANTED_GROUPS, writeCsv } from '../support/small-table';

function study() {
  const folder = testFolder();
  const [file, project] = [writeCsv(folder), join(folder, 'p.kindred')];
  return { folder, file, project, words: ['analyze', file, '--response', 'y', '--project', project] };
}

function begin(...words) {
  const child = spawn(process.execPath, [KINDRED, ...words]);
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

test('a run is finished and saved though nobody reads its output any more', async () => {
  const { words, project } = study();
  // The note on --bootstrap is printed before the run starts.
  const child = begin(...words, '--splits', '4', '--bootstrap', '20');
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(kindredJson('runs', project)).toMatchObject([{ status: 'done' }]);
});

test('an export does not replace a copy of the source that was analysed under another name', () => {
  const { folder, file, project, words } = study();
  const copy = join(folder, 'b.csv');
  kindredJson(...words, '--splits', 2);
  copyFileSync(file, copy);
  rmSync(file);
  kindredJson(...words.with(1, copy), '--splits', 2);
  const content = readFileSync(copy, 'utf8');
  expect(kindred('export', project, 1, '--format', 'csv', '--out', copy).status).toBe(2);
  expect(readFileSync(copy, 'utf8')).toBe(content);
});

describe.skipIf(process.platform === 'win32')('(skipped on Windows, which has neither signals nor ulimit)', () => {
  test('Ctrl+C during the splits of a pooled run prints and saves its answer', async () => {
    const { words, project } = study();
    const slow = ['--splits', '10000', '--covariance', 'bootstrap', '--workers', '1'];
    const child = begin(...words, '--preset', 'recommended', ...slow, '--json');
    const [printed, ended] = [text(child.stdout), once(child, 'exit')];
    await new Promise((resolve) => child.stderr.on('data', (chunk) => /Ctrl\+C/.test(chunk) && resolve(null)));
    child.kill('SIGINT');
    expect(await ended).toEqual([130, null]);
    const run = JSON.parse(await printed);
    expect(membersOf(run)).toEqual(PLANTED_GROUPS);
    expect(run.splitCount).toBeLessThan(10_000);
    expect(kindredJson('show', project, 1)).toEqual(run);
  });

  test.each(['a new', 'an existing'])('on a disk with no room for %s project, analyze still prints', (kind) => {
    const { words, project } = study();
    if (kind === 'an existing') kindredJson(...words, '--splits', 2);
    const limited = ['-c', 'ulimit -f 0; exec "$@"', 'sh', process.execPath, KINDRED, ...words, '--splits=4', '--json'];
    const { status, stdout, stderr } = spawnSync('sh', limited, { encoding: 'utf8' });
    expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/kindred: The disk/) });
    expect(membersOf(JSON.parse(stdout))).toEqual(PLANTED_GROUPS);
    if (kind === 'an existing') expect(kindredJson('runs', project)).toHaveLength(1);
  });
});

test.skipIf(!existsSync('/dev/full'))('an export to a full disk ends with code 1 (needs /dev/full)', () => {
  const { words, project } = study();
  kindredJson(...words, '--splits', 2);
  expect(kindred('export', project, 1, '--format', 'csv', '--out', '/dev/full')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('the disk is full'),
  });
});
