import { utils } from '@e965/xlsx';
import type { CellObject, Range, WorkBook } from '@e965/xlsx';
import { zipSync } from 'fflate';
import { unpack } from './archive';
import type { Archive, Part } from './archive';

const RELATIONS = 'xl/_rels/workbook.xml.rels';
const SHARED_TEXTS = 'xl/sharedStrings.xml';
const WORKSHEET = /^xl\/worksheets\/[^/]+\.xml$/;
/** Parts that can be large and hold no cell. */
const NEEDLESS = /^xl\/(worksheets\/|media\/|embeddings\/|pivotCache\/|drawings\/|model\/|calcChain|comments)/;
const SAMPLE_BYTES = 2 ** 17;
const PIECE_BYTES = 2 ** 21;
/** A type of cell that the library does not know, and so passes on with its value: the number of a shared text. */
const TEXT_NUMBER: string = 'shared';

/** Some rows of a sheet, as a whole document. */
interface XmlPiece {
  xml: Buffer;
  /** The sheet's merged cells, which follow its last row. */
  merges: Range[];
  share: number;
}

/** Cuts a sheet's XML after whole rows, about every `bytes`. What is not laid out as usual stays in one piece. */
async function* cutAtRows(part: Part, bytes: number): AsyncGenerator<XmlPiece> {
  let held: Buffer[] = [];
  let [seen, nextCut] = [0, bytes];
  for await (const chunk of await part.open()) {
    held.push(chunk);
    if ((seen += chunk.length) < nextCut) continue;
    nextCut = seen + bytes;
    const xml = Buffer.concat(held);
    const opening = /<(\w+:)?sheetData>/.exec(xml.toString('latin1', 0, PIECE_BYTES));
    const prefix = opening?.[1] ?? '';
    const rowEnd = `</${prefix}row>`;
    const cut = opening ? xml.lastIndexOf(rowEnd) : -1;
    if (cut < 0 || xml.includes(`</${prefix}sheetData>`, cut)) {
      nextCut += xml.length;
      continue;
    }
    const closing = Buffer.from(`${rowEnd}</${prefix}sheetData></${prefix}worksheet>`);
    yield { xml: Buffer.concat([xml.subarray(0, cut), closing]), merges: [], share: (seen - 1) / part.size };
    held = [xml.subarray(0, opening!.index + opening![0].length), xml.subarray(cut + rowEnd.length)];
  }
  const xml = Buffer.concat(held);
  const ending = xml.toString('latin1', Math.max(0, xml.lastIndexOf('sheetData>')));
  const merges = [...ending.matchAll(/mergeCell ref=["']([A-Z\d:]+)/g)].map(([, range]) => utils.decode_range(range));
  yield { xml, merges, share: 1 };
}

const pack = (parts: Record<string, Buffer>): Uint8Array => zipSync(parts, { level: 0 });

/** Keeps the library from looking up the shared texts, which it would parse again for each piece. */
function hideTexts(xml: Buffer): Buffer {
  const sharedType = /(<(?:\w+:)?c\s(?:[^<>]*\s)?t=["'])s(?=["'])/g;
  return Buffer.from(xml.toString('latin1').replace(sharedType, `$1${TEXT_NUMBER}`), 'latin1');
}

function lookUpTexts(rows: CellObject[][], sample: WorkBook): void {
  const { Strings: texts } = sample as WorkBook & { Strings: { t: string }[] };
  rows.forEach((row) =>
    row.forEach((cell) => {
      if (cell.t !== TEXT_NUMBER || cell.v === undefined) return;
      const text = texts[Number(cell.v)];
      if (!text) throw new Error('a text is missing');
      [cell.t, cell.v] = ['s', text.t];
    }),
  );
}

/**
 * Hands an XLSX file to SheetJS as many small workbooks. The library unpacks every sheet at once and makes an object of
 * each cell, which takes some 250 bytes a cell and shows no progress.
 */
export class XlsxPieces {
  private constructor(
    private readonly archive: Archive,
    private readonly common: Record<string, Buffer>,
  ) {}

  /** Null for an archive that does not keep its sheets as XML in the usual place. */
  static async open(archive: Archive): Promise<XlsxPieces | null> {
    if (!archive.has(RELATIONS) || ![...archive.keys()].some((name) => WORKSHEET.test(name))) return null;
    const common: [string, Buffer][] = [];
    for (const [name, part] of archive) {
      if (!NEEDLESS.test(name) && !name.endsWith('/')) common.push([name, await unpack(part)]);
    }
    return new XlsxPieces(archive, Object.fromEntries(common));
  }

  /** A workbook with the first rows of each sheet. */
  async sample(): Promise<Uint8Array> {
    const sheets: Record<string, Buffer> = {};
    for (const [name, part] of this.archive) {
      if (!WORKSHEET.test(name)) continue;
      for await (const { xml } of cutAtRows(part, SAMPLE_BYTES)) {
        sheets[name] = xml;
        break;
      }
    }
    return pack({ ...this.common, ...sheets });
  }

  /** The rows of one of the sample's sheets, a piece at a time. None for a sheet that is a chart. */
  async *of(
    sample: WorkBook,
    sheet: string,
    parse: (bytes: Uint8Array) => WorkBook,
  ): AsyncGenerator<Omit<XmlPiece, 'xml'> & { rows: CellObject[][] }> {
    const { id } = sample.Workbook?.Sheets?.[sample.SheetNames.indexOf(sheet)] as { id?: string };
    const relations = this.common[RELATIONS].toString().match(/<[^<>]+>/g) ?? [];
    const relation = relations.find((tag) => /\sId=["']([^"']*)/.exec(tag)?.[1] === id);
    const name = `xl/${/\sTarget=["'](?:\/?xl\/)?([^"']*)/.exec(relation ?? '')?.[1]}`;
    if (!WORKSHEET.test(name)) return;
    const common = Object.entries(this.common).filter(([part]) => part !== SHARED_TEXTS);
    // The styles are parsed again with each piece, so many styles call for larger pieces.
    const pieceBytes = Math.max(PIECE_BYTES, 4 * common.reduce((sum, [, { length }]) => sum + length, 0));
    for await (const { xml, ...rest } of cutAtRows(this.archive.get(name)!, pieceBytes)) {
      const rows = parse(pack({ ...Object.fromEntries(common), [name]: hideTexts(xml) })).Sheets[sheet]?.['!data'];
      // The library passes over a sheet that it cannot parse, which here would lose rows.
      if (!rows) throw new Error('a sheet is not well formed');
      lookUpTexts(rows, sample);
      yield { rows, ...rest };
    }
  }
}
