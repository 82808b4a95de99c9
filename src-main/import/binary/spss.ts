import { clockText, momentOr } from '../cells/dates';
import type { InputFile } from '../input-file';
import type { Reading } from '../reading';
import { CELL_OPTIONS } from '../source';
import type { Source } from '../source';
import { Records, textDecoder } from './records';
import type { Variable } from './records';
import { SpssCases } from './spss-cases';
import { readDictionary } from './spss-dictionary';

/** SPSS counts seconds from the first day of the Gregorian calendar. */
const EPOCH_MS = Date.UTC(1582, 9, 14);

function timeFormat(format: string): Variable['toText'] {
  if (/DATE|^(MOYR|QYR|WKYR)$/.test(format)) return (seconds) => momentOr(seconds, EPOCH_MS + seconds * 1000);
  return format === 'TIME'
    ? (seconds) => (seconds >= 0 && seconds < 86_400 ? clockText(seconds * 1000) : seconds)
    : undefined;
}

/** Reads an SPSS .sav or .zsav file, with its value labels and missing codes. */
export async function readSpss(file: InputFile, reading: Reading): Promise<Source> {
  reading.format = 'SPSS file';
  reading.applicable = ['encoding', ...CELL_OPTIONS];
  const bytes = await file.slice(0, file.size);
  const { variables, encoding, weighted, end } = await readDictionary(bytes);
  reading.options.encoding = reading.given.encoding ?? encoding?.toLowerCase() ?? 'windows-1252';
  if (!reading.given.encoding && !encoding)
    reading.tell('encoding', 'The file names no encoding, and was read as windows-1252.');
  const decodeText = await textDecoder(reading.options.encoding);
  const decode = <Value>(value: Value): Value | string => (typeof value === 'string' ? decodeText(value) : value);

  const declaredRows = bytes.readInt32LE(80);
  const records = new Records(
    variables.map(({ name, labels, format, missing }) => {
      const codes = new Set(missing.codes.map(decode));
      return {
        name: decodeText(name),
        labels: new Map([...labels].map(([code, label]) => [decode(code), decodeText(label)])),
        isMissing: (value) => codes.has(value) || (Number(value) >= missing.min && Number(value) <= missing.max),
        toText: timeFormat(format),
      };
    }),
    declaredRows,
    reading,
  );
  const cases = new SpssCases(bytes, end);
  let rows = 0;
  for (; rows < records.mostRows && !cases.atEnd; rows++)
    records.addRow((column) => decode(cases.next(variables[column])));
  if (rows < Math.min(records.mostRows, declaredRows)) throw new Error(`it holds ${rows} of its ${declaredRows} cases`);
  reading.partial = declaredRows < 0 && !cases.atEnd;

  if (weighted)
    reading.warn(
      'case-weights',
      'The file weights its cases. Kindred counts each row once, and reads the weight as a column.',
    );
  return records.finish();
}
