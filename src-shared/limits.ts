/** Input beyond these is refused before memory is spent on it. */
export const LIMITS = {
  cells: 100_000_000,
  columns: 100_000,
  rows: 5_000_000,
  unpackedBytes: 4 * 2 ** 30,
  workbookBytes: 500 * 2 ** 20,
  lineBytes: 64 * 2 ** 20,
  distinctTexts: 20_000_000,
  splits: 10_000,
  bootstrapDraws: 100_000,
  /** The predictors in one network, and the stable predictors of a run. */
  vertices: 500,
  /** The terms of the model behind interaction weights. */
  factorTerms: 1_000,
  replicates: 100_000,
  sweepRuns: 100,
} as const;
