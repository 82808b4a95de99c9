import { leaveOutRows } from '../expressions/builders';
import { sharedFormat } from '../figures/numbers';
import { change } from '../notes';
import type { Remedy } from '../notes';
import type { Analysis, PredictorResult } from '../results/analysis';
import type { Diagnostics } from '../results/diagnostics';
import type { Settings } from '../settings/definitions';
import { familyOf } from '../settings/variants';
import type { FamilyTraits } from '../settings/variants';
import { capitalised, counted, formatCount, formatFixed, formatShare, listed } from '../words';
import { fitMeasure } from './answer';
import { outcome, responseLabel } from './findings';
import type { Caption } from './captions';

// The run's one regression and its plots, in words.

type Kind = FamilyTraits['response'];

/** A value of the table, or a fitted one: five significant digits, and whole numbers whole. */
export function formatValue(value: number): string {
  const size = Math.abs(value);
  const plain =
    size >= 1000 ? formatCount(Number(value.toFixed(size < 1e4 ? 1 : 0))) : String(Number(value.toPrecision(5)));
  return (size >= 1e12 || (size > 0 && size < 1e-4) ? value.toExponential(3) : plain).replace(/-/g, '−');
}

interface KindWords {
  model: string;
  linear: string;
  fitted: string;
  formatFitted: (value: number) => string;
  /** The vertical axis of a term's plots. */
  axis: (analysis: Analysis) => string;
  effects: string;
}

const briefly = (value: number): string => formatValue(Number(value.toPrecision(4)));
const MEANS = 'Solid dots are means of neighbouring rows, with 95% intervals.';

const KIND_WORDS: Record<Kind, KindWords> = {
  number: {
    model: 'linear regression',
    linear: 'Fitted value',
    fitted: 'Fitted value',
    formatFitted: briefly,
    axis: ({ response }) => response,
    effects: `${MEANS} Held fixed, both axes are cleared of what the other terms explain, and the slope is the effect.`,
  },
  class: {
    model: 'logistic regression',
    linear: 'Fitted log odds',
    fitted: 'Fitted probability',
    formatFitted: formatShare,
    axis: responseLabel,
    effects:
      'Rows with yes lie along the top. Solid dots are the share of yes in neighbouring rows, with 95% intervals. The curve is the fit, with the other terms at their means.',
  },
  count: {
    model: 'Poisson regression',
    linear: 'Logarithm of the fitted count',
    fitted: 'Fitted count',
    formatFitted: briefly,
    axis: ({ response }) => response,
    effects: `${MEANS} Held fixed, each count is scaled to the other terms’ means, and the curve is the fit.`,
  },
  time: {
    model: 'Cox regression',
    linear: 'Logarithm of the relative hazard',
    fitted: 'Relative hazard',
    formatFitted: briefly,
    axis: () => 'Relative hazard',
    effects:
      'Rows with an event lie along the top, and censored rows along the foot. Solid dots are the hazard of neighbouring rows against the average, with 95% intervals. The line is the fit.',
  },
};

/** The opening of the Model screen. */
export function regressionSentences(
  { fit, response, covariates = [], rowsUsed, predictors, model: saved, search }: Analysis,
  settings: Settings,
): string[] {
  const { model } = KIND_WORDS[familyOf(settings).response];
  const terms = predictors.filter(({ name, stable }) => (fit ? fit.terms.includes(name) : stable)).length;
  const parts = [
    ...(terms > 0 ? [counted(terms, 'predictor')] : []),
    ...(covariates.length > 0 ? [counted(covariates.length, 'covariate')] : []),
  ];
  if (!fit && saved) return [`There are too few rows for a ${model} on ${listed(parts)}.`];
  const measure = fit && fitMeasure(fit, response);
  return [
    measure ? `The ${model} on ${listed(parts)} ${measure}.` : `The ${model} of ${response} has ${listed(parts)}.`,
    ...(fit ? [] : ['This run is from an earlier release, which saved no coefficients. Run it again to see them.']),
    ...(search?.agreed === false ? ['Many other sets of predictors fit about as well.'] : []),
    `Expect it to do worse on new rows than on the ${formatCount(rowsUsed)} that it was fitted to.`,
    ...(fit?.separated ? ['Its terms separate the outcomes, so it has Firth’s correction.'] : []),
  ];
}

/** Four significant digits, with their trailing zeros. */
export function formatCoefficient(value: number): string {
  const size = Math.abs(value);
  if (size >= 999.5) return formatValue(Math.round(value));
  return size < 1e-4 ? formatValue(value) : value.toPrecision(4).replace('-', '−');
}

export function coefficientsHelp(settings: Settings): string {
  const { ratio } = familyOf(settings);
  const scale = ratio ? `the logarithm of its ${ratio}` : 'the change in the response';
  return `A coefficient is ${scale} for one unit of its term. Standard errors are robust, and do not allow for the selection.`;
}

/** What scoring a new table gives, and the columns that it needs. */
export function predictionHelp(analysis: Analysis, settings: Settings): string {
  const { response, model } = analysis;
  const predicted = {
    number: `the predicted ${response}`,
    class: `the probability of ${responseLabel(analysis)}`,
    count: `the expected ${response}`,
    time: 'the hazard relative to the average row',
  }[familyOf(settings).response];
  const needed = model?.recipe.compute.length === 0 ? [...new Set(model.terms.map(({ column }) => column))] : [];
  const needs = needed.length > 0 ? listed(needed, 8) : 'the columns that the model uses';
  return `Every row gets ${predicted} and each group’s score. The table needs only ${needs}.`;
}

export function sampleSentence({ rows, rowsUsed }: Diagnostics): string {
  if (rows.length === rowsUsed) return '';
  return `The points are ${formatCount(rows.length)} of the ${counted(rowsUsed, 'row')}: a random sample and the most extreme. Lines and means use all rows.`;
}

export const effectHelp = (settings: Settings): string => KIND_WORDS[familyOf(settings).response].effects;

const outcomeOf = ({ responseLevels }: Analysis, value: number): string =>
  responseLevels?.[value] ?? formatValue(value);

interface EffectWords {
  headings: [plain: string, adjusted: string];
  response: string;
  column: string;
  adjusted(label: string): string;
  /** For an indicator: what its 0 and its 1 stand for. */
  levels?: [string, string];
  point(value: number, response: number, event: number): string;
}

export function effectWords({ name, term }: PredictorResult, analysis: Analysis, settings: Settings): EffectWords {
  const kind = familyOf(settings).response;
  const category = analysis.model?.recipe.categories.find(({ column }) => column === term?.column);
  // An indicator is 0 for the reference, but also for every third level.
  const rest = category?.levels.length === 2 ? term?.reference : undefined;
  const levels: EffectWords['levels'] = term?.levels && [rest ?? 'Other levels', listed(term.levels, 2, 'or')];
  const column = term?.column ?? name;
  return {
    headings: ['Plain', 'With the other terms held fixed'],
    response: KIND_WORDS[kind].axis(analysis),
    column,
    adjusted: (label) => `${label}, adjusted`,
    levels,
    point: (value, response, event) =>
      `${column} ${levels?.[value] ?? formatValue(value)}, ${analysis.response} ${outcomeOf(analysis, response)}` +
      (kind === 'time' && !event ? ' (censored)' : ''),
  };
}

interface FitPlotWords extends Record<'observed' | 'roc' | 'survival' | 'residuals', Caption> {
  time: string;
  linear: string;
  fitted: string;
  residual: string;
  point(point: number): string;
}

export function fitPlotWords(analysis: Analysis, kind: Kind, diagnostics: Diagnostics): FitPlotWords {
  const { response, fit } = analysis;
  const { linear, fitted, formatFitted } = KIND_WORDS[kind];
  return {
    observed: {
      title: 'Observed and fitted',
      help: 'The closer the rows lie to the dashed line, the better the fit.',
    },
    roc: {
      title: `ROC curve${fit?.auc === undefined ? '' : ` (AUC ${formatFixed(fit.auc, 2)})`}`,
      help: `How well each cut-off on the fitted probability finds ${responseLabel(analysis)}. A guess follows the dashed line.`,
    },
    survival: {
      title: 'Survival by thirds of the score',
      help: 'Kaplan–Meier curves of the rows with a low, middle and high fitted hazard. The key counts their events.',
    },
    residuals: {
      title: 'Residuals',
      help: `The line is their mean. A bend suggests a curved effect${kind === 'number' ? ', and a fan suggests noise that grows with the response' : ''}.`,
    },
    time: response,
    linear,
    fitted,
    residual: kind === 'number' ? 'Residual' : 'Deviance residual',
    point: (point) =>
      `${response} ${outcomeOf(analysis, diagnostics.response[point])}, ${fitted.toLowerCase()} ${formatFitted(diagnostics.fitted[point])}`,
  };
}

/** Which rows move the fit, and by what rule. */
export function influenceSentence({ influential, influentialCount: count }: Diagnostics): string {
  const rule = 'moves its own fitted value by more than one standard error';
  if (count === 0) return `No row is influential: none ${rule}.`;
  const shown =
    count > influential.length ? `The ${influential.length} most influential are` : count === 1 ? 'It is' : 'They are';
  return `${counted(count, 'row is', 'rows are')} influential: ${count === 1 ? 'it' : 'each'} ${rule}. ${shown} ringed in the plots. Check such a row for a mistake before you leave it out.`;
}

/** The table of influential rows, without the rows' own numbers. */
export function influenceColumns(
  analysis: Analysis,
  settings: Settings,
  diagnostics: Diagnostics,
): { label: string; cells: string[] }[] {
  const { influential, response, fitted } = diagnostics;
  const words = KIND_WORDS[familyOf(settings).response];
  const distance = sharedFormat(influential.map(({ cooksDistance }) => cooksDistance));
  return [
    { label: analysis.response, cells: influential.map(({ point }) => outcomeOf(analysis, response[point])) },
    { label: capitalised(words.fitted), cells: influential.map(({ point }) => words.formatFitted(fitted[point])) },
    { label: 'Leverage', cells: influential.map(({ leverage }) => formatFixed(leverage)) },
    { label: 'Cook’s distance', cells: influential.map(({ cooksDistance }) => distance(cooksDistance)) },
  ];
}

/** @param rows Positions in the imported table, from 0. */
export function leaveOut(rows: readonly number[]): Remedy {
  const numbers = rows.map((row) => row + 1).sort((a, b) => a - b);
  const label = rows.length === 1 ? `row ${formatCount(numbers[0])}` : `these ${counted(rows.length, 'row')}`;
  return change(`Leave out ${label}`, { where: [leaveOutRows(numbers)] });
}

export function flipSentence({ signFlips, plainCorrelation = 0 }: PredictorResult, analysis: Analysis): string | null {
  if (!signFlips) return null;
  return `On its own it goes with ${outcome(analysis, plainCorrelation)} (plain correlation ${formatFixed(plainCorrelation, 2)}). The sign turns only when the other terms are held fixed.`;
}

export const standInSentence = ({ name }: PredictorResult, { response }: Analysis): string =>
  `It is a stand-in for ${name}: the two are correlated, and the data cannot say which of them matters for ${response}. The regression uses ${name}.`;
