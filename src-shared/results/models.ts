import { noteSchema } from '../notes';
import { z } from '../schema';

const names = z.array(z.string());

/** What the models of a number, a yes/no response, a count and a survival time are judged by. */
const HELD_OUT_MEASURES = ['meanSquaredError', 'logLoss', 'deviance', 'concordance'] as const;
export type HeldOutMeasure = (typeof HELD_OUT_MEASURES)[number];

const heldOutModelSchema = z.object({
  /**
   * Every model holds the covariates, and `mean` nothing else, as a yardstick. The others also hold the ungrouped
   * predictors and the possible signals, so `stable` is the run's own regression.
   */
  model: z.enum(['stable', 'scores', 'representatives', 'mean']),
  /** The mean number of terms over the folds, without the covariates. */
  terms: z.number(),
  /** For a number. */
  meanSquaredError: z.number().optional(),
  /** That of the report's `measure`: over the rows, or for concordance over the folds. */
  standardError: z.number(),
  /** For a number. Like `devianceExplained`, it is measured against the training mean, so covariates add to it. */
  rSquared: z.number().optional(),
  /** For a yes/no response. */
  logLoss: z.number().optional(),
  auc: z.number().optional(),
  /** For a count: the mean over the rows. */
  deviance: z.number().optional(),
  /** For a yes/no response or a count. */
  devianceExplained: z.number().optional(),
  /** For a survival time. */
  concordance: z.number().optional(),
});
export type HeldOutModel = z.infer<typeof heldOutModelSchema>;

/** Held-out error of the reduced models, from cross-validating the whole analysis. */
export const modelReportSchema = z.object({
  folds: z.int(),
  /** The field of each model that it is judged by. Only for concordance is higher better. */
  measure: z.enum(HELD_OUT_MEASURES).default('meanSquaredError'),
  models: z.array(heldOutModelSchema),
  /** Whether a representative is its group's strongest member, or the one most correlated with the group's score. */
  representedBy: z.enum(['strength', 'score']).default('score'),
  /** One for each of the run's groups, with its correlation with the group's score. */
  representatives: z.array(z.object({ name: z.string(), correlation: z.number() })),
  notes: z.array(noteSchema),
});
export type ModelReport = z.infer<typeof modelReportSchema>;

/** A model on two scales that every family has: the lower its `loss` the better, and `explained` is 0 for a guess. */
export function judge(
  { measure }: ModelReport,
  model: HeldOutModel,
): { value: number; loss: number; explained: number } {
  const value = model[measure]!;
  if (measure === 'concordance') return { value, loss: 1 - value, explained: 2 * value - 1 };
  return { value, loss: value, explained: (model.rSquared ?? model.devianceExplained)! };
}

/** The run's grouped predictors, clustered by methods that ignore the response. */
export const baselineReportSchema = z.object({
  baselines: z.array(
    z.object({
      method: z.enum(['k-means', 'spectral', 'canonical', 'correlation-network']),
      groups: z.array(names),
      /** The adjusted Rand index with the run's groups. */
      agreement: z.number(),
    }),
  ),
  notes: z.array(noteSchema),
});
export type BaselineReport = z.infer<typeof baselineReportSchema>;
