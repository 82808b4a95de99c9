import type { Analysis, PredictorResult } from '../results/analysis';
import { outsideHeading } from '../wording/findings';
import { formatCount } from '../words';
import { groupMark, labelWidth, levelLength, SMALL_FONT_SIZE, text } from './labels';
import { element, line, rect } from './svg';
import type { FigureOptions, SvgNode } from './svg';

const ROW_HEIGHT = 20;
/** A figure shows no more predictors than this. */
export const ROW_LIMIT = 150;
const SECTION_GAP = 9;
const HEADING_HEIGHT = 20;
const MARK_WIDTH = 28;
const [POSSIBLE, UNSETTLED] = [-2, -3];

/** The stable predictors and the near misses, in the order of `analysis.pairs.names`. */
export function leadingPredictors({ predictors, pairs }: Analysis): PredictorResult[] {
  const byName = new Map(predictors.map((predictor) => [predictor.name, predictor]));
  return pairs.names.map((name) => byName.get(name)!);
}

/** Predictors with the same section stand together: a group, the ungrouped, the possible or unsettled signals, or the rest. */
export const sectionOf = ({ group, stable, standing, doubt }: PredictorResult): number =>
  group ?? (stable ? 0 : standing !== 'possible' ? -1 : doubt === 'chains' ? UNSETTLED : POSSIBLE);

/** A labelled row for each predictor, which the figures with one predictor to a line share. */
export interface PredictorRows {
  shown: PredictorResult[];
  /** Where the labels end and the plot may begin. */
  left: number;
  bottom: number;
  /** Goes behind the grid. */
  highlight: SvgNode[];
  /** The index of the row at a height; −1 between rows. */
  rowAt(y: number): number;
  /** The labels, each in a clickable row with its own marks. */
  draw(marks: (predictor: PredictorResult, y: number, index: number) => SvgNode[]): SvgNode[];
}

export function predictorRows(
  predictors: readonly PredictorResult[],
  top: number,
  options: FigureOptions,
  unstableHeading = 'Near misses',
): PredictorRows {
  const { width, theme, selected } = options;
  const shown = predictors.slice(0, ROW_LIMIT);
  const maxWidth = labelWidth(
    shown.map(({ name }) => name),
    width * 0.38,
  );
  const startsSection = shown.map((row, index) => index > 0 && sectionOf(row) !== sectionOf(shown[index - 1]));
  let bottom = top;
  const headings = shown.map((row, index) => {
    if (sectionOf(row) >= 0 || (index > 0 && !startsSection[index])) return null;
    return row.standing === 'possible' ? outsideHeading(row) : unstableHeading;
  });
  const headroom = (index: number): number => (headings[index] ? HEADING_HEIGHT : 0);
  const centres = startsSection.map((starts, index) => {
    bottom += ROW_HEIGHT + (starts ? SECTION_GAP : 0) + headroom(index);
    return bottom - ROW_HEIGHT / 2;
  });
  const omitted = predictors.length - shown.length;
  const footnote = `and ${formatCount(omitted)} more, listed in the predictor table`;
  const foot = omitted ? [text(MARK_WIDTH, bottom + 12, footnote, theme.muted, { size: SMALL_FONT_SIZE })] : [];
  const band = (y: number, fill: string, more = {}): SvgNode =>
    rect(0, y - ROW_HEIGHT / 2, width, ROW_HEIGHT, fill, { rx: 4, ...more });

  function drawRow(predictor: PredictorResult, index: number, marks: SvgNode[]): SvgNode[] {
    const { name, group, stable, term } = predictor;
    const y = centres[index];
    const divider = y - (ROW_HEIGHT + SECTION_GAP) / 2 - headroom(index);
    const row = element(
      'g',
      { 'data-predictor': name },
      band(y, theme.text, { 'fill-opacity': 0, class: 'band' }),
      (stable || group !== null) && groupMark(12, y, group, group ? 8 : 4),
      text(MARK_WIDTH, y, name, stable ? theme.text : theme.muted, { maxWidth, spare: levelLength(term) }),
      ...marks,
    );
    const [heading, style] = [headings[index], { size: SMALL_FONT_SIZE, weight: 600 }];
    return [
      ...(startsSection[index] ? [line(0, divider, width, divider, theme.grid)] : []),
      ...(heading ? [text(4, y - HEADING_HEIGHT, heading, theme.muted, style)] : []),
      row,
    ];
  }

  return {
    shown,
    left: MARK_WIDTH + Math.max(maxWidth, 40) + 16,
    bottom: bottom + (omitted ? 24 : 4),
    highlight: centres.filter((_, index) => shown[index].name === selected).map((y) => band(y, theme.highlight)),
    rowAt: (y) => centres.findIndex((centre) => Math.abs(centre - y) <= ROW_HEIGHT / 2),
    draw: (marks) => [
      ...shown.flatMap((row, index) => drawRow(row, index, marks(row, centres[index], index))),
      ...foot,
    ],
  };
}
