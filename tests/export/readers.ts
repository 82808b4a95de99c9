// Readers that share no code with the writers. The XML parser is strict, and throws on a file that is not well formed.
import { parse as parseCsv } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { parse as parseHtml } from 'parse5';
import { SaxesParser } from 'saxes';

export interface Element {
  tag: string;
  attributes: Record<string, string>;
  children: (Element | string)[];
}

export const textOf = (node: Element | string): string =>
  typeof node === 'string' ? node : node.children.map(textOf).join('');

export const descendants = (node: Element, tag?: string): Element[] =>
  node.children.flatMap((child) =>
    typeof child === 'string' ? [] : [...(!tag || child.tag === tag ? [child] : []), ...descendants(child, tag)],
  );

export function readXml(text: string): Element {
  const open: Element[] = [{ tag: '', attributes: {}, children: [] }];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { tag: name, attributes, children: [] };
    open.at(-1)!.children.push(element);
    open.push(element);
  });
  parser.on('text', (content) => open.at(-1)!.children.push(content));
  parser.on('closetag', () => open.pop());
  parser.write(text).close();
  return open[0];
}

export function readHtml(text: string): Element {
  const convert = (node) =>
    node.value ?? {
      tag: node.nodeName,
      attributes: Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value])),
      children: (node.childNodes ?? []).map(convert),
    };
  const onParseError = ({ code }) => {
    // A carriage return survives only as a reference, which browsers accept.
    if (code !== 'control-character-reference') throw new Error(`Bad HTML: ${code}`);
  };
  return convert(parseHtml(text, { onParseError }));
}

export const readCsv = (bytes: Buffer | string): string[][] => parseCsv(bytes, { bom: true });

/** Each sheet's rows. It throws on a formula, and on any cell but a shared string, a number or a truth value. */
export function readWorkbook(bytes: Buffer): Map<string, unknown[][]> {
  const files = unzipSync(bytes);
  const part = (path: string) => readXml(strFromU8(files[`xl/${path}.xml`]));
  const strings = descendants(part('sharedStrings'), 'si').map((item) =>
    textOf(item).replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))),
  );
  const readers = { s: (index) => strings[index], n: Number, b: (value) => value === '1' };
  const readRow = (row: Element) => {
    if (descendants(row, 'f').length > 0) throw new Error('A formula');
    const cells: unknown[] = [];
    for (const cell of descendants(row, 'c')) {
      cells[cell.attributes.r.charCodeAt(0) - 65] = readers[cell.attributes.t ?? 'n'](textOf(cell));
    }
    return Array.from(cells, (cell) => cell ?? null);
  };
  return new Map(
    descendants(part('workbook'), 'sheet').map(({ attributes }, index) => [
      attributes.name,
      descendants(part(`worksheets/sheet${index + 1}`), 'row').map(readRow),
    ]),
  );
}
