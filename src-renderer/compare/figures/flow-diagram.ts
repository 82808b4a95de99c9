import { hasMoved } from '@shared/compare/membership';
import type { Membership } from '@shared/compare/membership';
import { labelWidth, text } from '@shared/figures/labels';
import { groupColour, inkOn } from '@shared/figures/palette';
import { element, rect, round, title } from '@shared/figures/svg';
import type { Figure, FigureOptions, SvgNode } from '@shared/figures/svg';
import { counted, listed } from '@shared/words';
import { columnLabels } from './column-labels';
import { layoutFlow } from './flow-layout';
import type { Block, Strand } from './flow-layout';
import { setLabel } from './matrices';

const BLOCK_WIDTH = 20;

const strandLabel = ({ names }: Strand): string => setLabel(names);

/** A band of even height that eases from one level to another. */
function band([x1, y1]: number[], [x2, y2]: number[], height: number): string {
  const [from, middle, to] = [x1, (x1 + x2) / 2, x2].map(round);
  const [a, b, c, d] = [y1, y2, y2 + height, y1 + height].map(round);
  return `M${from} ${a}C${middle} ${a} ${middle} ${b} ${to} ${b}V${c}C${middle} ${c} ${middle} ${d} ${from} ${d}Z`;
}

/** Each predictor's way through the runs' groups. Those that change group are drawn stronger. */
export function flowDiagram(rows: readonly Membership[], runLabels: readonly string[], options: FigureOptions): Figure {
  const { width, theme, selected } = options;
  const { strands, blocks, height } = layoutFlow(rows);
  const nameRoom = 1.06 * labelWidth(strands.map(strandLabel), Math.min(220, width / 4.5));
  const last = runLabels.length - 1;
  const margin = Math.max(nameRoom + 10, Math.min(110, width / (2 * runLabels.length)));
  const pitch = (width - 2 * margin - BLOCK_WIDTH) / last;
  const header = columnLabels(runLabels, Math.min(pitch, 2 * margin + BLOCK_WIDTH));
  const top = header.height + 2;
  const leftOf = (run: number): number => margin + run * pitch;
  const isSelected = ({ names }: Strand): boolean => names.some((name) => name === selected);

  const drawStrand = (strand: Strand): SvgNode => {
    const { names, matched, moved, thickness, tops } = strand;
    const chosen = isSelected(strand);
    const bands = tops.slice(1).map((next, run) => {
      const changes = matched[run] !== matched[run + 1];
      return element('path', {
        d: band([leftOf(run) + BLOCK_WIDTH, top + tops[run] + 1.5], [leftOf(run + 1), top + next + 1.5], thickness - 3),
        fill: groupColour(matched[run] ?? matched[run + 1]),
        'fill-opacity': chosen ? 0.9 : changes ? 0.65 : 0.17,
        stroke: chosen ? theme.text : undefined,
      });
    });
    const ink = chosen ? theme.accent : moved ? theme.text : theme.muted;
    const style = { weight: moved || chosen ? 600 : undefined, maxWidth: nameRoom };
    const middle = (run: number): number => top + tops[run] + thickness / 2;
    return element(
      'g',
      { 'data-predictor': names.length === 1 ? names[0] : undefined },
      title(`${listed(names, 40)}: ${matched.map((match) => (match ? `group ${match}` : 'no group')).join(' → ')}`),
      ...bands,
      text(leftOf(0) - 7, middle(0), strandLabel(strand), ink, { ...style, anchor: 'end' }),
      text(leftOf(last) + BLOCK_WIDTH + 7, middle(last), strandLabel(strand), ink, style),
    );
  };
  const drawBlock = ({ run, match, size, top: y, height: blockHeight }: Block): SvgNode => {
    const colour = groupColour(match);
    const style = { anchor: 'middle', size: 11, weight: 600 } as const;
    return element(
      'g',
      {},
      title(`${match ? `Group ${match}` : 'No group'}: ${counted(size, 'predictor')}`),
      rect(leftOf(run), top + y + 0.5, BLOCK_WIDTH, blockHeight - 1, colour, { rx: 3 }),
      text(leftOf(run) + BLOCK_WIDTH / 2, top + y + blockHeight / 2, String(match ?? '–'), inkOn(colour), style),
    );
  };
  const prominence = (strand: Strand): number => Number(strand.moved) + 2 * Number(isSelected(strand));
  const moved = rows.filter(hasMoved).map((row) => row.name);
  return {
    width,
    height: top + height + 2,
    description: `The flow of ${counted(rows.length, 'predictor')} through ${runLabels.length} runs. Moved: ${listed(moved, 12) || 'none'}.`,
    nodes: [
      ...header.draw(
        runLabels.map((_, run) => leftOf(run) + BLOCK_WIDTH / 2),
        top - 2,
        theme,
      ),
      ...[...strands].sort((a, b) => prominence(a) - prominence(b)).map(drawStrand),
      ...blocks.map(drawBlock),
    ],
  };
}
