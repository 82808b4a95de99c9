import { z } from '../schema';
import { designSummarySchema } from './split';

const names = z.array(z.string());

const predictorSchema = z.object({
  name: z.string(),
  /** The share of splits in which it was a vertex of the network. */
  selectedShare: z.number(),
  /** The share of splits in which it had a group. */
  groupedShare: z.number(),
  stable: z.boolean(),
  /** From 1; null outside every group. */
  group: z.int().nullable(),
  /** This and the fields below are medians over the splits that selected it. */
  estimate: z.number(),
  standardError: z.number(),
  /** The bounds of the 95% interval for the estimate. */
  lower: z.number(),
  upper: z.number(),
  strength: z.number(),
  metric: z.number(),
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

/** Null where no split held both predictors. */
const pairMatrix = z.array(z.array(z.number().nullable()));

/** The answer of a run. Group k is `groups[k - 1]`. */
export const analysisSchema = designSummarySchema.extend({
  splitCount: z.int(),
  groups: z.array(groupSchema),
  /** Stable predictors outside every group. */
  ungrouped: names,
  /** The predictors that came closest to being stable, the closest first. */
  nearMisses: names,
  /** Each predictor that any split selected: by group, then ungrouped, then by falling `selectedShare`. */
  predictors: z.array(predictorSchema),
  /** The stable predictors and the near misses, in the order of `predictors`. */
  pairs: z.object({
    names,
    /** The share of the splits holding both in which they were together. */
    agreement: pairMatrix,
    /** The median edge weight. */
    weight: pairMatrix,
  }),
  /** For each of `pairs.names`, its group in each split: 0 for none, null where it was not selected. */
  splitLabels: z.array(z.array(z.int().nullable())),
});
export type Analysis = z.infer<typeof analysisSchema>;
