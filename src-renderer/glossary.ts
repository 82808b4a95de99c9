import { SETTINGS } from '@shared/settings/definitions';
import { POSSIBLE, PREDICTOR_CAUTIONS, UNSETTLED } from '@shared/wording/findings';
import { GROUP_CAUTIONS } from '@shared/wording/groups';
import { MEASURE_LABELS } from '@shared/wording/models';
import { PREDICTOR_FIGURES } from '@shared/wording/predictor-table';
import { ESTIMATE_TERMS } from '@shared/wording/variants';

const term = (label: string, help: string): { label: string; help: string } => ({ label, help });

/** A line of plain help for each statistical term. `Term` shows it in place, and the help dialog lists them all. */
const TERMS = {
  response: term('Response', 'The column that you want to explain.'),
  predictor: term('Predictor', 'A column that may help to explain the response.'),
  indicator: term('Indicator', 'A 0/1 column for one level of a category, measured against the commonest level.'),
  covariate: term('Covariate', 'A column that every model holds fixed. It is never selected or grouped.'),
  signal: term('Signal', 'One predictor, or a set of correlated ones, of which the response needs at least one.'),
  finding: term(
    'Finding',
    'A signal whose probability is above the threshold, 75% unless you change it, and whose coefficient is clear of zero by its robust interval.',
  ),
  standIn: term(
    'Stand-in',
    'A correlated predictor that could take the place of a signal’s lead. The data cannot say which matters.',
  ),
  possible: POSSIBLE,
  unsettled: UNSETTLED,
  ...PREDICTOR_FIGURES,
  ...PREDICTOR_CAUTIONS,
  group: term(
    'Group',
    'Predictors that act alike on the response, as far as this sample can tell. They need not be correlated with each other, and they are not proven equal.',
  ),
  split: term(
    'Split',
    'One random halving of the rows. One half selects the predictors; the other measures and groups them.',
  ),
  grouped: term('Grouped', 'The share of splits in which the predictor was selected and given a group.'),
  stable: term(
    'Stable',
    'Selected and measured in more of the splits than the stability threshold, which is half unless you change it.',
  ),
  nearMiss: term('Near miss', 'A predictor that came close to being a finding, or to being stable.'),
  ungrouped: term('Ungrouped', 'Stable, but outside every group.'),
  agreement: term(
    'Agreement',
    'Of the splits that selected both predictors, the share that put them in the same group.',
  ),
  ...GROUP_CAUTIONS,
  consensus: term('Consensus', 'The answer over all splits: predictors that were usually together form a group.'),
  association: term('Association', 'How strongly a predictor goes with the response, and in which direction.'),
  interval: term(
    '95% interval',
    'The values that the data leave plausible. In a consensus of splits, each bound is the median of the splits’ bounds.',
  ),
  standardError: term('Standard error', 'How far an estimate would typically move in another sample of the same size.'),
  strength: term('Strength θ', 'A predictor’s association with the response, on the scale from which edges are made.'),
  edgeWeight: term('Edge weight', 'A number that joins the strengths of two predictors. It is not their correlation.'),
  metric: term('Metric', SETTINGS.metric.help),
  anchor: term(
    'Anchor',
    'The most extreme predictor still without a group. The others join it unless a test distinguishes them.',
  ),
  statistic: term('Statistic', 'The difference between two metrics, less the tolerance, in standard errors.'),
  cutoff: term('Cut-off', 'A statistic or a misfit above this is more than chance explains.'),
  misfit: term('Misfit', 'How far the metrics lie from their groups’ means, as a χ² statistic.'),
  lambda: term('Penalty λ', 'How hard the regression pushes coefficients to zero. A larger λ keeps fewer predictors.'),
  crossValidation: term(
    'Cross-validation',
    'Fitting on most of the rows and measuring the error on the rest, in turn.',
  ),
  coefficientPath: term(
    'Coefficient path',
    'Each predictor’s coefficient as the penalty is relaxed. Strong predictors enter first.',
  ),
  tTest: term('t-test', 'A check that a coefficient is further from zero than chance would put it.'),
  pValue: term('p-value', 'How often chance alone would give a t this far from zero, before any adjustment.'),
  score: term('Group score', 'The mean of a group’s standardised members: one column that stands for the group.'),
  representative: term(
    'Representative',
    'The member that stands for a group: in a pooled run the strongest, and otherwise the one closest to its score.',
  ),
  terms: term('Terms', 'The number of columns in a model, besides its intercept, averaged over the folds.'),
  heldOutError: term('Held-out error', 'The error on rows that had no part in choosing, grouping or fitting.'),
  ...MEASURE_LABELS,
  baseline: term('Baseline', 'A common clustering method that looks at the predictors alone and ignores the response.'),
  randIndex: term(
    'Adjusted Rand index',
    'How alike two groupings are: 1 when identical, about 0 when no closer than chance.',
  ),
  sweep: term('Sweep', 'A set of runs that differ in one or two settings, to show what survives the choice.'),
  replicate: term('Replicate', 'One simulated table, analysed from start to end.'),
  monteCarloError: term(
    'Monte Carlo error',
    'How far a simulated figure would typically move with other random draws.',
  ),
  seed: term('Seed', SETTINGS.seed.help),
  fingerprint: term(
    'Fingerprint',
    'A hash of the dataset’s names and values. Runs with the same fingerprint saw the same data.',
  ),
};

export const GLOSSARY: typeof TERMS & typeof ESTIMATE_TERMS = { ...TERMS, ...ESTIMATE_TERMS };

export type TermName = keyof typeof GLOSSARY;
