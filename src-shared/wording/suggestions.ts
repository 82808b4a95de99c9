import type { Analysis } from '../results/analysis';
import type { SettingName, Settings } from '../settings/definitions';
import { applies, refusal, tooFewRowsForPlugIn } from '../settings/rules';
import { estimatorOf, isPooled, routeOf } from '../settings/variants';
import { counted, formatProbability, formatShare } from '../words';
import { countedAs, countedShare } from './run-notes';

export interface Suggestion {
  label: string;
  reason: string;
  /** For `changeSettings`. */
  changes: Partial<Settings>;
}

/** With fewer stable predictors than this there is hardly a network to group. */
const ENOUGH_STABLE = 3;
const MOST_SUGGESTIONS = 4;

const TRY_CONSENSUS: Suggestion = {
  label: 'Combine the splits by consensus',
  reason: 'A vote on group numbers is upset by one stray predictor; consensus is not.',
  changes: { aggregate: 'consensus' },
};

/** Settings worth trying when little is stable, the most promising first. Empty when enough is. */
export function suggestions(analysis: Analysis, settings: Settings): Suggestion[] {
  const { candidates, rowsUsed, rowsTotal, rowCosts, predictors } = analysis;
  const stable = predictors.filter((predictor) => predictor.stable).length;
  if (!estimatorOf(settings).selects || analysis.search?.agreed === false) return [];
  // A pooled run has used all the evidence, so a short answer is still the answer.
  if (stable >= (isPooled(settings) ? 1 : Math.min(ENOUGH_STABLE, candidates))) {
    const lostVote = routeOf(settings) === 'vote' && analysis.groups.length === 0;
    return lostVote ? [TRY_CONSENSUS] : [];
  }

  const found: Suggestion[] = [];
  const offer = (worthIt: boolean, label: string, reason: string, changes: Partial<Settings>): void => {
    const refused = Object.entries(changes).some(([name, value]) => refusal(settings, name as SettingName, value));
    if (worthIt && !refused) found.push({ label, reason, changes });
  };
  const splitting = applies(settings, 'threshold');

  offer(
    splitting,
    'Let all rows decide',
    'A split has only half of the evidence, and correlated predictors divide its votes. A pooled run has neither weakness.',
    { aggregate: 'pooled', grouping: 'joint' },
  );
  const likeliest = predictors.find(({ standing, doubt }) => standing === 'possible' && doubt === 'probability');
  offer(
    likeliest !== undefined,
    'Lower the probability threshold to 50%',
    `${likeliest?.name} has a probability of ${formatProbability(likeliest?.probability ?? 0)}. What this admits is less certain.`,
    { probability: 0.5 },
  );
  offer(
    settings.missing === 'drop' &&
      rowCosts.some(({ column }) => column !== analysis.response) &&
      rowsUsed < 0.9 * rowsTotal,
    'Fill missing values with the median',
    `Only ${rowsUsed} of ${counted(rowsTotal, 'row')} were used, and more rows make weak effects easier to find.`,
    { missing: 'median' },
  );
  const missed = predictors.filter(({ stable }) => !stable);
  const closest = Math.max(0, ...missed.map((one) => countedShare(one, settings)));
  const threshold = (Math.ceil(closest * 10 - 1e-9) - 1) / 10;
  offer(
    splitting && threshold >= 0.2 && threshold < settings.threshold,
    `Lower the stability threshold to ${formatShare(threshold)}`,
    `The closest near miss was ${countedAs(missed, settings)} in ${formatShare(closest)} of the splits. What this admits is less certain.`,
    { threshold },
  );
  offer(
    splitting && settings.selectionAdjust !== 'none',
    'Select without adjustment',
    `Each test now allows for ${counted(candidates, 'candidate')}. Without that, more are kept, some by chance.`,
    { selectionAdjust: 'none' },
  );
  const screen = Math.max(10, Math.floor(rowsUsed / 20) * 10);
  offer(
    splitting && settings.screenCorrelation === null && candidates > Math.max(rowsUsed, screen),
    `Screen to ${screen} predictors`,
    'There are more candidates than rows. A screen leaves the regression fewer to choose among.',
    { screenCorrelation: screen },
  );
  const fitsWhole = rowsUsed >= 5 * candidates && candidates <= 100;
  const needsBootstrap = tooFewRowsForPlugIn(rowsUsed, candidates) && !refusal(settings, 'covariance', 'bootstrap');
  offer(
    fitsWhole,
    'Measure every predictor directly',
    'There are enough rows to use them all at once, with no selection. This gives no account of stability.',
    { estimator: 'direct', ...(needsBootstrap && { covariance: 'bootstrap' }) },
  );
  offer(
    fitsWhole,
    'Look for curved effects',
    'Selection is linear, so it misses an effect shaped like a U. Distance correlation on all rows can see one.',
    { estimator: 'direct', weight: 'distance' },
  );
  offer(
    splitting && settings.penalty !== 'lasso',
    'Use the lasso',
    'Among correlated predictors SCAD and MCP keep one, and a different one in each split. The lasso keeps more.',
    { penalty: 'lasso' },
  );
  return found.slice(0, MOST_SUGGESTIONS);
}
