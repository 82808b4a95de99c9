import { formatFor } from '../figures/numbers';
import type { Analysis, PredictorResult } from '../results/analysis';
import { SETTINGS } from '../settings/definitions';
import type { Choice, Settings } from '../settings/definitions';
import { describeValue } from '../settings/text';
import { estimatorOf, familyOf, isPooled } from '../settings/variants';
import { formatCount, formatFixed, formatProbability, formatShare } from '../words';
import { effectLabel, effectOf, formatEffect } from './effects';
import { weightWords } from './variants';

export const PREDICTOR_FIGURES = {
  probability: {
    label: 'Probability',
    help: 'The probability that the response needs this predictor or one of its stand-ins, from weighing models on all rows.',
  },
  plainCorrelation: {
    label: 'Plain correlation',
    help: 'The correlation with the response when nothing is held fixed. For a survival time, it is that with the hazard.',
  },
  selected: {
    label: 'Selected',
    help: 'The share of the splits in which half of the rows selected the predictor, or one of its stand-ins.',
  },
} satisfies Record<string, Choice>;

export interface PredictorColumn extends Choice {
  cell: (predictor: PredictorResult) => [value: string, interval?: string];
  hasInterval?: boolean;
  /** For a column that a screen draws as a bar. */
  share?: (predictor: PredictorResult) => number;
  /** It gives way where there is little room. */
  minor?: true;
}

const NONE = '–';

/** The figures of the predictor table, the same on the screen, in the terminal and in the report. */
export function predictorColumns(analysis: Analysis, settings: Settings): PredictorColumn[] {
  const pooled = isPooled(settings);
  const [formatEstimate, formatMetric] = [formatFor(analysis), formatFor(analysis, 'metric')];
  const probability: PredictorColumn = {
    ...PREDICTOR_FIGURES.probability,
    // Where the chains disagree, “>99%” would hold only for this seed.
    cell: (row) => [row.doubt === 'chains' ? NONE : formatProbability(row.probability!)],
  };
  const effect: PredictorColumn = {
    ...effectLabel(analysis, settings),
    cell(row) {
      const found = effectOf(row, analysis, settings);
      if (!found) return [NONE];
      const { value, interval, per } = formatEffect(found, settings);
      return [value, [interval, per].filter(Boolean).join(', ')];
    },
    hasInterval: true,
  };
  const estimate: PredictorColumn = {
    ...weightWords(settings).estimate,
    cell: (row) => [formatEstimate(row.estimate), `${formatEstimate(row.lower)} to ${formatEstimate(row.upper)}`],
    // A pooled run leads with the effect, and its figure of the estimates shows these intervals.
    hasInterval: !pooled,
  };
  const plain: PredictorColumn = {
    ...PREDICTOR_FIGURES.plainCorrelation,
    cell: (row) => [formatFixed(row.plainCorrelation ?? null)],
    minor: true,
  };
  const metric: PredictorColumn = {
    label: describeValue('metric', settings.metric),
    help: SETTINGS.metric.help,
    cell: (row) => [formatMetric(row.metric)],
    minor: true,
  };
  const selected: PredictorColumn = {
    ...PREDICTOR_FIGURES.selected,
    cell: (row) => [analysis.splitCount > 1 ? formatShare(row.selectedShare) : NONE],
    share: (row) => row.selectedShare,
    ...(pooled && { minor: true }),
  };
  const columns = pooled
    ? [probability, effect, estimate, plain, selected]
    : [estimate, effect, plain, metric, selected];
  return columns.filter(({ cell }) => analysis.predictors.some((row) => cell(row)[0] !== NONE));
}

/** Where the table's figures come from. */
export function predictorTableHelp(analysis: Analysis, settings: Settings): string {
  const { splitCount, predictors } = analysis;
  const splits = `${formatCount(splitCount)} splits`;
  const kind = familyOf(settings).ratio ? '' : ` changes in ${analysis.response}`;
  const scaled = predictors.some((row) => (effectOf(row, analysis, settings)?.per ?? 1) !== 1);
  const effects = `${effectLabel(analysis, settings).label}s are${kind} for one unit${scaled ? ' unless stated' : ''}`;
  const pooled = isPooled(settings);
  const sentences = [
    !pooled && splitCount > 1 && `${weightWords(settings).estimate.label}s are medians over ${splits}.`,
    predictors.some(({ coefficient }) => coefficient !== undefined) &&
      `${effects}, from one regression on all rows${estimatorOf(settings).selects ? '; their intervals do not allow for the selection' : ''}.`,
    pooled && splitCount > 1 && `Selected is how often half of the rows find the signal, in ${splits}.`,
  ];
  return sentences.filter(Boolean).join(' ');
}
