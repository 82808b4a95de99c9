import { hasMoved } from '@shared/compare/membership';
import type { Membership } from '@shared/compare/membership';

/** One predictor, or several with the same history, drawn as a single band. */
export interface Strand {
  names: string[];
  matched: (number | null)[];
  moved: boolean;
  thickness: number;
  /** Its top edge in each run. */
  tops: number[];
}

/** The strands that one run has in one group, or in none. */
export interface Block {
  run: number;
  match: number | null;
  size: number;
  top: number;
  height: number;
}

const ROW = 19;
const BLOCK_GAP = 12;
/** Past this many predictors, those with one history share a strand. */
const MOST_STRANDS = 26;

function strandsOf(rows: readonly Membership[]): Strand[] {
  const movers = rows.filter(hasMoved).length;
  const strands = new Map<string, Strand>();
  for (const row of rows) {
    const moved = hasMoved(row);
    const bundled = (moved ? movers : rows.length) > MOST_STRANDS;
    const key = bundled ? `history ${row.matched.join()}` : `name ${row.name}`;
    const names = [...(strands.get(key)?.names ?? []), row.name];
    strands.set(key, { names, matched: row.matched, moved, thickness: ROW * Math.sqrt(names.length), tops: [] });
  }
  return [...strands.values()];
}

/** Each group of a run stands level with where its strands come from, on average. */
function levels(order: readonly Strand[], run: number): Map<number | null, number> {
  const places = new Map<number | null, number[]>();
  order.forEach(({ matched }, at) => places.set(matched[run], [...(places.get(matched[run]) ?? []), at]));
  const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;
  return new Map([...places].map(([match, own]) => [match, match === null ? order.length : mean(own)]));
}

/** Stacks each run's groups, with "no group" last, and orders the strands inside them so that few cross. */
export function layoutFlow(rows: readonly Membership[]): { strands: Strand[]; blocks: Block[]; height: number } {
  const strands = strandsOf(rows);
  const blocks: Block[] = [];
  const rank = (strand: Strand, run: number): number => strand.matched[run] ?? Number.MAX_SAFE_INTEGER;
  const byFuture = (a: Strand, b: Strand): number =>
    a.matched.map((_, run) => rank(a, run) - rank(b, run)).find((difference) => difference !== 0) ?? 0;
  const order = [...strands].sort(byFuture);
  let height = 0;
  for (const run of rows[0]?.matched.keys() ?? []) {
    // The sort is stable, so strands that travel together keep the order they had in the run before.
    const level = levels(order, run);
    order.sort((a, b) => level.get(a.matched[run])! - level.get(b.matched[run])! || rank(a, run) - rank(b, run));
    let y = 0;
    order.forEach((strand, at) => {
      if (at === 0 || strand.matched[run] !== order[at - 1].matched[run]) {
        y += at ? BLOCK_GAP : 0;
        blocks.push({ run, match: strand.matched[run], size: 0, top: y, height: 0 });
      }
      const block = blocks[blocks.length - 1];
      block.size += strand.names.length;
      block.height += strand.thickness;
      strand.tops.push(y);
      y += strand.thickness;
    });
    height = Math.max(height, y);
  }
  return { strands, blocks, height };
}
