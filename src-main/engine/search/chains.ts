import { greatest, maxIndex, range, sum } from 'd3-array';
import type { Address } from '../kernels/kernels';
import type { Arena } from '../kernels/arena';
import { addMultiple } from '../moments';
import { createRandom } from '../random';
import type { Random } from '../random';
import { DEPENDENT, SCALES } from './candidates';
import type { Candidates } from './candidates';
import { Models } from './models';

/** The exports of kernels/assembly/search.ts. Tickets and models are 32-bit integers. */
interface SearchKernels {
  /** `room` is a multiple of 8 with 10 to spare over the largest model. `state` is room·(room/2 + 7) zeros. */
  setSearchTable(table: Address, stride: number, rows: number, response: Address, room: number, state: Address): void;
  /** `scales` holds the values of g, then log(1 + g) for each, then as much scratch. `odds` is `room` of scratch. */
  setSearchPrior(m: number, maxSize: number, sizeOdds: Address, scales: Address, count: number, odds: Address): void;
  /** `tickets` lists candidates, each as often as `counts` says. There are also `blanks` that name none. */
  setSearchTickets(tickets: Address, length: number, blanks: number, counts: Address): void;
  /** Writes the model after each sweep to `draws`, as its size and members. Returns how many numbers that is. */
  sweepModels(start: Address, sweeps: number, stepsPerSweep: number, seed: number, draws: Address): number;
  /** Numbers handled since `setSearchTable`: a measure of time that is the same on every machine. */
  searchWork(): number;
  /** Of the model before the last sweep, without the prior on its size. */
  searchLogWeight(): number;
}

interface Chain {
  random: Random;
  members: number[];
  logWeight: number;
}

export const CHAINS = 8;
/** Some seconds, in the unit of `searchWork`. */
export const MAX_WORK = 2e10;
const MAX_START = 64;
const SWEEPS_PER_CALL = 64;
const DRAWS_PER_ROUND = 512;
const MIN_STEPS = 48;
// These three change only how fast the chains mix. They did best on a table of genes and two of spectra.
const EMPHASIS = 1.3;
const EVEN_SHARE = 0.3;
const BLANK_SHARE = 0.25;
const BURN_IN_SWEEPS = 16;
const MIN_BURN_IN_ROUNDS = 7;
const MAX_BURN_IN_ROUNDS = 40;
/** A chain this far behind the best, in log weight, is in a region that has no probability to speak of. */
const HOPELESS = 30;

/** Adds the candidate that explains most, up to `count` times. */
function selectForward({ withResponse, correlation }: Candidates, count: number): number[] {
  const covariances = withResponse.slice();
  const variances = withResponse.map(() => 1);
  const directions: Float64Array[] = [];
  const chosen: number[] = [];
  while (chosen.length < count) {
    const next = maxIndex(covariances, (value, j) => (variances[j] > DEPENDENT ? value ** 2 / variances[j] : NaN));
    if (next < 0) break;
    const direction = variances.map((_, j) => correlation(next, j));
    for (const earlier of directions) addMultiple(direction, -earlier[next], earlier);
    const scale = 1 / Math.sqrt(variances[next]);
    for (let j = 0; j < direction.length; j++) variances[j] -= (direction[j] *= scale) ** 2;
    addMultiple(covariances, -scale * covariances[next], direction);
    directions.push(direction);
    chosen.push(next);
  }
  return chosen;
}

/** Independent Gibbs samplers over models. They share only what they learn about which candidates are worth trying. */
export class Chains {
  readonly models: Models;
  private readonly kernels: SearchKernels;
  private readonly chains: Chain[];
  private readonly p: number;
  /** The share of the recent models that hold each candidate. */
  private readonly promise: Float64Array;

  constructor(
    private readonly arena: Arena,
    private readonly candidates: Candidates,
    seed: number,
  ) {
    const { stored, withResponse, freedom, maxSize, sizeOdds } = candidates;
    const p = (this.p = withResponse.length);
    const room = 8 * Math.ceil((maxSize + 10) / 8);
    const state = arena.zeros(room * (room / 2 + 7));
    const scales = arena.store(Float64Array.from([...SCALES, ...SCALES.map(Math.log1p), ...SCALES]));
    this.kernels = arena.kernels as unknown as SearchKernels;
    this.kernels.setSearchTable(stored.address, stored.stride, stored.rows, arena.store(withResponse), room, state);
    const odds = arena.allocate(room);
    this.kernels.setSearchPrior(freedom, maxSize, arena.store(sizeOdds), scales, SCALES.length, odds);
    this.models = Models.over(p, true);
    this.promise = new Float64Array(p);
    // Half start empty and half too large, which finds predictors that help only together, or only among many others.
    const greedy = selectForward(candidates, Math.min(maxSize, MAX_START));
    this.chains = range(CHAINS).map((c) => ({
      random: createRandom(seed, 'search', c),
      members: greedy.slice(0, c % 2 ? Math.ceil((greedy.length * (c + 1)) / CHAINS) : 0),
      logWeight: -Infinity,
    }));
    this.burnIn();
  }

  get work(): number {
    return this.kernels.searchWork();
  }

  /** Moves every chain on by about `sweeps`, and records where it goes. */
  advance(sweeps: number): void {
    const thinning = Math.ceil(sweeps / DRAWS_PER_ROUND);
    this.round(Math.ceil(sweeps / thinning), thinning, (members, c) => this.models.add(members, thinning, c));
  }

  private burnIn(): void {
    let climbing = true;
    let height = -Infinity;
    for (let round = 0; round < (climbing ? MAX_BURN_IN_ROUNDS : MIN_BURN_IN_ROUNDS); round++) {
      if (this.work > MAX_WORK) break;
      this.round(BURN_IN_SWEEPS, 1);
      const mean = sum(this.chains, (chain) => chain.logWeight) / CHAINS;
      climbing = mean > height + 3;
      height = Math.max(height, mean);
    }
    const best = greatest(this.chains, (chain) => chain.logWeight)!;
    for (const chain of this.chains) {
      // Models of different sizes differ in weight more than in probability, since there are more of the large.
      const behind = best.logWeight - chain.logWeight - 3 * Math.max(0, chain.members.length - best.members.length);
      if (behind > HOPELESS) chain.members = best.members;
    }
  }

  /** Tries likely candidates most, yet keeps a share of the steps for all alike. Returns the steps of one sweep. */
  private issueTickets(): number {
    const { arena, p } = this;
    const rates = this.promise.map((share) => (share < 0.5 ? share / (1 - share) : 1) ** EMPHASIS);
    const unit = Math.max(EVEN_SHARE * sum(rates), 2, p / 200) / p;
    const counts = Int32Array.from(rates, (rate) => 1 + Math.round(rate / unit));
    const total = sum(counts);
    const blanks = Math.ceil(total * BLANK_SHARE);
    const [list, countsAt] = [arena.allocate(total), arena.allocate(p)];
    arena.integers(countsAt, p).set(counts);
    const tickets = arena.integers(list, total);
    for (let j = 0, from = 0; j < p; from += counts[j++]) tickets.fill(j, from, from + counts[j]);
    this.kernels.setSearchTickets(list, total, blanks, countsAt);
    return Math.max(MIN_STEPS, Math.ceil((total + blanks) * unit));
  }

  private round(draws: number, thinning: number, record?: (members: Int32Array, chain: number) => void): void {
    const { arena, kernels, promise } = this;
    const { maxSize, sizeOdds } = this.candidates;
    const { top } = arena;
    const steps = this.issueTickets();
    const start = arena.allocate(maxSize + 1);
    const output = arena.allocate(SWEEPS_PER_CALL * (maxSize + 1));
    const held = new Int32Array(this.p);
    const sweeps = draws * thinning;
    this.chains.forEach((chain, c) => {
      for (let done = 0; done < sweeps;) {
        arena.integers(start, maxSize + 1).set([chain.members.length, ...chain.members]);
        const count = Math.min(SWEEPS_PER_CALL, sweeps - done);
        const length = kernels.sweepModels(start, count, steps, chain.random.uniform() * 2 ** 53, output);
        const drawn = arena.integers(output, length);
        let last = 0;
        for (let at = 0; at < length; at += drawn[at] + 1) {
          last = at;
          for (let l = drawn[at]; l > 0; l--) held[drawn[at + l]]++;
          if (++done % thinning === 0) record?.(drawn.subarray(at + 1, at + 1 + drawn[at]), c);
        }
        chain.members = [...drawn.subarray(last + 1)];
      }
      chain.logWeight = kernels.searchLogWeight() + sum(chain.members, (_, k) => Math.log(sizeOdds[k]));
    });
    held.forEach((count, j) => (promise[j] = promise[j] / 3 + (2 / 3) * (count / (sweeps * CHAINS))));
    arena.top = top;
  }
}
