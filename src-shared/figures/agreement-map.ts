import type { Analysis } from '../results/analysis';
import { counted, formatShare } from '../words';
import { cellPaths } from './cells';
import { groupMark, labelWidth, legend, levelLength, SMALL_FONT_SIZE, text } from './labels';
import { agreementShade, groupColour, inkOn } from './palette';
import { leadingPredictors, ROW_LIMIT, sectionOf } from './rows';
import { element, line, rect } from './svg';
import type { Figure, FigureOptions, Probe, SvgNode } from './svg';

/** A row is never lower than its label. A column may be narrower, and then goes unlabelled. */
const LEAST_LABELLED = 11;
const LARGEST_CELL = 32;
const MARK_WIDTH = 22;

/** How often each pair of predictors shared a group, with the run's groups marked along the side. */
export function agreementMap(analysis: Analysis, options: FigureOptions): Figure {
  const { width, theme, selected } = options;
  const all = leadingPredictors(analysis);
  const shown = all.slice(0, ROW_LIMIT);
  const names = shown.map(({ name }) => name);
  const maxWidth = labelWidth(names, Math.min(220, width * 0.27), SMALL_FONT_SIZE);
  const left = maxWidth + MARK_WIDTH + 6;
  const fitting = Math.min(LARGEST_CELL, (width - left) / shown.length);
  const columnsLabelled = fitting >= LEAST_LABELLED;
  const across = columnsLabelled ? Math.floor(fitting) : fitting;
  const down = columnsLabelled ? across : LEAST_LABELLED + 2;
  const size = Math.min(SMALL_FONT_SIZE, down - 1);
  const [gridWidth, gridHeight] = [across * shown.length, down * shown.length];
  const valueAt = (i: number, j: number): number | null => (i === j ? null : analysis.pairs.agreement[i][j]);

  const cells = shown.flatMap((_, i) =>
    shown.flatMap((_, j) => {
      const value = valueAt(i, j);
      return value === null ? [] : [{ value, x: left + j * across, y: i * down, colour: agreementShade(value, theme) }];
    }),
  );
  const numbers = (across >= 24 ? cells : []).map(({ value, x, y, colour }) => {
    const centre = (across - 1) / 2;
    return text(x + centre, y + centre, String(Math.round(value * 100)), inkOn(colour), { anchor: 'middle', size: 10 });
  });

  const labels = shown.map(({ name, stable, term }, index) => {
    const [x, y] = [left + (index + 0.5) * across, (index + 0.5) * down];
    const chosen = name === selected;
    const fill = chosen ? theme.accent : stable ? theme.text : theme.muted;
    const style = { anchor: 'end', size, maxWidth, spare: levelLength(term) } as const;
    const attributes = { transform: `rotate(-90 ${x} ${gridHeight + 6})` };
    const outline = { stroke: theme.accent, 'stroke-width': 1.5 };
    return element(
      'g',
      { 'data-predictor': name },
      text(left - MARK_WIDTH - 4, y, name, fill, style),
      columnsLabelled && text(x, gridHeight + 6, name, fill, { ...style, attributes }),
      chosen && rect(left - 0.5, index * down - 0.5, gridWidth, down, 'none', outline),
      chosen && rect(left + index * across - 0.5, -0.5, across, gridHeight, 'none', outline),
    );
  });

  const sections = shown.flatMap((predictor, index): SvgNode[] => {
    if (index > 0 && sectionOf(shown[index - 1]) === sectionOf(predictor)) return [];
    const [x, y] = [left + index * across - 0.5, index * down - 0.5];
    const gap = { 'stroke-width': 3 };
    const gaps = [
      line(left, y, left + gridWidth, y, theme.background, gap),
      line(x, 0, x, gridHeight, theme.background, gap),
    ];
    const { group } = predictor;
    if (group === null) return gaps;
    const height = down * shown.filter((other) => other.group === group).length;
    return [
      ...gaps,
      rect(left - MARK_WIDTH / 2 - 1.5, y + 2, 3, height - 4, groupColour(group), { rx: 1.5 }),
      groupMark(left - MARK_WIDTH / 2, y + height / 2, group, Math.min(8, height / 2)),
    ];
  });

  function probe(x: number, y: number): Probe | null {
    const [i, j] = [Math.floor(y / down), Math.floor((x - left) / across)];
    if (!shown[i] || !shown[j] || i === j) return null;
    const both = analysis.splitLabels[i].filter(
      (label, split) => label !== null && analysis.splitLabels[j][split] !== null,
    );
    const verdict = both.length
      ? `together in ${formatShare(valueAt(i, j))} of the ${counted(both.length, 'split')} that held both`
      : 'no split held both';
    return { text: `${names[i]} and ${names[j]}: ${verdict}`, predictor: names[i] };
  }

  const entries = [0, 0.25, 0.5, 0.75, 1].map((value) => ({
    label: formatShare(value),
    colour: agreementShade(value, theme),
  }));
  const keyTop = gridHeight + (columnsLabelled ? maxWidth + 14 : 28);
  const key = legend(entries, { x: left, y: keyTop, width: width - left }, theme);
  const order = `Columns follow the rows${shown.length < all.length ? `: the first ${shown.length} of ${all.length} predictors` : ''}.`;
  return {
    width,
    height: keyTop + key.height,
    description: `Heat map of the agreement between each pair of ${counted(shown.length, 'predictor')}.`,
    nodes: [
      ...cellPaths(cells, across >= 5 ? across - 1 : across, down - 1),
      ...numbers,
      ...sections,
      ...labels,
      ...key.nodes,
      ...(columnsLabelled ? [] : [text(left, gridHeight + 14, order, theme.muted, { size, maxWidth: width - left })]),
    ],
    probe,
  };
}
