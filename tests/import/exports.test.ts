// Made-up tables in the layouts that survey tools, databases and instruments write.
import { describe, expect, test } from 'vitest';
import { lines, read, refusal, SAVED_AS, times, workbook } from './files';

const NAMES = ['id', 'age', 'sex', 'site', 'score'];
const BODY = times(30, (row) => [
  `P-${100 + row}`,
  20 + ((row * 7) % 41),
  'fm'[row % 2],
  ['North', 'East', 'West'][row % 3],
  ((row * 13) % 29) + 0.25,
]);
const cellsOf = (rows) => rows[0].map((_, column) => rows.map((row) => (row[column] === '' ? null : row[column])));
const QUESTIONS = ['Who are you?', 'age', 'Your sex', 'Which site?', 'Your score'];
const marked = (mark, [first, ...rest]) => [mark + first, ...rest];

describe.each(Object.entries(SAVED_AS))('in %s', (_format, save) => {
  test.each([
    ['questions and import ids', [NAMES, QUESTIONS, NAMES.map((name) => `{"ImportId":"${name}"}`)]],
    [
      'types and roles',
      [NAMES, ['string', 'continuous', 'f m', 'discrete', 'continuous'], ['meta', '', '', '', 'class']],
    ],
    ['types and one role', [NAMES, ['s', 'c', 'd', 'd', 'c'], ['', '', 'class', '', '']]],
    ['marked types', [NAMES, ['#q2:types', 'numeric', 'categorical', 'categorical', 'numeric']]],
    ['types of a database', [NAMES, ['varchar(8)', 'int4', 'char(1)', 'text', 'float8']]],
    ['widths of fields', [['# made by a gauge'], NAMES, ['5s', '3n', '1s', '10s', '14n']]],
    ['units with a number among them', [NAMES, ['code', 'years', 'f or m', 'region', 1]]],
    [
      "a logger's details and units",
      [['TOA5', 'Station', 'CR1000', 1234, 'Std.32', 'x.CR1', 999], NAMES, ['', 'yr', '', '', 'V']],
    ],
    ['one unit', [NAMES, ['', 'years', '', '', '']]],
    ['a rule of dashes', [NAMES, NAMES.map(() => '-----')]],
    ['five rows of notes', [NAMES, ...times(5, (row) => NAMES.map((name) => `${'abcde'[row]} note on ${name}`))]],
    ['comments below', [NAMES, ['#A study of sites'], ['#Second wave']]],
    ...['#', '!', '//', '% '].map((mark) => [
      `rows marked ${mark}`,
      [QUESTIONS, ['STRING', 'NUMBER', 'STRING', 'STRING', 'NUMBER'], ['1', 1, 1, 1, 1]]
        .map((row) => marked(mark, row))
        .concat([NAMES]),
    ]),
    ['hundreds of comments', [...times(500, (row) => [`##contig ${row}`]), NAMES]],
    ['unmarked metadata above', [['Label', 'Years', 'Sex', 'Place', 'Points'], ['Priority', 1, 1, 1, 1], NAMES]],
  ])('a header with %s leaves the table as it is', async (_name, top) => {
    const file = save([...top, ...BODY]);
    const { names, columns, notes, options } = await read(file);
    expect(names).toEqual(NAMES);
    expect(columns.map(({ cells }) => cells)).toEqual(cellsOf(BODY));
    expect(notes.some(({ level }) => level === 'warning')).toBe(true);
    expect((await read(file, options)).columns).toEqual(columns);
  });

  test('questions are told from answers that are all text', async () => {
    const answers = times(20, (row) => [`2024-03-${10 + row} 10:00:00`, `R_${row}x`, ['Yes', 'No'][row % 2]]);
    const top = [
      ['StartDate', 'ResponseId', 'Q1'],
      ['Start Date', 'Response ID', 'Would you come back?'],
      times(3, (at) => `{"ImportId":"QID${at}"}`),
    ];
    expect((await read(save([...top, ...answers]))).columns.map(({ cells }) => cells)).toEqual(cellsOf(answers));
  });

  test.each([
    ['a rare category', ['P-99', 33, 'x', 'South', 2.5]],
    ['only a label and categories', ['P-99', '', 'f', 'South', '']],
    ['a stray word', ['P-99', 'unknown', '', '', '']],
    ['the same word for each number', ['P-99', 'refused', 'f', 'North', 'refused']],
    ['a label like a comment', ['#99', 33, 'f', 'North', 2.5]],
  ])('a first row with %s is data', async (_name, row) => {
    expect((await read(save([NAMES, row, ...BODY]))).table.rows).toBe(31);
  });

  test.each(['#name', '% fat', '@id'])('the first name %s is no comment', async (name) => {
    const people = times(20, (row) => [`${'abcdefghijklmnopqrst'[row]}ob`, row ? ['Rome', 'Bern'][row % 2] : 'Oslo']);
    const { names, table } = await read(save([[name, 'city'], ...people]));
    expect([names, table.rows]).toEqual([[name, 'city'], 20]);
  });

  const MEASURES = times(20, (row) => [`p${row}`, ...times(4, (column) => row + column / 4 + 0.125)]);
  test.each([
    [
      [
        ['plot', 'Spring', '', 'Autumn', ''],
        ['', 'height', 'mass', 'height', 'mass'],
      ],
    ],
    [
      [
        ['', 'Spring', '', 'Autumn', ''],
        ['plot', 'height', 'mass', 'height', 'mass'],
      ],
    ],
    [
      [
        ['plot', 'Spring', 'Spring', 'Autumn', 'Autumn'],
        ['plot', 'height', 'mass', 'height', 'mass'],
      ],
    ],
    [
      [
        ['Field trial', '', '', '', ''],
        ['plot', 'Spring', '', 'Autumn', ''],
        ['', 'height', 'mass', 'height', 'mass'],
        ['', 'cm', 'g', 'cm', 'g'],
      ],
    ],
  ])('the header %j is joined', async (top) => {
    const file = save([...top, ...MEASURES]);
    const { names, table, options } = await read(file);
    expect([names.join(), table.rows]).toEqual(['plot,Spring height,Spring mass,Autumn height,Autumn mass', 20]);
    expect((await read(file, options)).names).toEqual(names);
  });

  test.each([
    [
      [
        ['', 'A', '', 'B', ''],
        ['', 'dry', '', 'dry', 'wet'],
        ['plot', 'x', 'y', 'x', 'x'],
      ],
      'plot,A dry x,A dry y,B dry x,B wet x',
    ],
    [
      [
        ['plot', 'Sales', '', 'Cost', ''],
        ['', 2023, 2024, 2023, 2024],
      ],
      'plot,Sales 2023,Sales 2024,Cost 2023,Cost 2024',
    ],
    [
      [
        ['', 2023, '', 2024, ''],
        ['plot', 'x', 'y', 'x', 'y'],
      ],
      'plot,2023 x,2023 y,2024 x,2024 y',
    ],
  ])('the header %j gives %s', async (top, expected) => {
    const { names, table } = await read(save([...top, ...MEASURES]));
    expect([names.join(), table.rows]).toEqual([expected, 20]);
  });

  test("a survey's second row of names is joined, though its ticked options stand below it too", async () => {
    const options = ['Phone', 'Web', 'Post', 'Shop', 'App'];
    const answers = times(30, (row) => [
      9000 + 17 * row,
      1 + (row % 5),
      1 + (row % 4),
      ['Yes', 'No'][row % 2],
      ...options.map((option, at) => ((row + at) % 3 ? '' : option)),
    ]);
    const top = [
      ['Respondent ID', 'Rate us', '', 'Return?', 'Used', '', '', '', ''],
      ['', 'Speed', 'Price', 'Response', ...options],
    ];
    const { names, columns } = await read(save([...top, ...answers]));
    expect(names.slice(0, 6)).toEqual([
      'Respondent ID',
      'Rate us Speed',
      'Rate us Price',
      'Return? Response',
      'Used Phone',
      'Used Web',
    ]);
    expect(columns.slice(1).map(({ cells }) => cells)).toEqual(cellsOf(answers).slice(1));
  });

  test.each([
    [
      ['id', 'Used', '', ''],
      ['', 'Phone', 'Web', 'Post'],
    ],
    [
      ['id', 'Used', '', 'Sex'],
      ['', 'Phone', 'Web', 'Response'],
    ],
  ])('%j above %j are names, though no number tells', async (upper, lower) => {
    const answers = times(20, (row) => [
      900 + 7 * row,
      row % 2 ? 'Phone' : '',
      row % 3 ? 'Web' : '',
      upper[3] ? 'fm'[row % 2] : row % 4 ? 'Post' : '',
    ]);
    const { names, table } = await read(save([upper, lower, ...answers]));
    expect([names[2], table.rows]).toEqual(['Used Web', 20]);
  });

  test('the unit 1 is no value, and years below comments are names', async () => {
    const casts = times(20, (row) => [`2024-01-${10 + row}`, row + 0.5, 30 + row / 8, 7 + row / 16]);
    expect((await read(save([['time', 'depth', 'salt', 'ph'], ['UTC', 'm', 1, 1], ...casts]))).table.rows).toBe(20);
    expect((await read(save([['#Unit', 'pc', 'pc', 'pc'], ['day', 2021, 2022, 2023], ...casts]))).names).toEqual([
      'day',
      '2021',
      '2022',
      '2023',
    ]);
  });

  const SAMPLES = ['s1', 's2', 's3', 's4'];
  const GENES = times(12, (row) => [`g${row}`, ...SAMPLES.map((_, column) => ((row * 5 + column * 3) % 11) + 0.5)]);
  const metadata = (mark) => [
    [`${mark}title`, 'A study'],
    [],
    [`${mark}tissue`, ...SAMPLES.map((name) => `liver ${name}`)],
    [`${mark}channels`, 1, 1, 1, 1],
    [`${mark}taxon`, 10090, 10090, 10090, 10090],
    [`${mark}begin`],
  ];
  test.each(['!', '#', ''])('a matrix is found between lines of metadata marked "%s"', async (mark) => {
    const file = save([...metadata(mark), ['ID_REF', ...SAMPLES], ...GENES, [`${mark || '!'}end`]]);
    const { columns, remedies } = await read(file);
    expect(columns.map(({ cells }) => cells)).toEqual(cellsOf(GENES));
    const turned = await read(file, remedies('maybe-transposed')[0].changes);
    expect([turned.names.slice(1), turned.cells('g1')]).toEqual([GENES.map(([name]) => name), GENES[1].slice(1)]);
  });

  test('metadata below a matrix are not rows of it', async () => {
    const { table } = await read(save([['gene', ...SAMPLES], ...GENES, ...metadata('!').slice(2, 5)]));
    expect(table.rows).toBe(12);
  });

  test.each([
    ['after', [5], (row) => `k__Bacteria; p__P${row % 3}`],
    ['between', [3], (row) => `a kinase ${row}`],
    ['before and after', [1, 6], (row) => `a kinase ${row}`],
    ['sparse, after', [5], (row) => (row % 4 ? '' : 'putative')],
  ])('descriptions %s the samples are not transposed into samples', async (_name, places, describe) => {
    const rows = [['#OTU ID', ...SAMPLES], ...GENES].map((cells, row) =>
      places.reduce((all, place) => all.toSpliced(place, 0, row === 0 ? `about ${place}` : describe(row)), cells),
    );
    const { columns, cells, note } = await read(save(rows), { transpose: true });
    expect([columns[0].cells, cells('g2')]).toEqual([SAMPLES, GENES[2].slice(1)]);
    expect(note('annotations')).toContain(`"about ${places[0]}"`);
  });
});

test('a first name that is merged down over both rows of a header stands once', async () => {
  const rows = [
    ['Plot', 'Spring', null, 'Autumn', null],
    [null, 'height', 'mass', 'length', 'width'],
    ...times(9, (row) => [`p${row}`, row + 0.5, 2, 3, row]),
  ];
  const merge = (book) =>
    (book.Sheets.Data['!merges'] = [
      { s: { r: 0, c: 0 }, e: { r: 1, c: 0 } },
      { s: { r: 0, c: 1 }, e: { r: 0, c: 2 } },
    ]);
  for (const type of ['xlsx', 'xls', 'ods']) {
    const { names, table } = await read(workbook({ Data: rows }, type, merge));
    expect([names.join(), table.rows]).toEqual(['Plot,Spring height,Spring mass,Autumn length,Autumn width', 9]);
  }
});

describe('one extra field in every line', () => {
  const wells = (separator, header) =>
    lines(
      header.replaceAll(',', separator),
      times(8, (row) => ['ABCDEFGH'[row], `0.${(row * 3) % 8}5`, `1.${row}5`, `0.${9 - row}`, 450].join(separator)),
    );

  test.each(
    [',', '\t', ';'].flatMap((separator) => [
      [separator, ',1,2,3'],
      [separator, 'well,x,y,z'],
    ]),
  )('between %j, below %j, is the last', async (separator, header) => {
    const { columns, notes } = await read(wells(separator, header));
    expect(columns.slice(1, 4).map(({ name, cells }) => [name, cells[0]])).toEqual(
      header
        .split(',')
        .slice(1)
        .map((name, at) => [name, [0.05, 1.05, 0.9][at]]),
    );
    expect(notes.find(({ code }) => code === 'short-header').level).toBe('warning');
  });

  test('is refused where the cells could mean both, and each remedy does what it says', async () => {
    const text = wells('\t', 'w,x,y,z');
    const [first, last] = (await refusal(text)).remedies;
    expect((await read(text, first.changes)).cells('z')[0]).toBe(450);
    expect((await read(text, last.changes)).cells('z')[0]).toBe(0.9);
  });

  test.each([' ', '\t', ','])('is never taken for row names without a warning, between %j', async (separator) => {
    const text = lines(
      ['id', 'y'].join(separator),
      times(9, (row) => [row + 1, 500 + 3 * row, `${row}.5`].join(separator)),
    );
    const { cells, notes, remedies } = await read(text);
    expect([cells('y')[0], notes.find(({ code }) => code === 'row-names').level]).toEqual([0.5, 'warning']);
    expect((await read(text, remedies('row-names')[0].changes)).cells('y')[0]).toBe(500);
  });
});

describe('lines that a spreadsheet has kept whole', () => {
  const ROWS = [['y', 'x', 'g'], ...times(8, (row) => [row + 0.5, row % 3, row === 2 ? '"a, b"' : 'c'])];
  const quote = (line) => `"${line.replaceAll('"', '""')}"`;
  const whole = (separator) => ROWS.map((row) => row.join(separator));

  test.each([
    ['all in quotes', lines(whole(',').map(quote))],
    ['with semicolons', lines(whole(';').map(quote))],
    ['with separators after them', lines(whole(',').map((line) => `${quote(line)};;`))],
    ['below a title', lines('Results', whole(',').map(quote))],
    ['in quotes where they hold quotes', lines(whole(',').map((line) => (line.includes('"') ? quote(line) : line)))],
    ['in the first column of a sheet', workbook({ Data: whole(',').map((line) => [line]) })],
  ])('%s are split', async (_name, file) => {
    const { columns, note, options } = await read(file);
    expect(columns).toEqual((await read(lines(whole(',')))).columns);
    expect(note('whole-lines')).toContain('quoted whole');
    expect((await read(file, options)).columns).toEqual(columns);
  });

  test('stay whole on request, as does a column whose name holds no separator', async () => {
    const people = times(5, (row) => `"Lee, Ann ${row}"`);
    expect((await read(lines('name', people))).names).toEqual(['name']);
    const text = lines('"surname, name"', people);
    expect((await read(text, (await read(text)).remedies('whole-lines')[0].changes)).names).toEqual(['surname, name']);
  });
});
