type Cells = Float64Array | Int32Array;

const number = new Float64Array(1);
const words = new Int32Array(number.buffer);

/**
 * For each of `rows`, the position in `rows` of the first that agrees with it in every column. Missing values agree.
 * Each column divides the sets of rows that agree so far, so a row costs nothing once it stands alone.
 */
export function firstCopies(columns: Iterable<Cells>, rows: Int32Array): Int32Array {
  const first = new Int32Array(rows.length);
  const open = first.map((_, at) => at);
  const shared = new Uint8Array(rows.length);
  const before = new Int32Array(rows.length);
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * rows.length + 1)));
  let count = rows.length;
  for (const cells of columns) {
    if (count === 0) break;
    const mask = 2 ** Math.ceil(Math.log2(2 * count)) - 1;
    slots.fill(-1, 0, mask + 1);
    for (let i = 0; i < count; i++) {
      const at = open[i];
      const value = cells[rows[at]] + 0;
      before[at] = first[at];
      number[0] = Number.isNaN(value) ? Infinity : value;
      let slot = mix(mix(mix(first[at]) ^ words[0]) ^ words[1]) & mask;
      for (; slots[slot] >= 0; slot = (slot + 1) & mask) {
        if (before[slots[slot]] === before[at] && Object.is(cells[rows[slots[slot]]] + 0, value)) break;
      }
      if (slots[slot] < 0) slots[slot] = at;
      first[at] = slots[slot];
      shared[at] = shared[first[at]] = Number(first[at] !== at);
    }
    let left = 0;
    for (let i = 0; i < count; i++) if (shared[open[i]]) open[left++] = open[i];
    count = left;
  }
  return first;
}

function mix(word: number): number {
  const spread = Math.imul(word ^ (word >>> 16), 0x9e3779b1);
  return spread ^ (spread >>> 15);
}
