import { z } from '../schema';
import { designSummarySchema, searchSchema, splitGroupingSchema } from './split';
import { fittedModelSchema, termSchema } from './terms';

const names = z.array(z.string());

const predictorSchema = z.object({
  name: z.string(),
  /** The share of splits that selected it; in a pooled run, it or any of its stand-ins. */
  selectedShare: z.number(),
  /** The share of splits in which it had a group. */
  groupedShare: z.number(),
  /** More than the threshold of the splits selected it and could measure it. In a pooled run: it is a finding. */
  stable: z.boolean(),
  /** From 1; null outside every group. */
  group: z.int().nullable(),
  /** This and the next five are medians over the splits that measured it. In a pooled run they come from all rows. */
  estimate: z.number(),
  standardError: z.number(),
  /** The bounds of the 95% interval for the estimate. */
  lower: z.number(),
  upper: z.number(),
  strength: z.number(),
  metric: z.number(),

  // Runs of project format 1 have none of the fields below.
  term: termSchema.optional(),
  /** With the response, holding nothing fixed; for a survival time, with the hazard. Absent for a factor. */
  plainCorrelation: z.number().optional(),
  /** Its estimate and its plain correlation are both clear of zero, and of opposite sign. */
  signFlips: z.boolean().optional(),
  /** For a term of `fit`: per unit of the column, on the link scale, with its robust standard error. */
  coefficient: z.number().optional(),
  coefficientError: z.number().optional(),
  /** For a term of `fit`: its standard deviation, which gives the size of a typical change. */
  deviation: z.number().optional(),

  // Pooled runs only.
  /** Findings are grouped. Possible signals are held fixed. A near miss is measured as if added to the fit. */
  standing: z.enum(['finding', 'possible', 'near-miss']).optional(),
  /** That the response needs it or one of its stand-ins. */
  probability: z.number().optional(),
  /** That the model holds this very predictor. */
  ownProbability: z.number().optional(),
  standIns: names.optional(),
  /** Another seed could move it into or out of the findings. */
  borderline: z.boolean().optional(),
  /** Why a possible signal is no finding: a low probability, a robust interval that holds 0, or chains that disagree. */
  doubt: z.enum(['probability', 'interval', 'chains']).optional(),
});
export type PredictorResult = z.infer<typeof predictorSchema>;

const groupSchema = z.object({
  members: names,
  meanEstimate: z.number(),
  mixedSigns: z.boolean(),
  /** The mean agreement of its pairs; null for a group of one, and without splits. */
  agreement: z.number().nullable(),
});
export type GroupResult = z.infer<typeof groupSchema>;

/** The one regression on all rows. Its measures are those of its family, on the rows that it was fitted to. */
const fitSchema = z.object({
  /** The covariates' terms, then the stable predictors; in a pooled run, the leads of all signals. */
  terms: names,
  rSquared: z.number().optional(),
  auc: z.number().optional(),
  logLoss: z.number().optional(),
  devianceExplained: z.number().optional(),
  dispersion: z.number().optional(),
  concordance: z.number().optional(),
  /** The terms separate the outcomes, so the fit has Firth's correction. */
  separated: z.boolean().optional(),
});
export type FitResult = z.infer<typeof fitSchema>;

/** Null where no split held both predictors. */
const pairMatrix = z.array(z.array(z.number().nullable()));

/** The answer of a run. Group k is `groups[k - 1]`. */
export const analysisSchema = designSummarySchema.extend({
  /** The splits that were done. A pooled run that is under way or was stopped has fewer than its settings say, or 0. */
  splitCount: z.int(),
  groups: z.array(groupSchema),
  /** Stable predictors outside every group. */
  ungrouped: names,
  /** The predictors that came closest to being stable, the closest first. Possible signals lead. */
  nearMisses: names,
  /** By group, then ungrouped, then the others that any split measured or, in a pooled run, the near misses. */
  predictors: z.array(predictorSchema),
  /** The stable predictors and the near misses, in the order of `predictors`. */
  pairs: z.object({
    names,
    /** The share of the splits holding both in which they were together. */
    agreement: pairMatrix,
    /** The median edge weight; in a pooled run, that on all rows. */
    weight: pairMatrix,
    /** The predictors' plain correlations with each other. Absent for factors. */
    correlation: pairMatrix.optional(),
  }),
  /** For each of `pairs.names`, its group in each split: 0 for none, null where it was not selected. */
  splitLabels: z.array(z.array(z.int().nullable())),
  /** Absent for factors, and where there are too few rows for the terms. */
  fit: fitSchema.optional(),
  /** Absent for factors. */
  model: fittedModelSchema.optional(),
  /** For a pooled run: how the models were weighed. */
  search: searchSchema.pick({ method: true, agreed: true }).optional(),
  /** For a pooled run: the tests that grouped the findings. */
  grouping: splitGroupingSchema.omit({ labels: true }).optional(),
});
export type Analysis = z.infer<typeof analysisSchema>;
