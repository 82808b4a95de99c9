import type { Address } from '../kernels/kernels';
import type { Arena } from '../kernels/arena';
import { PENALTY_SHAPES } from '../penalty';
import type { Penalty } from '../penalty';

export interface SolverOptions {
  penalty: Penalty;
  /** A fit has converged when a sweep moves no coefficient by this many standard deviations of the response. */
  tolerance: number;
  /** For each λ. */
  maxSweeps?: number;
}

/** The predictors that have entered the path so far, in that order. A coefficient may have returned to zero. */
export interface Fit {
  predictors: Int32Array;
  coefficients: Float64Array;
}

const MAX_SWEEPS = 10_000;
/** Exact steps are taken for up to this many active predictors. */
const MAX_EXACT = 1000;

/** Minimises loss + penalty by coordinate descent. A path must visit the λ in turn, but paths may take turns. */
export class Solver {
  unconverged = 0;
  private readonly maxExact: number;
  private readonly scratch: Address;

  constructor(
    private readonly arena: Arena,
    private readonly predictors: number,
    readonly lambdas: Float64Array,
    private readonly options: SolverOptions,
  ) {
    this.maxExact = Math.min(predictors, MAX_EXACT);
    this.scratch = arena.allocate(this.maxExact ** 2 + 2 * predictors + 6);
  }

  private solve(path: Address, index: number): void {
    const { kernels } = this.arena;
    const { penalty, tolerance, maxSweeps = MAX_SWEEPS } = this.options;
    const { bendsAt, flatAt } = PENALTY_SHAPES[penalty];
    kernels.setPenalty(this.lambdas[index], bendsAt, flatAt);
    const previous = this.lambdas[Math.max(index - 1, 0)];
    if (!kernels.solve(path, previous, tolerance, maxSweeps, this.scratch, this.maxExact)) this.unconverged++;
  }

  /** Takes a fold's path on to the next λ, and returns its sum of squared errors on the fold. */
  heldOutError(path: Address, index: number): number {
    this.solve(path, index);
    return this.arena.kernels.heldOutError(path, this.scratch);
  }

  /** The fit at every λ. */
  fits(path: Address): Fit[] {
    const { arena, scratch } = this;
    const coefficientsAt = scratch + 8 * this.predictors;
    const places = new Int32Array(this.predictors).fill(-1);
    const entered = new Int32Array(this.predictors);
    let count = 0;
    return Array.from(this.lambdas, (_, index) => {
      this.solve(path, index);
      const active = arena.integers(scratch, arena.kernels.readFit(path, scratch, coefficientsAt));
      for (const j of active) if (places[j] < 0) entered[(places[j] = count++)] = j;
      const coefficients = new Float64Array(count);
      for (let k = 0; k < active.length; k++) coefficients[places[active[k]]] = arena.read(coefficientsAt, k);
      return { predictors: entered.subarray(0, count), coefficients };
    });
  }
}
