// Each message's first remedy, when it is followed, must give the table that it promises.
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { previewTable } from '@main/import/preview';
import { withRemedy } from '@shared/notes';
import { lines, read, refusal, save, times, workbook } from './files';

const Y = times(12, (row) => ((row * 5) % 13) + 0.5);
const BODY = Y.map((y, row) => `${'pq'[row % 2]},${y},${row % 4}`);
const table = (...parts) => lines('g,y,z', ...parts);
const withY = (cells) =>
  lines(
    'g\ty',
    cells.map((cell, row) => `${'pq'[row % 2]}\t${cell}`),
  );

test.each([
  ['no-header', lines('1,7,3', '2,9,8', '4,5,1'), '7', [9, 5]],
  ['numeric-header', lines('g,2019,2020', 'p,1.5,2', 'q,3,4'), 'V2', [2019, 1.5, 3]],
  ['units', table('r,low,high', BODY), 'y', [null, ...Y]],
  ['footer', table(BODY, 'Mean,7,1'), 'y', [...Y, 7]],
  ['subtotals', table(BODY.slice(0, 4), 'Total,19,6', BODY.slice(4)), 'y', [...Y.slice(0, 4), 19, ...Y.slice(4)]],
  [
    'stray-cells',
    lines(
      'id,y',
      'name,kg',
      Y.map((y, row) => `${'abcdefghijkl'[row]},${y}`),
    ),
    'y',
    Y,
  ],
  ['stray-cells', withY([...Y, 'lost']), 'y', [...Y, null]],
  ['possible-missing-code', withY([...Y, -999]), 'y', [...Y, null]],
  [
    'numbers-and-text',
    withY(times(12, (row) => (row % 3 ? row % 2 : 'refused'))),
    'y',
    times(12, (row) => (row % 3 ? row % 2 : null)),
  ],
  ['decimal', withY(['1.234', '5.678']), 'y', [1234, 5678]],
  ['na-gap', withY(['red', 'NA', 'red', 'NA']), 'y', ['red', 'NA', 'red', 'NA']],
  ['na-category', withY(['EU', 'NA', 'EU', 'APAC']), 'y', ['EU', null, 'EU', 'APAC']],
  ['ordered-scale', withY(['Often', 'never', 'Always', 'Often', 'never', 'Often']), 'y', [2, 1, 3, 2, 1, 2]],
  ['tick-or-blank', withY(['1', '', '1', '']), 'y', ['yes', 'no', 'yes', 'no']],
  ['sheet', workbook({ One: [['y'], [1], [5]], Two: [['y'], [7], [2]] }), 'y', [7, 2]],
  ['member', zipSync({ 'a.csv': Buffer.from(table(BODY)), 'b.csv': Buffer.from('y,z\n7,1\n') }), 'y', [7]],
])('the remedy of the note %s (case %#) works, and ends the note', async (code, file, name, cells) => {
  const after = await read(file, withRemedy({}, (await read(file)).remedies(code)[0]));
  expect([after.cells(name), after.note(code)]).toEqual([cells, '']);
});

test('a decimal mark that was given wrongly is put right', async () => {
  const file = withY(['0,5', '1,25', '3,5']);
  const [remedy] = (await read(file, { decimal: 'point' })).remedies('other-decimal-mark');
  expect((await read(file, remedy.changes)).cells('y')).toEqual([0.5, 1.25, 3.5]);
});

test('the note that stands for many columns has one remedy for them all', async () => {
  const file = lines(
    times(13, (column) => `g${column}`).join(),
    [...Y, -999].map((y) => times(13, () => y).join()),
  );
  const remedies = (await read(file)).notes.flatMap((note) => note.remedies ?? []);
  expect((await read(file, remedies.reduce(withRemedy, {}))).columns.map(({ cells }) => cells)).toEqual(
    times(13, () => [...Y, null]),
  );
});

test.each([
  ['lines that lack their last fields', table(BODY.map((line, row) => (row % 5 === 1 ? line.slice(0, -2) : line))), Y],
  ['ragged lines after the table', table(BODY, 'checked,2024,3,by Ann', 'signed,2024,4,by Bo'), Y],
  ['ragged lines below the header', table('made,2024,3,by Ann', BODY), Y],
  [
    'a small table above the table',
    lines(
      'key,value,unit',
      times(5, (row) => `k${row},${row},7`),
      'end,1',
      'g,y,z',
      BODY,
    ),
    Y,
  ],
  [
    'a stray byte',
    Buffer.concat([Buffer.from(table(BODY).replaceAll('p', 'größe')), Buffer.from('\xfc,1,1\n', 'latin1')]),
    [...Y, 1],
  ],
  [
    'two decimal marks',
    lines(
      'y;z',
      Y.map((y) => `${y};0,5`),
    ),
    Y,
  ],
])('the remedy for %s gives the table, on the Import screen too', async (_name, file, cells) => {
  const { remedies } = await refusal(file);
  expect((await read(file, remedies[0].changes)).cells('y')).toEqual(cells);
  expect((await previewTable(save(file), {})).problem.remedies).toEqual(remedies);
});

test('padding is not offered for short lines that are not rows of the table', async () => {
  const { remedies } = await refusal(table(BODY.slice(0, 6), 'Second wave,spring', BODY.slice(6)));
  expect(remedies).toEqual([]);
});
