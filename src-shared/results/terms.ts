import { z } from '../schema';

const names = z.array(z.string());

/** One column of a regression: a numeric column of the table, or an indicator of some levels of a category. */
export const termSchema = z.object({
  /** Unique in its run. An indicator's is like `Zone = Rural`, for reading only. */
  name: z.string(),
  /** The table's column, or the computed one, that it comes from. */
  column: z.string(),
  role: z.enum(['candidate', 'covariate']),
  /** For an indicator: the levels for which it is 1. There are several where rare levels were merged. */
  levels: names.optional(),
  /** For an indicator: the level that it is measured against. */
  reference: z.string().optional(),
  /** The rows in use that have a value; for an indicator, those in which it is 1. */
  rows: z.int(),
});
export type Term = z.infer<typeof termSchema>;

/** A run's regression and group scores, with the recipe for their terms: all that scoring a new table needs. */
export const fittedModelSchema = z.object({
  family: z.enum(['gaussian', 'binomial', 'poisson', 'cox']),
  recipe: z.object({
    /** The run's computed columns. */
    compute: names,
    /** The levels that the run saw in each category of the model. Any other level cannot be scored. */
    categories: z.array(z.object({ column: z.string(), levels: names })),
  }),
  /** On the link scale, like the coefficients. Null where there were too few rows to fit the regression. */
  intercept: z.number().nullable(),
  /** The covariates, then the predictors. */
  terms: z.array(
    termSchema.extend({
      /** In the table's units. It is 0 for a term that depends on earlier ones. */
      coefficient: z.number(),
      mean: z.number(),
      deviation: z.number(),
      /** What takes the place of a missing value; null where the run drops such rows. */
      fill: z.number().nullable(),
    }),
  ),
  /** A group's score is the mean of its members, each standardised and multiplied by its sign. */
  scores: z.array(z.array(z.object({ name: z.string(), sign: z.literal([1, -1]) }))),
});
export type FittedModel = z.infer<typeof fittedModelSchema>;
