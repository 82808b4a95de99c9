import { cellPaths } from '@shared/figures/cells';
import { labelWidth, legend, SMALL_FONT_SIZE, text } from '@shared/figures/labels';
import { agreementShade, inkOn } from '@shared/figures/palette';
import { element, rect, title } from '@shared/figures/svg';
import type { Figure, FigureOptions, Probe } from '@shared/figures/svg';
import { columnLabels } from './column-labels';

export interface PairMatrix {
  /** The rows, which are also the columns. */
  items: readonly { label: string; detail?: string; predictors?: readonly string[] }[];
  /** At most 1. Anything below 0 is shaded as 0. */
  valueAt(row: number, column: number): number;
  format(value: number): string;
  describeCell(row: number, column: number): string;
  description: string;
}

/** A shaded square for each pair of items, with its value where there is room. */
export function pairMatrix(matrix: PairMatrix, { width, theme, selected }: FigureOptions): Figure {
  const { items, valueAt, format } = matrix;
  const labels = items.map((item) => item.label);
  const maxWidth = labelWidth(labels, Math.min(220, width * 0.42), SMALL_FONT_SIZE);
  const left = maxWidth + 10;
  const fit = (margin: number): number => Math.min(110, (width - left - margin) / items.length);
  const cellWidth = fit(Math.max(0, columnLabels(labels, fit(0)).overhang - fit(0) / 3));
  const cellHeight = Math.min(cellWidth, items.length > 8 ? 22 : 32);
  const header = columnLabels(labels, cellWidth);
  const top = header.height;
  const gap = cellHeight > 10 ? 2 : 0;

  const cells = items.flatMap((_, row) =>
    items.map((_, column) => {
      const value = valueAt(row, column);
      return {
        value,
        x: left + column * cellWidth,
        y: top + row * cellHeight,
        colour: agreementShade(value, theme),
      };
    }),
  );
  const size = cellWidth >= 40 ? SMALL_FONT_SIZE : 9;
  const numbers = (cellWidth >= 30 ? cells : []).map(({ value, x, y, colour }) =>
    text(x + (cellWidth - gap) / 2, y + (cellHeight - gap) / 2, format(value), inkOn(colour), {
      anchor: 'middle',
      size,
    }),
  );
  const step = Math.ceil(12 / cellHeight);
  const rowLabels = items.flatMap(({ label, detail, predictors = [] }, row) => {
    const chosen = predictors.some((name) => name === selected);
    if (row % step && !chosen) return [];
    const y = top + row * cellHeight;
    const style = { anchor: 'end', size: SMALL_FONT_SIZE, maxWidth } as const;
    return element(
      'g',
      { 'data-predictor': predictors.length === 1 ? predictors[0] : undefined },
      detail ? title(detail) : null,
      chosen && rect(0, y, left - 3, cellHeight - gap, theme.highlight, { rx: 4 }),
      text(left - 8, y + (cellHeight - gap) / 2, label, theme.text, style),
    );
  });
  const bottom = top + items.length * cellHeight;
  const entries = [0, 0.25, 0.5, 0.75, 1].map((value) => ({
    label: format(value),
    colour: agreementShade(value, theme),
  }));
  const key = numbers.length
    ? { nodes: [], height: 0 }
    : legend(entries, { x: left, y: bottom + 4, width: width - left }, theme);
  const probe = (x: number, y: number): Probe | null => {
    const [row, column] = [Math.floor((y - top) / cellHeight), Math.floor((x - left) / cellWidth)];
    return items[row] && items[column] ? { text: matrix.describeCell(row, column) } : null;
  };
  return {
    width,
    height: bottom + key.height + 4,
    description: matrix.description,
    nodes: [
      ...header.draw(
        items.map((_, column) => left + (column + 0.5) * cellWidth - gap / 2),
        top - 2,
        theme,
      ),
      ...cellPaths(cells, cellWidth - gap, cellHeight - gap),
      ...numbers,
      ...rowLabels,
      ...key.nodes,
    ],
    probe,
  };
}
