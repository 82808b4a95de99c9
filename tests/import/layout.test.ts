import { describe, expect, test } from 'vitest';
import { lines, read, readPath, refusal, save, times, workbook } from './files';

const HEADER = 'group,y,a,b';
const BODY = ['p,1.5,10,3', 'q,2.5,,1', 'p,0.5,30,4', 'q,4,25,1', 'p,3,5,9'];
const clean = async () => (await read(lines(HEADER, BODY))).columns;

const SURROUNDINGS = [
  ['a title', 'title', ['Sales report', '', HEADER, BODY]],
  ['a title with separators', 'title', ['Sales report,,,', ',,,', HEADER, BODY]],
  ['a title with commas', 'title', ['Sales, by region, 2024', HEADER, BODY]],
  ['details of the export', 'title', ['Exported,2024-01-05', 'Rows,5', HEADER, BODY]],
  ['comments', 'title', ['# made by a script', '# units: kg, m, s, A, K', HEADER, BODY]],
  ['names of column groups', 'title', ['Who,Result,Inputs,Inputs', HEADER, BODY]],
  ['units', 'units', [HEADER, ',kg,cm,%', BODY]],
  ['dashes for units', 'units', [HEADER, ',-,-,-', BODY]],
  ['one unit among dashes', 'units', [HEADER, ',-,-,$', BODY]],
  ['footnotes', 'footer', [HEADER, BODY, '', 'Source: a survey', '* provisional']],
  ['footnotes with separators', 'footer', [HEADER, BODY, '"Note: a, b are rounded",,,']],
  ['scattered remarks', 'footer', [HEADER, BODY, 'Checked,,,', ',,by hand,twice']],
  ['a count of rows', 'footer', [HEADER, BODY, '', 'Rows,5']],
  ['totals', 'footer', [HEADER, BODY, 'Total,11.5,70,18']],
  ['totals without a label', 'footer', [HEADER, BODY, ',11.5,70,18']],
  ['blank rows', 'blank-rows', [HEADER, BODY.slice(0, 2), '', ',,,', BODY.slice(2), '', '']],
  ['blank columns', 'blank-columns', [[HEADER, ...BODY].map((line) => `,${line.replace(',', ',,')}`)]],
  ['a second header', 'skipped-lines', [HEADER, BODY.slice(0, 2), HEADER, BODY.slice(2)]],
];

describe.each(SURROUNDINGS)('a table with %s', (_name, code, parts) => {
  test('is the clean table, with a note, and again from the options in force', async () => {
    const { columns, note, options } = await read(lines(...parts));
    expect(columns).toEqual(await clean());
    expect(note(code)).not.toBe('');
    expect((await read(lines(...parts), options)).columns).toEqual(columns);
  });

  test('is the clean table in a workbook too', async () => {
    const toCell = (text) => (text === '' ? null : Number.isNaN(Number(text)) ? text : Number(text));
    const rows = parts
      .flat()
      .map((line) => (/^["#]|, /.test(line) ? [line.replace(/"|,+$/g, '')] : line.split(',').map(toCell)));
    expect((await readPath(save(workbook({ Data: rows })))).columns).toEqual(await clean());
  });
});

describe('rows that only look like trouble', () => {
  test.each([
    ['a last row of gaps', [HEADER, BODY, 'r,,,']],
    ['a first row of gaps', [HEADER, 'r,NA,NA,NA', BODY]],
    ['a first row below a detection limit', [HEADER, 'r,<1,<2,<3', BODY]],
    ['a category named Average', [HEADER, BODY.slice(1), 'Average,1,2,3', 'Average,2,2,2']],
    ['a label that starts with #', [HEADER, BODY, '#1 seed,1,2,3']],
  ])('%s is kept', async (_name, parts) => {
    expect((await read(lines(...parts))).table.rows).toBe(6);
  });

  test('the options overrule each guess', async () => {
    const text = lines('Report', HEADER, ',kg,cm,m', BODY, 'Total,11.5,70,18');
    expect((await read(text)).options).toMatchObject({ headerRow: 2, firstRow: 4, lastRow: 8 });
    expect((await read(text, { firstRow: 3, lastRow: 9 })).table.rows).toBe(7);
    expect((await read(text, { headerRow: 3 })).names).toEqual(['group', 'kg', 'cm', 'm']);
    expect((await read(text, { headerRow: 0, firstRow: 4 })).names).toEqual(['V1', 'V2', 'V3', 'V4']);
    expect((await refusal(text, { headerRow: 40 })).option).toBe('headerRow');
  });
});

describe('headers', () => {
  test.each([[BODY], [['1,2,3', '4,5,6', '7,8,9']], [['a,x', 'b,y', 'a,y', 'b,x']]])(
    '%j has none, and loses no row',
    async (body) => {
      const { table, names, note } = await read(lines(body));
      expect([table.rows, names[0]]).toEqual([body.length, 'V1']);
      expect(note('no-header')).toContain('--header-row 1');
    },
  );

  test.each([
    ['country,2019,2020', 'Chad,1.5,2.5', 'Peru,3,4'],
    ['sample,7157,672,4609', 'a,0.5,0.1,0.7', 'b,0.2,0.9,0.3'],
    ['0,1,2', '0.5,0.1,0.7', '0.2,0.9,0.3'],
    ['y,400,410,420', '1.5,0.1,0.2,0.3', '2.5,0.2,0.3,0.4'],
  ])('%s is a header of numbers', async (header, ...body) => {
    const { names, note } = await read(lines(header, body));
    expect(names.join()).toBe(header);
    expect(note('numeric-header')).toContain('--header-row 0');
  });

  test('a table of text alone has its header found below a title', async () => {
    expect((await read(lines('Poll', '', 'city,vote,sex', 'Oslo,yes,f', 'Rome,no,f'))).names).toEqual([
      'city',
      'vote',
      'sex',
    ]);
  });

  test('blank and repeated names never take a name that the file uses', async () => {
    const { names, cells, note } = await read(lines('x,x,x_1,x_2,,V5,__proto__', '1,2,3,4,5,6,7', '9,8,7,6,5,4,3'));
    expect(names).toEqual(['x', 'x_3', 'x_1', 'x_2', 'V5_2', 'V5', '__proto__']);
    expect(cells('x_1')).toEqual([3, 7]);
    expect(note('repeated-names')).toContain('"x" to "x_3"');
  });

  test.each([
    ["R's write.table", lines('"g" "y"', '"1" "a" 0.5', '"2" "b" 1.5', '"7" "a" 2')],
    ["R's write.table with named rows", lines('g\ty', 'Ann\ta\t0.5', 'Bo\tb\t1.5', 'Cy\ta\t2')],
    ["R's write.csv", lines('"","g","y"', '"1","a",0.5', '"2","b",1.5', '"7","a",2')],
    ["R's repeated rows", lines('"","g","y"', '"1","a",0.5', '"1.1","b",1.5', '"1.2","a",2')],
    ["R's repeated rows and decimal commas", lines('"";"g";"y"', '"1.1";"a";0,5', '"1.2";"b";1,5', '"1.3";"a";2')],
    ["pandas' index", lines(',g,y', '0,a,0.5', '5,b,1.5', '0,a,2')],
    ["pandas' index, saved twice", lines('Unnamed: 0,g,y', '0,a,0.5', '5,b,1.5', '9,a,2')],
  ])('%s gives a label column, and names over the right cells', async (_name, text) => {
    const { columns, cells, note } = await read(text);
    expect(note('other-decimal-mark')).toBe('');
    expect(columns.map(({ kind }) => kind)).toEqual(['identifier', 'categorical', 'numeric']);
    expect([cells('g'), cells('y')]).toEqual([
      ['a', 'b', 'a'],
      [0.5, 1.5, 2],
    ]);
  });

  test("NumPy's commented header names the columns", async () => {
    expect((await read(lines('# x y', '1.5e+00 2.5e+00', '3.5e+00 1.5e+00'))).cells('y')).toEqual([2.5, 1.5]);
  });

  test('names such as 1-Mar get a warning and no repair', async () => {
    const { names, note } = await read(lines('TP53,1-Mar,2-Sep', '1.5,2,3', '2.5,3,1'));
    expect(names).toEqual(['TP53', '1-Mar', '2-Sep']);
    expect(note('date-like-names')).toContain('"1-Mar" and "2-Sep"');
  });
});

describe('ragged rows', () => {
  test('are refused by line, counting blank lines and those inside quotes', async () => {
    const { message } = await refusal(lines(HEADER, '"two\nlines",1,2,3', '', BODY, 'p,1,2,3,4', 'q,1', BODY));
    expect(message).toContain('calls for 4 fields, but line 10 has 5 and line 11 has 2');
  });

  test('are padded on request if short, as the last line of a file cut short is', async () => {
    const text = lines(HEADER, BODY, 'q,7');
    const { remedies } = await refusal(text);
    const { cells, note } = await read(text, remedies[0].changes);
    expect([cells('y')[5], cells('b')[5]]).toEqual([7, null]);
    expect(note('short-rows')).toContain('line 7 has 2');
  });

  test('are not taken for row names when a space has split a timestamp', async () => {
    const body = times(4, (row) => `"p${row}" 2024-01-31 08:3${row}:00 ${row}.5`);
    expect((await refusal(lines('"who" "time" "y"', body))).message).toContain('"2024-01-31 08:30:00"');
    expect((await read(lines('"date" "time" "y"', body))).cells('time')[0]).toBe('08:30:00');
    expect((await read(lines('"who" "a" "b" "y"', body))).cells('b')[0]).toBe('08:30:00');
  });

  test('are not taken for row names when a decimal comma has split a number', async () => {
    expect((await refusal(lines('x,g', '1,5,a', '1,25,b', '2,5,a'))).message).toContain('line 2 has 3');
  });
});

describe('transpose', () => {
  const GENES = ['TP53,1.5,2.5', '1-Mar,NA,4', 'MYC,0.25,-1', 'KRAS,3,2'];

  test.each(['gene,s1,s2', ',s1,s2', 's1,s2', 'Expression\n\ngene,s1,s2'])(
    'makes a column of each gene below %j',
    async (header) => {
      const { names, columns, cells, note } = await read(lines(header, GENES), { transpose: true });
      expect(names.slice(1)).toEqual(['TP53', '1-Mar', 'MYC', 'KRAS']);
      expect([columns[0].cells, cells('TP53'), cells('1-Mar')]).toEqual([
        ['s1', 's2'],
        [1.5, 2.5],
        [null, 4],
      ]);
      expect(note('date-like-names')).toContain('"1-Mar"');
    },
  );

  test('is suggested, and never done unasked', async () => {
    const { table, note } = await read(lines('gene,s1,s2', GENES));
    expect(table.rows).toBe(4);
    expect(note('maybe-transposed')).toContain('--transpose');
    expect(note('date-like-names')).toContain('"1-Mar"');
  });

  test('types each row on its own', async () => {
    const cells = [HEADER, ...BODY].map((line) => line.split(','));
    const turned = times(4, (column) => cells.map((row) => row[column]).join());
    expect((await read(lines(turned), { transpose: true })).columns).toEqual(await clean());
  });

  test('loses no cell of a bare matrix', async () => {
    const { columns } = await read(lines('0.5,1.5,2', '2.5,3.5,4'), { transpose: true });
    expect(columns.map(({ cells }) => cells)).toEqual([
      [0.5, 1.5, 2],
      [2.5, 3.5, 4],
    ]);
  });
});

describe('totals', () => {
  const block = (name, scale) => times(4, (row) => `${name},${scale * (row + 1)}.5,${row * row},${scale}`);
  const [north, south] = [block('north', 1), block('south', 300)];
  const [northSums, southSums] = ['12,14,4', '"3,002",14,1200'];
  const data = async () => (await read(lines(HEADER, north, south))).columns;

  test.each([
    [
      "Excel's subtotals",
      [north, `north Total,${northSums}`, south, `south Total,${southSums}`, 'Grand Total,3014,28,1204'],
    ],
    ['subtotals of one column', [north, 'Subtotal,12,,', south, 'Subtotal,3002,,']],
    ['subtotals above their rows', [`Total,${northSums}`, north, `Total,${southSums}`, south]],
    ['subtotals without a label', [north, `,${northSums}`, south, `,${southSums}`]],
    ['a total in the first row', ['Total,3014,28,1204', north, south]],
  ])('%s are skipped with a warning, or kept on request', async (_name, parts) => {
    const text = lines(HEADER, ...parts);
    const { columns, note, options } = await read(text);
    expect(columns).toEqual(await data());
    expect(note('subtotals')).toMatch(/on lines? \d.*--subtotals keep/);
    expect((await read(text, options)).columns).toEqual(columns);
    expect((await read(text, { subtotals: 'keep' })).table.rows).toBeGreaterThan(8);
  });

  test.each(['Total', 'Total knee', ''])('rows named %j are kept when small counts add up by chance', async (label) => {
    const body = times(30, (row) => `${row % 3 === 1 ? label : 'Partial'},1,${Math.floor(row / 3) % 2},1`);
    expect((await read(lines(HEADER, body))).table.rows).toBe(30);
  });

  test('a row is kept when each of its numbers is the sum of different rows', async () => {
    expect((await read(lines(HEADER, north, 'Total,12,14,1200', south))).table.rows).toBe(8);
    expect((await read(lines(HEADER, north, 'Total,12,,1200', south))).table.rows).toBe(9);
  });

  test('a group of one row has its subtotal skipped with the others', async () => {
    const text = lines(HEADER, 'east,1,0,1', 'Subtotal,1,0,1', north, `Subtotal,${northSums}`, south);
    expect((await read(text)).table.rows).toBe(9);
  });

  test('a row that is only named like one is kept, with a warning', async () => {
    const { table, note } = await read(lines(HEADER, north, 'Total SA,7,7,7', south));
    expect(table.rows).toBe(9);
    expect(note('possible-subtotals')).toContain('line 6 ("Total SA")');
  });

  test.each([
    ['statistics', ['Mean,376.75,3.5,150.5', 'SD,450,3.7,160', 'Min,1.5,0,1', 'Max,1200.5,9,300', 'N,8,8,8']],
    ['statistics that start with a count', ['', 'N,8,8,8', 'Average,376.75,3.5,150.5']],
    ['means without a label', [',376.75,3.5,150.5']],
    ['the sum of one column', [',3014,,']],
    ['a total with a remark', ['Total (n = 8),1,2,3']],
    ['a second table', ['', 'Summary,,,', 'group,mean,sd,n', 'north,3,1,4', 'south,750,2,4']],
  ])('%s below the data are skipped', async (_name, footer) => {
    const { columns, note } = await read(lines(HEADER, north, south, footer));
    expect(columns).toEqual(await data());
    expect(note('footer')).toContain('--last-row');
  });

  test('a person called Max is not a statistic', async () => {
    expect((await read(lines(HEADER, BODY, 'Max,1,2,3', 'Total,12.5,72,21'))).cells('group').at(-1)).toBe('Max');
  });
});

describe('a header', () => {
  test.each([
    ['with blanks for merged cells', ['g,Before,,After,', ',y,z,y,z'], 'g,Before y,Before z,After y,After z'],
    ["from pandas' levels", [',A,A,B,B', ',y,z,y,z', 'key,,,,'], 'Row,A y,A z,B y,B z'],
    ['with some names only in its upper row', ['g,Inputs,,,y', ',a,b,c,'], 'g,Inputs a,Inputs b,Inputs c,y'],
  ])('of two rows %s names every column', async (_name, header, expected) => {
    const text = lines(
      header,
      times(6, (row) => `r${row},1.5,${row % 2},3,4`),
    );
    const { names, table, options } = await read(text);
    expect([names.join(), table.rows]).toEqual([expected, 6]);
    expect((await read(text, options)).names).toEqual(names);
  });

  test.each([[['Instrument,XR-2', 'Points,8', 'Gain,2.5']], [['Latitude,51.5', '1,2', '']]])(
    "is found below an instrument's details %j",
    async (details) => {
      const { names, table } = await read(
        lines(
          details,
          'time,signal',
          times(8, (row) => `${row / 4},${row % 3}`),
        ),
      );
      expect([names, table.rows]).toEqual([['time', 'signal'], 8]);
    },
  );

  test("is told from a survey's questions below it, and from a first row of stray cells", async () => {
    const answers = times(6, (row) => `${'ab'[row % 2]},${'xyz'[row % 3]},${20 + row}`);
    expect((await read(lines('Q1,Q2,Q3', 'Your sex,Your town,Your age', answers))).table.rows).toBe(6);
    expect(
      (
        await read(
          lines(
            'group,y,a',
            'p,ND,BLQ',
            times(6, (row) => `p,${row}.5,${row % 2}`),
          ),
        )
      ).table.rows,
    ).toBe(7);
  });

  test.each([
    ['quoted', '"x"', (row) => `"${row + 1}" ${100 + 7 * row}`],
    ['bare', 'x', (row) => `${row + 1} ${100 + 7 * row}`],
    ['with commas', 'x', (row) => `${row + 1},${100 + 7 * row}`],
    ['with named rows', 'x', (row) => `car${row}\t${100 + 7 * row}`],
  ])("of R's single column, %s, stands over the values", async (_name, header, line) => {
    expect((await read(lines(header, times(6, line)))).cells('x')).toEqual(times(6, (row) => 100 + 7 * row));
  });

  test('is not shifted by remarks in a last column without a name', async () => {
    const { cells, note } = await read(
      lines(
        'name,y',
        times(8, (row) => `p${row},${row}.5,${row === 3 ? 'check' : ''}`),
      ),
    );
    expect(cells('y')[0]).toBe(0.5);
    expect(note('short-header')).toContain('"name" starts with "p0"');
  });

  test('is not shifted by a bare decimal comma after a column of ids', async () => {
    expect((await refusal(lines('id,x', '1,0,435', '2,0,5', '3,1,25'))).message).toContain('line 2 has 3');
  });
});

test.each([
  ['a description', ['Name\tDescription\ts1\ts2', 'TP53\ta suppressor\t1.5\t2.5', 'MYC\tan oncogene\t3\t4']],
  ['a gene number', ['Hugo_Symbol\tEntrez_Gene_Id\ts1\ts2', 'TP53\t7157\t1.5\t2.5', 'MYC\t4609\t3\t4']],
  [
    "GEO's preamble",
    [
      '!Sample_title\ta\tb',
      '!series_matrix_table_begin',
      'ID_REF\ts1\ts2',
      'TP53\t1.5\t2.5',
      'MYC\t3\t4',
      '!series_matrix_table_end',
    ],
  ],
])('%s does not become a sample when genes are transposed', async (_name, rows) => {
  const { cells, note } = await read(lines(rows), { transpose: true });
  expect([cells('TP53'), cells('MYC')]).toEqual([
    [1.5, 2.5],
    [3, 4],
  ]);
  expect(note('annotations') + note('title')).not.toBe('');
});
