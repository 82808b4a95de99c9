// R's serialization format, as "R Internals" describes it. Functions and environments are passed over, never evaluated.
import { InputError } from '@shared/errors';
import { checkTableSize } from '../size-limits';
import { Cursor } from './cursor';

export type RCell = number | string | null;

/** A vector whose cells stay in the file until they are asked for, a list, or something that holds no data. */
export interface RObject {
  type: 'logical' | 'integer' | 'double' | 'character' | 'list' | 'other';
  length: number;
  /** Null for NA. */
  at(index: number): RCell;
  /** The bits of a double, in which the bit64 package keeps its integers. */
  bitsAt?(index: number): bigint;
  items: RObject[];
  /** A pair list's tags stand here as names. */
  attributes: Map<string, RObject>;
}

const [SYMBOL, PAIR_LIST, CLOSURE, ENVIRONMENT, PROMISE, CALL, SPECIAL, BUILT_IN, TEXT, LOGICAL] = [
  1, 2, 3, 4, 5, 6, 7, 8, 9, 10,
];
const [INTEGER, DOUBLE, COMPLEX, CHARACTER, DOTS, LIST, EXPRESSION, BYTE_CODE] = [13, 14, 15, 16, 17, 19, 20, 21];
const [POINTER, WEAK_REFERENCE, RAW, S4] = [22, 23, 24, 25];
const [ALTREP, ATTRIBUTED_LIST, ATTRIBUTED_CALL, SHARED_USE, SHARED_DEFINITION] = [238, 239, 240, 243, 244];
const [PERSISTENT, PACKAGE, NAMESPACE, REFERENCE] = [247, 248, 249, 255];
/** NULL, the missing argument, and the environments that every session has. */
const CONSTANTS = [241, 242, 250, 251, 252, 253, 254];
const PAIRS = [PAIR_LIST, CLOSURE, PROMISE, CALL, DOTS];
const [HAS_ATTRIBUTES, HAS_TAG, IS_LATIN_1] = [1 << 9, 1 << 10, 1 << 14];
const NA_INTEGER = -(2 ** 31);
const MOST_DEPTH = 1000;

const NO_ATTRIBUTES = new Map<string, RObject>();
const OTHER: RObject = { type: 'other', length: 0, at: () => null, items: [], attributes: NO_ATTRIBUTES };
const vector = (type: RObject['type'], length: number, at: RObject['at']): RObject => ({ ...OTHER, type, length, at });
const list = (items: RObject[]): RObject => ({ ...OTHER, type: 'list', length: items.length, items });

export const textsOf = (object: RObject | undefined): string[] =>
  object?.type === 'character'
    ? Array.from({ length: object.length }, (_, index) => String(object.at(index) ?? 'NA'))
    : [];

const byName = ({ items, attributes }: RObject): Map<string, RObject> =>
  new Map(textsOf(attributes.get('names')).map((name, index) => [name, items[index] ?? OTHER]));

export function dataFrame(columns: [string, RObject][], rows: number): RObject {
  const attributes = new Map([
    ['class', vector('character', 1, () => 'data.frame')],
    ['names', vector('character', columns.length, (index) => columns[index][0])],
    ['row.names', vector('integer', rows, (index) => index + 1)],
  ]);
  return { ...list(columns.map(([, column]) => column)), attributes };
}

class Unserializer {
  private readonly references: RObject[] = [];
  private depth = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly decode: (text: string) => string,
  ) {}

  item(flags = this.cursor.int32()): RObject {
    return this.nested(() => {
      const type = flags & 0xff;
      if (CONSTANTS.includes(type)) return OTHER;
      if (type === REFERENCE)
        return this.references[(flags >> 8 || this.cursor.int32()) - 1] ?? this.fail('a reference leads nowhere');
      if (PAIRS.includes(type)) return this.pairs(flags);
      if (type === ALTREP) return this.compactVector();
      const object = this.contents(type);
      return flags & HAS_ATTRIBUTES ? { ...object, attributes: byName(this.item()) } : object;
    });
  }

  private nested<Value>(read: () => Value): Value {
    if (++this.depth > MOST_DEPTH) this.fail('its objects are nested too deeply');
    const value = read();
    this.depth--;
    return value;
  }

  private fail(cause: string): never {
    throw new Error(cause);
  }

  /** A length that the file cannot hold is refused before memory is spent. */
  private length(): number {
    const { cursor } = this;
    const short = cursor.int32();
    const length = short === -1 ? cursor.unsigned(4) * 2 ** 32 + cursor.unsigned(4) : short;
    return length >= 0 && length <= cursor.bytes.length - cursor.position ? length : this.fail('it ends too soon');
  }

  private remember(object: RObject): RObject {
    this.references.push(object);
    return object;
  }

  private skipItems(count: number): RObject {
    for (let index = 0; index < count; index++) this.item();
    return OTHER;
  }

  private contents(type: number): RObject {
    const { cursor } = this;
    switch (type) {
      case SYMBOL:
        return this.remember(this.texts(1));
      case CHARACTER:
        return this.texts(this.length());
      case LOGICAL:
      case INTEGER: {
        const length = this.length();
        const start = cursor.skip(4 * length);
        return vector(type === LOGICAL ? 'logical' : 'integer', length, (index) => {
          const value = cursor.int32(start + 4 * index);
          return value === NA_INTEGER ? null : value;
        });
      }
      case DOUBLE: {
        const length = this.length();
        const start = cursor.skip(8 * length);
        const at = (index: number): RCell => {
          const value = cursor.float64(start + 8 * index);
          return Number.isNaN(value) ? null : value;
        };
        return { ...vector('double', length, at), bitsAt: (index) => cursor.int64(start + 8 * index) };
      }
      case LIST:
      case EXPRESSION: {
        const items: RObject[] = [];
        for (let left = this.length(); left > 0; left--) items.push(this.item());
        return list(items);
      }
      case COMPLEX:
      case RAW:
      case TEXT:
      case SPECIAL:
      case BUILT_IN:
        cursor.skip(this.length() * (type === COMPLEX ? 16 : 1));
        return OTHER;
      case ENVIRONMENT:
      case POINTER:
      case WEAK_REFERENCE:
        this.remember(OTHER);
        if (type === ENVIRONMENT) cursor.skip(4);
        return this.skipItems(type === ENVIRONMENT ? 4 : type === POINTER ? 2 : 0);
      case PERSISTENT:
      case PACKAGE:
      case NAMESPACE:
        cursor.skip(4);
        this.texts(this.length());
        return this.remember(OTHER);
      case BYTE_CODE:
        cursor.skip(4);
        return this.skipByteCode();
      default:
        return type === S4 ? OTHER : this.fail('it holds an object of an unknown type');
    }
  }

  private texts(length: number): RObject {
    const { cursor } = this;
    const starts = new Float64Array(length);
    for (let index = 0; index < length; index++) {
      starts[index] = cursor.position;
      if ((cursor.int32() & 0xff) !== TEXT) this.fail('a text is malformed');
      cursor.skip(Math.max(0, cursor.int32()));
    }
    return vector('character', length, (index) => {
      const start = starts[index];
      const size = cursor.int32(start + 4);
      if (size < 0) return null;
      const text = cursor.bytes.toString('latin1', start + 8, start + 8 + size);
      return cursor.int32(start) & IS_LATIN_1 ? text : this.decode(text);
    });
  }

  /** A chain of cells, which is followed in a loop because it can be long. */
  private pairs(first: number): RObject {
    const items: RObject[] = [];
    const tags: RCell[] = [];
    let flags = first;
    for (; PAIRS.includes(flags & 0xff); flags = this.cursor.int32()) {
      if (flags & HAS_ATTRIBUTES) this.item();
      const tag = flags & HAS_TAG ? this.item() : OTHER;
      tags.push(tag.type === 'character' && tag.length > 0 ? tag.at(0) : '');
      items.push(this.item());
    }
    const tail = this.item(flags);
    if ((first & 0xff) !== PAIR_LIST) return OTHER;
    const names = vector('character', tags.length, (index) => tags[index]);
    return { ...list(tail === OTHER ? items : [...items, tail]), attributes: new Map([['names', names]]) };
  }

  /** R stores 1:n by its ends, and wraps some other vectors. */
  private compactVector(): RObject {
    const [kind] = textsOf(this.item().items[0]);
    const state = this.item();
    const attributes = byName(this.item());
    const [inner = OTHER] = state.items;
    if (kind?.startsWith('wrap_')) return { ...inner, attributes };
    if (kind === 'deferred_string') {
      const at = (index: number): RCell => {
        const value = inner.at(index);
        return value === null ? null : String(Number(Number(value).toPrecision(15)));
      };
      return { ...vector('character', this.bounded(inner.length), at), attributes };
    }
    if (!/^compact_(int|real)seq$/.test(kind) || state.length !== 3) return OTHER;
    const [length, start, step] = [0, 1, 2].map((index) => Number(state.at(index)));
    if (!Number.isInteger(length) || length < 0) this.fail('a sequence is malformed');
    return { ...vector('integer', length, (index) => start + step * index), attributes };
  }

  /** Texts are unpacked whole as names and levels, and a sequence of any length takes only a few bytes. */
  private bounded(length: number): number {
    checkTableSize(length, 1);
    return length;
  }

  private skipByteCode(): RObject {
    this.item();
    for (let left = this.length(); left > 0; left--) {
      const type = this.cursor.int32();
      this.nested(() => (type === BYTE_CODE ? this.skipByteCode() : this.skipCodeConstant(type)));
    }
    return OTHER;
  }

  private skipCodeConstant(first: number): void {
    const { cursor } = this;
    for (let type = first; ; type = cursor.int32()) {
      if (type === SHARED_USE) return void cursor.skip(4);
      if (type === SHARED_DEFINITION) {
        cursor.skip(4);
        type = cursor.int32();
      }
      const hasAttributes = type === ATTRIBUTED_CALL || type === ATTRIBUTED_LIST;
      if (!hasAttributes && type !== CALL && type !== PAIR_LIST) return void this.item();
      this.skipItems(hasAttributes ? 2 : 1);
      this.nested(() => this.skipCodeConstant(cursor.int32()));
    }
  }
}

/** The objects of an .RData file by name, or the one of an .rds file under an empty name. */
export function readObjects(bytes: Buffer, decode: (text: string) => string): Map<string, RObject> {
  const cursor = new Cursor(bytes, false);
  const isWorkspace = bytes.toString('latin1', 0, 2) === 'RD';
  cursor.skip(isWorkspace ? 5 : 0);
  const [style] = cursor.text(2);
  if (style === 'A') throw new InputError('This R file was saved as text. In R, save it again without ascii = TRUE.');
  cursor.littleEndian = style === 'B';
  const version = cursor.int32();
  cursor.skip(8);
  if (version === 3) cursor.skip(cursor.int32());
  const root = new Unserializer(cursor, decode).item();
  return isWorkspace ? byName(root) : new Map([['', root]]);
}
