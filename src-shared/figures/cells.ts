import { element, round } from './svg';
import type { SvgNode } from './svg';

export interface Cell {
  x: number;
  y: number;
  colour: string;
}

/** Thousands of equal rectangles as one path per colour, which a browser draws far faster. */
export function cellPaths(cells: Iterable<Cell>, width: number, height: number): SvgNode[] {
  const outline = `h${round(width)}v${round(height)}h${round(-width)}z`;
  const paths = new Map<string, string>();
  for (const { x, y, colour } of cells) {
    paths.set(colour, `${paths.get(colour) ?? ''}M${round(x)} ${round(y)}${outline}`);
  }
  return [...paths].map(([fill, d]) => element('path', { d, fill }));
}
