import { InputError } from '@shared/errors';
import { SavBufferReader } from './sav-reader.cjs';
import type { SystemVariable } from './sav-reader.cjs';

/** Texts are still undecoded here: one character for each byte. */
export interface SpssVariable {
  name: string;
  /** The width of each part of a string, in eight-byte slots. Empty for a number. */
  segments: number[];
  format: string;
  labels: Map<number | string, string>;
  /** Single missing codes, and a range of them. */
  missing: { codes: (number | string)[]; min: number; max: number };
}

export interface SpssDictionary {
  variables: SpssVariable[];
  encoding: string | undefined;
  weighted: boolean;
  /** Where the cases start in the file. */
  end: number;
}

export const trimPadding = (text: string): string => text.replace(/[ \0]+$/, '');

function missingCodes({ missing, type }: SystemVariable): SpssVariable['missing'] {
  if (missing !== null && typeof missing === 'object' && !Array.isArray(missing)) {
    return { ...missing, codes: missing.value === undefined ? [] : [missing.value] };
  }
  // The library reads a string's missing codes as if their bytes were doubles.
  const asText = (code: number): string => trimPadding(Buffer.from(Float64Array.of(code).buffer).toString('latin1'));
  return { codes: [missing ?? []].flat().map((code) => (type === 0 ? code : asText(code))), min: NaN, max: NaN };
}

/** Files from haven and older SPSS give their encoding only as a number, in a record that the library passes over. */
function codePage(dictionary: Buffer): string | undefined {
  const record = dictionary.lastIndexOf(Buffer.from(Int32Array.of(7, 3, 4, 8).buffer));
  const code = record < 0 ? 0 : dictionary.readInt32LE(record + 44);
  if (code === 65001) return 'utf-8';
  return code > 400 && code < 1300
    ? `cp${code}`
    : code > 28590 && code < 28606
      ? `iso-8859-${code - 28590}`
      : undefined;
}

/** Reads the dictionary with sav-reader, fed from memory and kept from decoding texts, which it takes to be UTF-8. */
export async function readDictionary(bytes: Buffer): Promise<SpssDictionary> {
  if (![2, 3].includes(bytes.readInt32LE(64))) {
    throw new InputError(
      'This SPSS file was written on a big-endian computer. Open it in SPSS or PSPP and save it again.',
    );
  }
  let position = 0;
  const peek = (length: number): Buffer => {
    if (length < 0 || position + length > bytes.length) throw new Error('it ends within its dictionary');
    return bytes.subarray(position, position + length);
  };
  const read = (length: number): Buffer => {
    const part = peek(length);
    position += length;
    return part;
  };
  const sav = new SavBufferReader(Buffer.alloc(0));
  sav.reader.reader = { peek, read, getPosition: () => position };
  sav.reader.readString = (length, trim) => {
    const text = read(length).toString('latin1');
    // The library refuses $FL3 for its compressed cases, which are not read through it.
    return Promise.resolve(position === 4 ? '$FL2' : trim ? trimPadding(text) : text);
  };
  await sav.open();

  const { header, sysvars, valueLabels } = sav.meta;
  const labelsOf = new Map<string, SpssVariable['labels']>();
  for (const { appliesToNames, entries } of valueLabels) {
    const labels = new Map(entries.map(({ val, label }) => [val, label]));
    for (const name of appliesToNames) labelsOf.set(name, labels);
  }
  const variables = sysvars.map((variable) => ({
    name: variable.name,
    segments:
      variable.type === 0
        ? []
        : [variable, ...variable.__child_string_sysvars].map((part) => 1 + part.__nb_string_contin_recs),
    format: variable.printFormat.typestr ?? '',
    labels: labelsOf.get(variable.name) ?? new Map<number | string, string>(),
    missing: missingCodes(variable),
  }));
  return {
    variables,
    encoding: header.encoding ?? codePage(bytes.subarray(0, position)),
    weighted: Boolean(header.weight),
    end: position,
  };
}
