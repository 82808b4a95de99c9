/** A byte offset into a workspace. */
export type Address = number;

/**
 * The exports of the assembly folder. Matrices are stored row by row, and every `width` is a multiple of 4.
 * Arrays hold doubles, but for `entered`, `indices` and the weights of `weightedCovariance`, which hold 32-bit integers.
 */
export interface Kernels {
  /** into += Σ weights[i·weightStride] · (the vector at i·stride), over `count` vectors. */
  addCombination(
    into: Address,
    length: number,
    vectors: Address,
    stride: number,
    count: number,
    weights: Address,
    weightStride: number,
  ): void;
  /** Adds each column's sum of squares. */
  addSquares(into: Address, rows: Address, count: number, width: number): void;
  /** Adds the lower triangle of rows′·rows. */
  addCrossProducts(into: Address, rows: Address, count: number, width: number): void;
  /** Copies the lower triangle to the upper. */
  mirror(matrix: Address, width: number): void;
  /**
   * The covariance of the first `size` columns, with divisor Σ weights. Column `size` must hold ones.
   * `products` (width × width) and `batch` (batchSize × width) are scratch.
   */
  weightedCovariance(
    into: Address,
    size: number,
    rows: Address,
    count: number,
    width: number,
    weights: Address,
    products: Address,
    batch: Address,
    batchSize: number,
  ): void;

  /**
   * Cholesky's factor, in place. A row is skipped, and left zero, when the earlier ones explain all but `tolerance`
   * of its diagonal. Returns the number skipped.
   */
  factorize(matrix: Address, size: number, tolerance: number): number;
  /** The inverse of the factorised matrix, zero in skipped rows and columns. It overwrites the factor. */
  invertFactor(factor: Address, size: number, inverse: Address): void;

  /**
   * Starts from β = 0. After each `solve`, `entered` and `coefficients` hold the predictors that have entered so far.
   * `state` takes 3·stride numbers, and a further `stride` for each predictor that enters. `gradientAtZero` is reordered.
   */
  beginPath(
    predictors: number,
    stride: number,
    gradientAtZero: Address,
    entered: Address,
    coefficients: Address,
    state: Address,
  ): void;
  setPenalty(lambda: number, bendsAt: number, flatAt: number): void;
  /**
   * Descends from the present β. Returns how many predictors have entered, or its complement (~) if the sweeps ran
   * out. Exact steps are for up to `maxExact` active predictors; `scratch` holds maxExact² + 2·predictors numbers.
   */
  solve(previousLambda: number, tolerance: number, maxSweeps: number, scratch: Address, maxExact: number): number;

  /** A predictor's correlations on the training rows, in the solver's order, from its raw cross-products. */
  trainingColumn(
    into: Address,
    predictor: number,
    total: Address,
    heldOut: Address,
    rows: number,
    means: Address,
    inverseScales: Address,
  ): void;
  /** Writes the solver's fit as the sparse vector whose product with a packed row is its error. Returns its length. */
  residualTerms(indices: Address, weights: Address, means: Address, inverseScales: Address): number;
  /** Σ (row · v)², for a sparse vector v. */
  sumOfSquaredRows(
    rows: Address,
    count: number,
    width: number,
    indices: Address,
    weights: Address,
    terms: number,
  ): number;
  /** v′·matrix·v, for a sparse vector v and a symmetric matrix. */
  quadraticForm(matrix: Address, width: number, indices: Address, weights: Address, terms: number): number;
}
