import { noteSchema } from '../notes';
import { z } from '../schema';

const names = z.array(z.string());
const numbers = z.array(z.number());

/** What preparation made of the table, without the data itself. */
export const designSummarySchema = z.object({
  response: z.string(),
  /** For a response with two levels: the one coded 0, such as "no" or "not red", then the one coded 1. */
  responseLevels: z.tuple([z.string(), z.string()]).optional(),
  /** For a yes/no or survival response: the column that holds the event, the level that counts, and its rows. */
  event: z.object({ column: z.string(), level: z.string(), rows: z.int() }).optional(),
  /** The columns that are held fixed, if any. */
  covariates: names.optional(),
  /** The rows of the table, before any filter. */
  rowsTotal: z.int(),
  /** The rows that the filters left out, if any. */
  rowsFiltered: z.int().optional(),
  rowsUsed: z.int(),
  /** The number of predictors that selection chooses from, counting each indicator. */
  candidates: z.int(),
  /** The columns whose missing values made rows be dropped, the most first. */
  rowCosts: z.array(z.object({ column: z.string(), rows: z.int() })),
  notes: z.array(noteSchema),
});
export type DesignSummary = z.infer<typeof designSummarySchema>;

/** A selected predictor that one split could not use. A rare one varies in too few rows for the bootstrap. */
const droppedSchema = z.array(z.object({ name: z.string(), reason: z.enum(['constant', 'dependent', 'rare']) }));

/** The predictors that one split's first half chose. Splits are numbered from 0. */
export const splitSelectionSchema = z.object({
  split: z.int(),
  selected: names,
  dropped: droppedSchema,
  /** The penalised fits, over all folds and λ, that stopped before converging. */
  unconverged: z.int(),
  /** For the penalised estimator: the chosen λ, and the standardised coefficient of each selected predictor. */
  fit: z.object({ lambda: z.number(), coefficients: numbers }).nullable(),
});
export type SplitSelection = z.infer<typeof splitSelectionSchema>;

/** How a selection came about. It is for display, and no later stage reads it. */
export const selectionPathSchema = z.object({
  lambda: numbers,
  /** It can be shorter than `lambda`, when no later λ could be chosen. */
  cvError: numbers,
  /** The number of predictors in the model at each λ. */
  modelSize: numbers,
  /** The most predictors that an eligible model may have. */
  maxModelSize: z.int(),
  bestIndex: z.int(),
  /** Standardised coefficients at each λ, for the leading predictors only. */
  coefficients: z.array(z.object({ name: z.string(), values: numbers })),
  /** The least-squares t-test of each predictor in the chosen model. */
  tTests: z.array(z.object({ name: z.string(), t: z.number(), p: z.number(), kept: z.boolean() })),
});
export type SelectionPath = z.infer<typeof selectionPathSchema>;

/** The network on one split's second half. Every vector follows `names`; matrices are flat, row by row. */
export const splitNetworkSchema = z.object({
  names,
  /** r, β or the like, before any transform. */
  estimate: numbers,
  standardError: numbers,
  /** θ. */
  strength: numbers,
  /** With fewer than three vertices the metrics cannot differ, and θ stands in. */
  metric: numbers,
  metricCovariance: numbers,
  /** Whether a larger metric means a higher association. */
  metricRises: z.boolean(),
  edgeWeights: numbers,
  dropped: droppedSchema,
  /** Singular bootstrap resamples that were drawn again. */
  redrawn: z.int(),
  /** What kept the measuring rows from an ordinary answer. Any but an exact fit leaves the network empty. */
  flaw: z.enum(['exact-fit', 'constant-response', 'singular-resamples']).optional(),
  /** When resamples were singular: the predictors that vary, or depart from the others, in only a few rows. */
  rare: names.optional(),
});
export type SplitNetwork = z.infer<typeof splitNetworkSchema>;

export const splitGroupingSchema = z.object({
  /** The group of each of the network's vertices, from 1; 0 for none. */
  labels: z.array(z.int()),
  tests: z.array(
    z.object({
      /** The group being formed, from 1. */
      step: z.int(),
      anchor: z.string(),
      name: z.string(),
      difference: z.number(),
      standardError: z.number(),
      /** Null when the standard error is zero. */
      statistic: z.number().nullable(),
      cutoff: z.number(),
      joined: z.boolean(),
    }),
  ),
  /** Joint grouping has no `tests`, but the best cut into each number of groups, up to the first that passes. */
  cuts: z
    .array(
      z.object({
        groups: z.int(),
        /** Null when no cut keeps opposite signs apart. */
        misfit: z.number().nullable(),
        cutoff: z.number(),
      }),
    )
    .optional(),
});
export type SplitGrouping = z.infer<typeof splitGroupingSchema>;

/** What weighing models on all rows found, for a pooled run. */
export const searchSchema = z.object({
  method: z.enum(['exact', 'sampled']),
  /** False when the sampler's chains disagreed: on a probability at the bound on its work, or on a lead's coefficient. */
  agreed: z.boolean(),
  /** Each has its lead first. `error` is the probability's Monte Carlo error; `settled`, whether the chains agree on it. */
  signals: z.array(z.object({ members: names, probability: z.number(), error: z.number(), settled: z.boolean() })),
  /** The likelier predictors, each with the probability that the model holds it, the likeliest first. */
  alone: z.array(z.object({ name: z.string(), probability: z.number() })),
});
export type SearchRecord = z.infer<typeof searchSchema>;

export interface SplitRecord {
  selection: SplitSelection;
  network: SplitNetwork;
  grouping: SplitGrouping;
}

export interface SplitDetail extends SplitRecord {
  /** Null when nothing was fitted, as under the direct estimator. */
  path: SelectionPath | null;
}
