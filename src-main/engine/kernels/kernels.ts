/** A byte offset into an arena. */
export type Address = number;

/**
 * The exports of the assembly folder. Matrices are stored row by row, and every `width` is a multiple of 4.
 * Arrays hold doubles, but for `readFit`'s predictors and `weightedCovariance`'s weights, which are 32-bit integers.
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
  dot(a: Address, b: Address, length: number): number;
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
   * Starts a path from β = 0, on the rows of `total` that are not in `heldOut`. Both are the cross-products of the
   * predictors, the response and a column of ones.
   */
  tallPath(predictors: number, total: Address, heldOut: Address, width: number): Address;
  /** Takes the predictors and then the response, each in `height` numbers, a multiple of 8. */
  wideColumns(values: Address, predictors: number, rows: number, height: number): Address;
  /** Starts a path from β = 0, on the rows of `wideColumns` that are not from `heldFrom` up to `heldTo`. */
  widePath(columns: Address, heldFrom: number, heldTo: number): Address;
  /** The smallest λ at which a path that has just started stays at zero. */
  steepest(path: Address): number;
  setPenalty(lambda: number, bendsAt: number, flatAt: number): void;
  /**
   * Descends from the present β, and returns 0 if the sweeps ran out. Exact steps are for up to `maxExact` active
   * predictors; `scratch` holds maxExact² + 2·predictors + 6 numbers. A wide path allocates as its model grows.
   */
  solve(
    path: Address,
    previousLambda: number,
    tolerance: number,
    maxSweeps: number,
    scratch: Address,
    maxExact: number,
  ): number;
  /** Writes the active predictors, the newest last, and their coefficients. Returns their number. */
  readFit(path: Address, predictors: Address, coefficients: Address): number;
  /** The sum of the squared errors that the present β makes on the held-out rows. */
  heldOutError(path: Address, scratch: Address): number;
}
