import { LIMITS } from '../limits';
import { z } from '../schema';
import { choice, columns, expressions, level, named, real, screenSize, whole } from './fields';
import type { Field } from './fields';

export type { Choice, Control } from './fields';

/** The first stage that reads a setting. Runs that agree up to a stage share its work. */
export const STAGES = ['prepare', 'select', 'network', 'group', 'answer'] as const;
export type Stage = (typeof STAGES)[number];

export interface Setting<Value = unknown> extends Field<Value> {
  stage: Stage;
  label: string;
  help: string;
}

function define<Value, At extends Stage>(
  stage: At,
  label: string,
  help: string,
  field: Field<Value>,
): Setting<Value> & { stage: At } {
  return { stage, label, help, ...field };
}

export const SETTINGS = {
  response: define(
    'prepare',
    'Response',
    'The column to explain: a number, a category, or the time to an event.',
    named('column'),
  ),
  family: define(
    'prepare',
    'Response type',
    'The regression model that suits the response.',
    choice({
      gaussian: ['Number', 'Linear regression. An effect is a change in the response.'],
      binomial: ['Yes or no', 'Logistic regression. An effect is an odds ratio.'],
      poisson: ['Count', 'Poisson regression with robust errors. An effect is a rate ratio.'],
      cox: ['Time to an event', 'Cox regression, which allows for censoring. An effect is a hazard ratio.'],
    }),
  ),
  event: define(
    'prepare',
    'Event column',
    'When the response is a time: the column that says whether the event happened, or the time is censored.',
    named('column'),
  ),
  positive: define(
    'prepare',
    'Modelled level',
    'The level of the response, or of the event column, that counts as yes. Every other level counts as no.',
    named('level'),
  ),
  covariates: define(
    'prepare',
    'Covariates',
    'Columns that are held fixed in every model, and are never selected or grouped.',
    columns(),
  ),
  predictors: define('prepare', 'Predictors', 'The columns to consider. With none named, all are.', columns()),
  exclude: define('prepare', 'Excluded', 'Columns to leave out.', columns()),
  asCategorical: define('prepare', 'Treated as categories', 'Columns whose values name categories.', columns()),
  asNumeric: define(
    'prepare',
    'Treated as numbers',
    'Columns to read as numbers though they look like labels.',
    columns(),
  ),
  compute: define(
    'prepare',
    'Computed columns',
    'A new column, as NAME = EXPRESSION. Backticks quote a column’s name.',
    expressions(),
  ),
  where: define('prepare', 'Row filters', 'A condition that a row must meet to be used.', expressions()),
  missing: define(
    'prepare',
    'Missing values',
    'What to do with a row in which a predictor is missing.',
    choice({
      drop: ['Drop the row', 'Use complete rows only.'],
      median: ['Fill with the median', 'Each half of the rows fills its missing values with its own median.'],
    }),
  ),
  minLevel: define(
    'prepare',
    'Smallest level',
    'The levels of a category that have fewer rows than this are merged. At 1, none is.',
    whole(1, 1, LIMITS.rows),
  ),
  screenVariance: define(
    'prepare',
    'Variance screen',
    'Keep only this many of the most variable predictors. For wide tables in one unit, such as gene expression.',
    screenSize(),
  ),
  estimator: define(
    'select',
    'Estimator',
    'Which rows choose the predictors and which measure them.',
    choice({
      split: ['Split the rows', 'Select on one half and measure on the other, many times over.'],
      direct: ['Direct', 'All rows and all predictors, with no selection and no account of stability.'],
      penalized: ['Penalised fit', 'One SCAD or MCP fit on all rows, corrected for its bias.'],
    }),
  ),
  splits: define(
    'answer',
    'Splits',
    'How many times the rows are halved at random. More splits measure stability more precisely.',
    whole(100, 1, LIMITS.splits),
  ),
  seed: define(
    'select',
    'Seed',
    'The same seed gives the same random draws, and so the same result.',
    whole(1, 0, 2 ** 32 - 1),
  ),
  screenCorrelation: define(
    'select',
    'Correlation screen',
    'Consider only this many predictors: those most correlated with the response, in each split’s own rows. Speeds up wide tables.',
    screenSize(),
  ),
  penalty: define(
    'select',
    'Penalty',
    'How the regression pushes weak predictors to zero. Selection is linear: a purely non-linear predictor needs the direct estimator.',
    choice({
      scad: ['SCAD', 'Removes weak predictors and leaves strong ones unshrunk.'],
      mcp: ['MCP', 'Like SCAD, and often a little sparser.'],
      lasso: ['Lasso', 'Shrinks every coefficient, and tends to keep more predictors.'],
    }),
  ),
  selectionAlpha: define(
    'select',
    'Selection level',
    'A predictor stays only if its t-test passes at this level. Higher keeps more.',
    level(),
  ),
  selectionAdjust: define(
    'select',
    'Selection adjustment',
    'How the t-tests allow for the number of candidate predictors.',
    choice({
      fdr: ['False discovery rate', 'Benjamini–Hochberg over all candidates.'],
      bonferroni: ['Bonferroni', 'The level divided by the number of candidates. The strictest.'],
      none: ['None', 'Each test at the level itself. Keeps the most, some by chance.'],
    }),
  ),
  weight: define(
    'network',
    'Weight',
    'How a predictor’s association with the response is measured. Selection is linear, so a purely non-linear predictor needs the direct estimator.',
    choice({
      partial: ['Partial correlation', 'Correlation with the response, the other selected predictors held fixed.'],
      'partial-size': ['Size of partial correlation', 'The same, ignoring its sign.'],
      coefficient: ['Regression coefficient', 'The slope on a standardised predictor. Grouping ignores its sign.'],
      pearson: ['Correlation', 'Plain correlation with the response, nothing held fixed.'],
      distance: ['Distance correlation', 'Any dependence, curved too, from 0 to 1.'],
      information: ['Mutual information', 'Any dependence, measured on bins and scaled from 0 to 1.'],
      interaction: ['Interaction share', 'For categorical predictors: the variation that each pair explains jointly.'],
    }),
  ),
  combine: define(
    'network',
    'Edge function',
    'How two predictors’ strengths make the weight of the edge between them.',
    choice({
      f2: ['Root sum of squares (f2)', '√(x² + y²): heavier between stronger predictors.'],
      f1: ['Summed distances (f1)', '√(2(1 − x²)) + √(2(1 − y²)): lighter between stronger predictors.'],
    }),
  ),
  metric: define(
    'network',
    'Metric',
    'The number that sums up a predictor’s place in the network. Groups are formed by comparing it.',
    choice({
      'mean-degree': ['Mean degree', 'The mean weight of a predictor’s edges.'],
      degree: ['Degree', 'The total weight of a predictor’s edges.'],
      clustering: ['Clustering coefficient', 'The mean weight of the edges that miss the predictor.'],
    }),
  ),
  covariance: define(
    'network',
    'Covariance',
    'How the uncertainty of the metrics is estimated.',
    choice({
      plugin: ['Plug-in', 'A large-sample formula. Fast.'],
      bootstrap: ['Bootstrap', 'Resamples the rows. Slower, and usually more cautious with few rows.'],
    }),
  ),
  bootstrap: define(
    'network',
    'Bootstrap draws',
    'How many times the rows are resampled.',
    whole(500, 10, LIMITS.bootstrapDraws),
  ),
  grouping: define(
    'group',
    'Grouping rule',
    'How the ranking of the metrics is cut into groups.',
    choice({
      sequential: ['Sequential tests', 'The paper’s rule: each predictor is tested against the most extreme one left.'],
      joint: ['Joint test', 'The fewest groups of neighbours that one test of all the metrics accepts.'],
    }),
  ),
  groups: define<'auto' | 'icc' | number, 'group'>(
    'group',
    'Number of groups',
    'Let the tests decide, or keep only the first K groups.',
    {
      control: {
        type: 'count-or-choice',
        choices: {
          auto: { label: 'Automatic', help: 'Go on until every predictor has a group.' },
          icc: { label: 'Best separated', help: 'The count with the largest intraclass correlation of the metric.' },
        },
      },
      default: 'auto',
      schema: z.union([z.literal(['auto', 'icc']), z.int().min(1).max(LIMITS.columns)]),
      expects: 'auto, icc or a whole number from 1',
    },
  ),
  start: define(
    'group',
    'Start from',
    'The end of the ranking at which group 1 forms.',
    choice({
      highest: ['Highest association', 'Group 1 has the strongest positive association.'],
      lowest: [
        'Lowest association',
        'Group 1 has the most negative association, or the weakest where signs are ignored.',
      ],
    }),
  ),
  tau: define(
    'group',
    'Tolerance τ',
    'Metrics this close count as alike. Higher gives fewer groups.',
    real(0, 0, Infinity, z.number().min(0), 'a number from 0 up'),
  ),
  alpha: define(
    'group',
    'Grouping level α',
    'The level of the tests that distinguish predictors. Higher gives more groups.',
    level(),
  ),
  adjust: define(
    'group',
    'Grouping adjustment',
    'How the grouping tests allow for their number.',
    choice({
      pairs: ['All pairs', 'α divided by the number of pairs of predictors.'],
      step: ['This step', 'α divided by the number of tests for the group being formed.'],
      none: ['None', 'Each test at α itself. Often separates predictors that are alike.'],
    }),
  ),
  aggregate: define(
    'group',
    'Aggregation',
    'How one answer is reached: from the splits’ groups, or from all rows at once.',
    choice({
      consensus: ['Consensus', 'Joins predictors that are usually together.'],
      vote: ['Vote', 'Puts a predictor in the group number it usually has. One stray predictor can upset it.'],
      pooled: ['Pooled', 'Weighs models on all rows and fits one regression. The splits show how firm the answer is.'],
    }),
  ),
  probability: define(
    'answer',
    'Probability threshold',
    'A signal is a finding only when the probability that the response needs it is above this.',
    real(0.75, 0.5, 1, z.number().min(0.5).lt(1), 'a number from 0.5 to below 1'),
  ),
  threshold: define(
    'answer',
    'Stability threshold',
    'A predictor is stable when it is selected in more than this share of the splits.',
    real(0.5, 0, 1, z.number().min(0).lt(1), 'a number from 0 to below 1'),
  ),
} as const;

export type SettingName = keyof typeof SETTINGS;
export type Settings = { -readonly [Name in SettingName]: (typeof SETTINGS)[Name]['default'] };

/** What preparing a table is told. */
export type Preparation = {
  [Name in SettingName as (typeof SETTINGS)[Name]['stage'] extends 'prepare' ? Name : never]: Settings[Name];
} & { keepsFactors: boolean; fewestRows: number };

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

export const DEFAULT_SETTINGS = Object.fromEntries(
  SETTING_NAMES.map((name) => [name, SETTINGS[name].default]),
) as Settings;

/** A setting that is left out takes its default, so settings saved before it existed still read. */
export const settingsSchema = z.strictObject(
  Object.fromEntries(
    SETTING_NAMES.map((name) => [name, (SETTINGS[name] as Setting).schema.default(SETTINGS[name].default)]),
  ),
) as unknown as z.ZodType<Settings, Partial<Settings>>;

/** `recommended` also takes the family that suits the response, which only the table can tell. */
export const PRESETS = {
  recommended: { aggregate: 'pooled', grouping: 'joint', minLevel: 10 },
  paper: {
    splits: 20,
    groups: 3,
    selectionAdjust: 'none',
    metric: 'degree',
    covariance: 'bootstrap',
    aggregate: 'vote',
  },
} as const satisfies Record<string, Partial<Settings>>;
export type PresetName = keyof typeof PRESETS;
