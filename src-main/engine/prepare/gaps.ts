import { info, warning } from '@shared/notes';
import type { Note } from '@shared/notes';
import type { DesignSummary } from '@shared/results/split';
import { counted, formatCount, listed } from '@shared/words';
import type { Sifted } from './sift';

export type RowCosts = DesignSummary['rowCosts'];

/** Losing more than this share of the rows is a warning. */
const COSTLY = 0.2;

/** The gaps of each table column behind the candidates, the most first. */
export function gapsByColumn(candidates: Sifted['kept']): RowCosts {
  const gaps = new Map(candidates.filter(({ gaps }) => gaps > 0).map(({ source, gaps }) => [source.name, gaps]));
  return [...gaps].map(([column, rows]) => ({ column, rows })).sort((a, b) => b.rows - a.rows);
}

export function completeRows(candidates: Sifted['kept'], rows: Int32Array): Int32Array {
  const incomplete = new Uint8Array(rows.length);
  for (const { values, gaps } of candidates) {
    if (gaps === 0) continue;
    for (let i = 0; i < rows.length; i++) if (Number.isNaN(values[rows[i]])) incomplete[i] = 1;
  }
  return rows.filter((_, i) => !incomplete[i]);
}

export function describeCosts(costs: RowCosts): string {
  const items = costs.slice(0, 5).map(({ column, rows }) => `${column} cost ${counted(rows, 'row')}`);
  if (costs.length > 5) items.push(`${counted(costs.length - 5, 'more column')} had gaps`);
  return listed(items);
}

export function droppedRowsNote(rowsUsed: number, rowsTotal: number, costs: RowCosts): Note {
  const level = rowsUsed < (1 - COSTLY) * rowsTotal ? warning : info;
  const used = `${formatCount(rowsUsed)} of ${counted(rowsTotal, 'row')} are used.`;
  return level('rows-dropped', `${used} Rows with gaps are dropped: ${describeCosts(costs)}.`);
}

export function filledGapsNote(gaps: RowCosts): Note {
  const items = gaps.map(({ column, rows }) => `${formatCount(rows)} in ${column}`);
  return info(
    'gaps-filled',
    `Gaps are filled with their column’s median (that of their own half, in a split): ${listed(items)}.`,
  );
}
