import { noteSchema } from '../notes';
import { z } from '../schema';

const names = z.array(z.string());

/** Held-out error of the reduced models, from cross-validating the whole analysis. */
export const modelReportSchema = z.object({
  folds: z.int(),
  models: z.array(
    z.object({
      /** `mean` predicts the training mean, as a yardstick. */
      model: z.enum(['stable', 'scores', 'representatives', 'mean']),
      /** The mean number of terms over the folds. */
      terms: z.number(),
      meanSquaredError: z.number(),
      standardError: z.number(),
      rSquared: z.number(),
    }),
  ),
  /** One for each of the run's groups, with its correlation with the group's score. */
  representatives: z.array(z.object({ name: z.string(), correlation: z.number() })),
  notes: z.array(noteSchema),
});
export type ModelReport = z.infer<typeof modelReportSchema>;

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
