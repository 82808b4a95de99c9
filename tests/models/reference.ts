import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';

const rows: string[][] = parse(readFileSync('tests/fixtures/reference/numeric.csv'), { from_line: 2 });
const [response, ...columns] = rows[0].map((_, j) => Float64Array.from(rows, (row) => Number(row[j])));

export const referenceData = { response, columns };
