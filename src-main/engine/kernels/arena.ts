import { InputError } from '@shared/errors';
import { choose } from '@shared/notes';
import { binary } from './compiled';
import type { Address, Kernels } from './kernels';

interface Memory {
  buffer: ArrayBuffer;
  grow(pages: number): number;
}

// Every runtime has this global, but TypeScript describes it only together with the DOM.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Kernels & { memory: Memory } };
};

const PAGE_BYTES = 2 ** 16;
const MIN_GROWTH_BYTES = 2 ** 22;
const CACHE_LINE_BYTES = 64;

let compiled: object | undefined;

/** An instance of the kernels. All its memory is handed out as a stack, so a kernel can have no constant data. */
export class Arena {
  readonly kernels: Kernels;
  /** The first free address. Lowering it frees what lies above. */
  top: Address = 0;
  private readonly memory: Memory;
  private cells: Float64Array;

  constructor() {
    compiled ??= new WebAssembly.Module(binary);
    const allocate = (length: number): Address => this.allocate(length);
    const { exports } = new WebAssembly.Instance(compiled, { memory: { allocate } });
    this.kernels = exports;
    this.memory = exports.memory;
    this.cells = new Float64Array(this.memory.buffer);
  }

  get bytes(): number {
    return 8 * this.cells.length;
  }

  /** Room for `length` doubles, holding whatever was there before. Views taken earlier may become empty. */
  allocate(length: number): Address {
    const address = this.top;
    this.top += Math.ceil((8 * length) / CACHE_LINE_BYTES) * CACHE_LINE_BYTES;
    this.growTo(this.top);
    return address;
  }

  zeros(length: number): Address {
    const address = this.allocate(length);
    this.cells.fill(0, address / 8, address / 8 + length);
    return address;
  }

  store(values: Float64Array): Address {
    const address = this.allocate(values.length);
    this.cells.set(values, address / 8);
    return address;
  }

  private growTo(end: Address): void {
    if (end <= this.bytes) return;
    try {
      this.memory.grow(Math.ceil(Math.max(end - this.bytes, MIN_GROWTH_BYTES) / PAGE_BYTES));
    } catch {
      throw new InputError(
        'There is not enough memory to fit this many predictors.',
        choose('Keep only those most correlated with the response', 'screenCorrelation'),
        choose('Keep only those that vary most', 'screenVariance'),
      );
    }
    this.cells = new Float64Array(this.memory.buffer);
  }

  read(array: Address, index: number): number {
    return this.cells[array / 8 + index];
  }

  doubles(address: Address, length: number): Float64Array {
    return new Float64Array(this.cells.buffer, address, length);
  }

  integers(address: Address, length: number): Int32Array {
    return new Int32Array(this.cells.buffer, address, length);
  }
}

/** Gives the same arena each time, as fresh memory is slow to touch, yet lets an idle one be collected. */
export function reusableArena(): () => Arena {
  let kept: WeakRef<Arena> | undefined;
  return () => {
    let arena = kept?.deref();
    if (!arena) kept = new WeakRef((arena = new Arena()));
    return arena;
  };
}

const sharedArena = reusableArena();

/** Runs `work`, then frees all that it allocated. */
export function withArena<Result>(work: (arena: Arena) => Result): Result {
  const arena = sharedArena();
  const { top } = arena;
  try {
    return work(arena);
  } finally {
    arena.top = top;
  }
}

/** The width of a stored row of `columns` numbers. Rows a large power of two apart would crowd the same cache lines. */
export function paddedWidth(columns: number): number {
  const width = 4 * Math.ceil(columns / 4);
  return width % 64 === 0 ? width + 4 : width;
}
