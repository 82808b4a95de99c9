import { text } from '@shared/figures/labels';
import { element } from '@shared/figures/svg';
import type { FigureOptions, SvgNode } from '@shared/figures/svg';

/** A small plot, drawn from its own top left corner. */
export interface Panel {
  title: string;
  height: number;
  draw(width: number): SvgNode[];
}

const GAP = 28;
const TITLE_HEIGHT = 24;

/** Titled panels in rows that are as even as `leastWidth` allows. */
export function arrangePanels(
  panels: readonly Panel[],
  leastWidth: number,
  { width, theme }: FigureOptions,
): { nodes: SvgNode[]; height: number } {
  const rowCount = Math.ceil(panels.length / Math.max(1, Math.floor((width + GAP) / (leastWidth + GAP))));
  const perRow = Math.ceil(panels.length / rowCount);
  const pitch = (width + GAP) / perRow;
  const tops = [0];
  for (let first = 0; first < panels.length; first += perRow) {
    const tallest = Math.max(...panels.slice(first, first + perRow).map((panel) => panel.height));
    tops.push(tops[tops.length - 1] + TITLE_HEIGHT + tallest + 10);
  }
  const nodes = panels.map((panel, at) => {
    const [x, y] = [Math.round((at % perRow) * pitch), tops[Math.floor(at / perRow)] + TITLE_HEIGHT];
    const heading = text(0, -14, panel.title, theme.text, { weight: 600, maxWidth: pitch - GAP });
    return element('g', { transform: `translate(${x} ${y})` }, heading, ...panel.draw(pitch - GAP));
  });
  return { nodes, height: tops[tops.length - 1] - 10 };
}
