// Stata's .dta formats 113 to 115 (Stata 8 to 12) and 117 to 119 (Stata 13 on), as its "help dta" describes them.
import { InputError } from '@shared/errors';
import { momentOr } from '../cells/dates';
import type { InputFile } from '../input-file';
import type { Reading } from '../reading';
import { checkTableSize } from '../size-limits';
import { CELL_OPTIONS } from '../source';
import type { Source } from '../source';
import { Cursor } from './cursor';
import { guessingDecoder, Records } from './records';
import type { Variable } from './records';

const EPOCH_MS = Date.UTC(1960, 0, 1);
const DAY_MS = 86_400_000;
const LONG_TEXT = 32768;
const LONGEST_FIXED_TEXT = 2045;

/** By their codes from format 117 on. Each type's highest values stand for . and for .a to .z. */
const NUMBER_TYPES = new Map<
  number,
  { bytes: number; read: 'int8' | 'int16' | 'int32' | 'float32' | 'float64'; missing: number }
>([
  [65530, { bytes: 1, read: 'int8', missing: 101 }],
  [65529, { bytes: 2, read: 'int16', missing: 32741 }],
  [65528, { bytes: 4, read: 'int32', missing: 2147483621 }],
  [65527, { bytes: 4, read: 'float32', missing: 2 ** 127 }],
  [65526, { bytes: 8, read: 'float64', missing: 2 ** 1023 }],
]);

/** The widths in bytes that differ between the formats. */
const widthsOf = (
  release: number,
): Record<'count' | 'rows' | 'name' | 'format' | 'label' | 'textVariable', number> => ({
  count: release >= 119 ? 4 : 2,
  rows: release >= 118 ? 8 : 4,
  name: release >= 118 ? 129 : 33,
  format: release >= 118 ? 57 : release >= 114 ? 49 : 12,
  label: release >= 118 ? 321 : 81,
  textVariable: release >= 119 ? 3 : release === 118 ? 2 : 4,
});

const untilZero = (text: string): string => text.split('\0', 1)[0];

/** A file's parts in order. From format 117 on, tags stand around each. Texts have one character for each byte. */
class StataFile {
  readonly release: number;
  readonly rows: number;
  readonly columns: { type: number; name: string; format: string; labelSet: string }[];
  readonly labelSets = new Map<string, Map<number, string>>();
  private readonly longTexts = new Map<string, string>();
  private readonly cursor: Cursor;
  private readonly widths: ReturnType<typeof widthsOf>;
  private readonly isTagged: boolean;
  private referenceWidth?: number;

  constructor(bytes: Buffer) {
    const cursor = (this.cursor = new Cursor(bytes, true));
    this.isTagged = bytes[0] === '<'.charCodeAt(0);
    this.tag('<stata_dta><header><release>');
    this.release = this.isTagged ? Number(cursor.text(3)) : cursor.int8();
    if (Number.isNaN(this.release)) throw new Error('it names no format');
    if (![113, 114, 115, 117, 118, 119].includes(this.release)) {
      throw new InputError(
        `This Stata file has format ${this.release}, and Kindred reads formats 113 to 119. In Stata, save it with saveold or export it as CSV.`,
      );
    }
    const widths = (this.widths = widthsOf(this.release));
    this.tag('</release><byteorder>');
    cursor.littleEndian = ['L', '\x02'].includes(cursor.text(3)[0]);
    this.tag('</byteorder><K>');
    const count = cursor.unsigned(widths.count);
    this.tag('</K><N>');
    this.rows = cursor.unsigned(widths.rows);
    checkTableSize(this.rows, count);
    this.tag('</N><label>');
    cursor.skip(this.isTagged ? cursor.unsigned(this.release >= 118 ? 2 : 1) : 81);
    this.tag('</label><timestamp>');
    cursor.skip(this.isTagged ? cursor.unsigned(1) : 18);
    this.tag('</timestamp></header><map>');
    cursor.skip(this.isTagged ? 14 * 8 : 0);
    this.tag('</map>');

    const list = <Item>(name: string, read: () => Item, length = count): Item[] => {
      this.tag(`<${name}>`);
      const items = Array.from({ length }, read);
      this.tag(`</${name}>`);
      return items;
    };
    const texts = (name: string, width: number): string[] => list(name, () => untilZero(cursor.text(width)));
    const types = list('variable_types', () => this.readType());
    const names = texts('varnames', widths.name);
    list('sortlist', () => cursor.skip(widths.count), count + 1);
    const formats = texts('formats', widths.format);
    const labelSets = texts('value_label_names', widths.name);
    texts('variable_labels', widths.label);
    this.columns = types.map((type, at) => ({ type, name: names[at], format: formats[at], labelSet: labelSets[at] }));
    this.skipCharacteristics();

    this.tag('<data>');
    const rowBytes = types.reduce(
      (sum, type) => sum + (NUMBER_TYPES.get(type)?.bytes ?? (type === LONG_TEXT ? 8 : type)),
      0,
    );
    const data = cursor.skip(this.rows * rowBytes);
    this.tag('</data><strls>');
    this.readLongTexts();
    this.tag('</strls><value_labels>');
    this.readLabelSets();
    this.tag('</value_labels></stata_dta>');
    cursor.position = data;
  }

  /** The values in order, row by row. Null for a missing value. */
  next(type: number): number | string | null {
    const { cursor, widths } = this;
    const number = NUMBER_TYPES.get(type);
    if (number) {
      const value = cursor[number.read]();
      return value < number.missing ? value : null;
    }
    if (type !== LONG_TEXT) return untilZero(cursor.text(type));
    const start = cursor.position;
    const keyWith = (width: number): string => {
      cursor.position = start;
      return `${cursor.unsigned(width)},${cursor.unsigned(8 - width)}`;
    };
    if (keyWith(4) === '0,0') return null;
    // haven writes the references of format 119 as those of 118. The first one shows it.
    this.referenceWidth ??= this.release === 119 && !this.longTexts.has(keyWith(3)) ? 2 : widths.textVariable;
    const text = this.longTexts.get(keyWith(this.referenceWidth));
    if (text === undefined) throw new Error('a text is missing');
    return text;
  }

  private tag(text: string): void {
    if (this.isTagged && !this.takes(text)) throw new Error(`it lacks ${text}`);
  }

  private takes(text: string): boolean {
    const { bytes, position } = this.cursor;
    const found = bytes.toString('latin1', position, position + text.length) === text;
    if (found) this.cursor.skip(text.length);
    return found;
  }

  private readType(): number {
    const code = this.cursor.unsigned(this.isTagged ? 2 : 1);
    const type = !this.isTagged && code > 250 ? 65530 - (code - 251) : code;
    if (NUMBER_TYPES.has(type) || type === LONG_TEXT || (type > 0 && type <= LONGEST_FIXED_TEXT)) return type;
    throw new Error('a variable has an unknown type');
  }

  private skipCharacteristics(): void {
    const { cursor } = this;
    this.tag('<characteristics>');
    while (this.isTagged ? this.takes('<ch>') : !this.takes('\0\0\0\0\0')) {
      cursor.skip(this.isTagged ? 0 : 1);
      cursor.skip(cursor.unsigned(4));
      this.tag('</ch>');
    }
    this.tag('</characteristics>');
  }

  private readLongTexts(): void {
    const { cursor } = this;
    while (this.isTagged && this.takes('GSO')) {
      const key = `${cursor.unsigned(4)},${cursor.unsigned(this.widths.rows)}`;
      cursor.skip(1);
      this.longTexts.set(key, untilZero(cursor.text(cursor.unsigned(4))));
    }
  }

  private readLabelSets(): void {
    const { cursor } = this;
    while (this.isTagged ? this.takes('<lbl>') : cursor.position < cursor.bytes.length) {
      cursor.skip(4);
      const name = untilZero(cursor.text(this.widths.name));
      cursor.skip(3);
      const [count, length] = [cursor.unsigned(4), cursor.unsigned(4)];
      const [offsets, codes] = [cursor.skip(4 * count), cursor.skip(4 * count)];
      const texts = cursor.text(length);
      const labels = new Map<number, string>();
      for (let at = 0; at < 4 * count; at += 4) {
        const start = cursor.int32(offsets + at);
        labels.set(cursor.int32(codes + at), untilZero(texts.slice(start, start + LONGEST_FIXED_TEXT)));
      }
      this.labelSets.set(name, labels);
      this.tag('</lbl>');
    }
  }
}

/** Stata counts milliseconds, days, weeks, months, quarters or half-years from 1960. A year stays a number. */
function timeFormat(format: string): Variable['toText'] {
  const unit = /^%-?(?:t([cCdwmqh])|(d))/.exec(format)?.slice(1).join('').toLowerCase();
  if (!unit) return undefined;
  const monthsIn = { m: 1, q: 3, h: 6 }[unit];
  return (value) => {
    if (unit === 'w')
      return momentOr(value, Date.UTC(1960 + Math.floor(value / 52), 0, 1 + 7 * (((value % 52) + 52) % 52)));
    return momentOr(
      value,
      monthsIn ? Date.UTC(1960, value * monthsIn) : EPOCH_MS + value * (unit === 'c' ? 1 : DAY_MS),
    );
  };
}

export async function readStata(input: InputFile, reading: Reading): Promise<Source> {
  reading.format = 'Stata file';
  reading.applicable = ['encoding', ...CELL_OPTIONS];
  const file = new StataFile(await input.slice(0, input.size));
  const { columns } = file;

  // Before format 118 a file has its computer's code page, unless another program wrote it in UTF-8.
  const decode = await guessingDecoder(reading);
  const labelSets = new Map(
    [...file.labelSets].map(([name, labels]) => [
      name,
      new Map([...labels].map(([code, label]) => [code, decode(label)])),
    ]),
  );
  const variables = columns.map(({ name, format, labelSet }) => ({
    name: decode(name),
    labels: labelSets.get(labelSet),
    toText: timeFormat(format),
  }));
  const records = new Records(variables, file.rows, reading);
  for (let row = 0; row < records.mostRows; row++) {
    records.addRow((column) => {
      const value = file.next(columns[column].type);
      return typeof value === 'string' ? decode(value) : value;
    });
  }
  return records.finish();
}
