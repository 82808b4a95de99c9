import { sharedFormat } from '../figures/numbers';
import type { Analysis, PredictorResult } from '../results/analysis';
import type { Term } from '../results/terms';
import type { Choice, Settings } from '../settings/definitions';
import { familyOf } from '../settings/variants';
import { capitalised, counted, formatCount, formatNumber, listed } from '../words';

const Z_95 = 1.959964;

type Estimated = Pick<PredictorResult, 'name' | 'coefficient' | 'coefficientError'>;

/** A coefficient as an analyst reads it: a change in the response, or a ratio, for a rise of `per` units. */
export interface Effect {
  value: number;
  lower: number;
  upper: number;
  per: number;
}

/**
 * The ratio for one unit is all but 1 when the units are tiny, and astronomical when the whole column lies within one.
 * Such a column is read per power of ten. Whole numbers, as in a 0/1 column, never take a fraction of a unit: with so little
 * spread they are known by their variance, which is close to f(1 − f), where f is the fractional part of their mean.
 */
function readableRise({ name }: Estimated, { model }: Analysis): number {
  const term = model?.terms.find((one) => one.name === name);
  if (!term || term.levels) return 1;
  const fraction = term.mean - Math.floor(term.mean);
  const excess = term.deviation ** 2 / (fraction * (1 - fraction));
  const canBeWhole = excess >= 0.99 && excess < 3;
  const isReadable = term.deviation < 50 && (term.deviation >= 0.3 || canBeWhole);
  return isReadable ? 1 : Number(`1e${Math.round(Math.log10(term.deviation))}`);
}

/** The effect with its 95% interval, or null for a predictor outside the run's regression. */
export function effectOf(predictor: Estimated, analysis: Analysis, settings: Settings): Effect | null {
  const { coefficient, coefficientError } = predictor;
  if (coefficient === undefined || coefficientError === undefined) return null;
  const isRatio = familyOf(settings).ratio !== null;
  const rise = readableRise(predictor, analysis);
  // A linear effect stays the coefficient that other software prints, unless it would be mostly zeros.
  const per = isRatio || (rise > 1 && Math.abs(coefficient) < 0.001) ? rise : 1;
  const [value, lower, upper] = [0, -Z_95, Z_95]
    .map((z) => per * (coefficient + z * coefficientError))
    .map((link) => (isRatio ? Math.exp(link) : link));
  return { value, lower, upper, per };
}

const formatRise = (per: number): string => (per >= 1 ? formatCount(per) : String(per));

/** The figures of an effect as text: "0.552" and "0.403 to 0.700", and "per 100" where the rise is not 1. */
export function formatEffect(effect: Effect, settings: Settings): { value: string; interval: string; per: string } {
  const { value, lower, upper, per } = effect;
  const ratio = (one: number): string => formatNumber(one, one >= 10 ? 1 : one < 0.1 || upper - lower < 0.1 ? 3 : 2);
  const format = familyOf(settings).ratio ? ratio : sharedFormat([lower, upper]);
  return {
    value: format(value),
    interval: `${format(lower)} to ${format(upper)}`,
    per: per === 1 ? '' : `per ${formatRise(per)}`,
  };
}

/** What an effect is called under the run's family, and what it means. */
export function effectLabel({ response }: Analysis, settings: Settings): Choice {
  const { ratio } = familyOf(settings);
  const rise = 'when the predictor rises by one unit and the other terms are held fixed.';
  const indicator =
    'For a level of a category, it compares that level with the reference level and any others that are not in the regression.';
  return ratio
    ? {
        label: capitalised(ratio),
        help: `The factor by which the ${ratio.replace(' ratio', '')} would be multiplied ${rise} ${indicator} A ratio of 1 means no effect.`,
      }
    : { label: 'Effect', help: `The change in ${response} ${rise} ${indicator}` };
}

/** A level that was not selected has no term, so it is part of what the selected ones are compared with. */
function comparedWith({ column, reference }: Term, { model }: Analysis): string {
  const named = new Set([
    reference,
    ...(model?.terms ?? []).flatMap((term) => (term.column === column ? (term.levels ?? []) : [])),
  ]);
  const others =
    model?.recipe.categories.find((one) => one.column === column)?.levels.filter((level) => !named.has(level)) ?? [];
  return listed([reference!, ...(others.length > 2 ? [counted(others.length, 'other level')] : others)]);
}

/** One predictor's effect in the table's own units, or null for a predictor outside the run's regression. */
export function effectSentence(predictor: PredictorResult, analysis: Analysis, settings: Settings): string | null {
  const effect = effectOf(predictor, analysis, settings);
  if (!effect) return null;
  const { value, interval } = formatEffect(effect, settings);
  const { ratio } = familyOf(settings);
  const reference = predictor.term?.reference;
  const contrast =
    reference === undefined
      ? `For a rise of ${formatRise(effect.per)} in ${predictor.name}`
      : `Against ${comparedWith(predictor.term!, analysis)}`;
  const change = ratio
    ? `the ${ratio} is`
    : `${analysis.response} ${reference === undefined ? 'changes' : 'differs'} by`;
  return `${contrast}, ${change} ${value} (95% interval ${interval}).`;
}
