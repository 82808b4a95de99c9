import { mean, range } from 'd3-array';
import type { Address } from '../kernels/kernels';
import type { Workspace } from '../kernels/workspace';
import { createRandom, permutation } from '../random';
import type { Random } from '../random';
import { SCALES } from './candidates';
import type { Candidates } from './candidates';
import { Models } from './models';

/** The exports of kernels/assembly/search.ts. `candidates`, `slots` and `draws` hold 32-bit integers. */
interface SearchKernels {
  setSearchTable(stored: Address, stride: number, rows: number, withResponse: Address, maxSize: number): void;
  /** `scales` holds the values of g, then log(1 + g) for each, then as much scratch. */
  setSearchPrior(freedom: number, maxSize: number, sizeOdds: Address, scales: Address, count: number, p: number): void;
  /**
   * Confines the sampler to `count` candidates. If `core` is less than that, it is a multiple of 8, and the rest are a
   * random sample of all others. `products`, if not 0, keeps the core's correlations, and starts as zeros.
   */
  setSearchWindow(candidates: Address, count: number, core: number, products: Address, scratch: Address): void;
  /**
   * Moves the model in `slots` (places in the window, or −1) and adds to each place's `chances`, after which comes as
   * much scratch. Writes the size and the members after each sweep to `draws`, and returns how many numbers that is.
   */
  sweepModels(slots: Address, count: number, sweeps: number, seed: number, chances: Address, draws: Address): number;
  /** Numbers handled since `setSearchTable`: a measure of time that is the same on every machine. */
  searchWork(): number;
  /** Of the model before the last sweep, without the prior on its size. */
  searchLogWeight(): number;
}

interface Chain {
  random: Random;
  /** A candidate, or EMPTY. */
  slots: number[];
  logWeight: number;
}

export const CHAINS = 8;
const EMPTY = -1;
/** Up to here every sweep weighs every candidate. */
const MAX_WHOLE = 192;
const MIN_CORE = 96;
const GUESTS = 48;
const SWEEPS_PER_WINDOW = 12;
const SWEEPS_PER_CALL = 64;
const DRAWS_PER_ROUND = 2048;
const BURN_IN_ROUNDS = 4;
/** A chain this far behind the best, in log weight, is in a region that has no probability to speak of. */
const HOPELESS = 30;

const roundUp = (count: number): number => 8 * Math.ceil(count / 8);
const membersOf = ({ slots }: Chain): number[] => slots.filter((j) => j !== EMPTY);

/**
 * Independent Gibbs samplers over models. In a wide table most candidates hardly ever enter, so a sweep weighs a window:
 * the core of likely candidates, and guests drawn from the rest. Weighting the guests keeps the distribution exact.
 */
export class Chains {
  readonly models: Models;
  private readonly kernels: SearchKernels;
  private readonly chains: Chain[];
  private readonly p: number;
  private readonly scratch: Address;
  /** Each candidate's chances of filling a slot, summed over the recorded sweeps. */
  private readonly chances: Float64Array;
  /** The same over the sweeps that weighed every candidate. */
  private readonly surveyed: Float64Array;
  private surveys = 0;
  private core: number[];
  private outside: number[] = [];
  private readonly placeOf: Int32Array;

  constructor(
    private readonly workspace: Workspace,
    private readonly candidates: Candidates,
    seed: number,
  ) {
    const { stored, withResponse, freedom, maxSize, sizeOdds } = candidates;
    const p = (this.p = withResponse.length);
    this.kernels = workspace.kernels as unknown as SearchKernels;
    this.kernels.setSearchTable(stored.address, stored.stride, stored.rows, workspace.store(withResponse), maxSize);
    const scales = workspace.store(Float64Array.from([...SCALES, ...SCALES.map(Math.log1p), ...SCALES]));
    this.kernels.setSearchPrior(freedom, maxSize, workspace.store(sizeOdds), scales, SCALES.length, p);
    this.scratch = workspace.allocate((maxSize + 3) * (roundUp(p) + maxSize));
    this.models = new Models(p);
    this.chances = new Float64Array(p);
    this.surveyed = new Float64Array(p);
    this.placeOf = new Int32Array(p).fill(EMPTY);
    this.core = range(p);
    // Half start full, which finds predictors that help only together.
    const full = Math.min(maxSize, p <= MAX_WHOLE ? p : 8);
    this.chains = range(CHAINS).map((c) => {
      const random = createRandom(seed, 'search', c);
      return { random, slots: [...permutation(random, p).subarray(0, c % 2 ? full : 0)], logWeight: 0 };
    });
    this.burnIn();
  }

  get work(): number {
    return this.kernels.searchWork();
  }

  /** Each candidate's probability. Exact copies get the same value, which a count would not give them. */
  alone(): Float64Array {
    return this.chances.map((sum, j) => {
      const counted = this.models.share(j);
      return counted > 0.9 ? counted : Math.min(sum / this.models.total, 1);
    });
  }

  /** Moves every chain on by `sweeps`, and records where it goes. */
  advance(sweeps: number): void {
    const thinning = Math.ceil(sweeps / DRAWS_PER_ROUND);
    const drawn = this.chains.map(() => 0);
    this.round(thinning * Math.ceil(sweeps / thinning), this.chances, (members, c) => {
      if (++drawn[c] % thinning === 0) this.models.add(members, thinning, c);
    });
  }

  private burnIn(): void {
    for (const chain of this.chains) {
      // The slots limit the model's size, so a large model takes several sweeps to build.
      let room;
      do {
        room = chain.slots.length;
        this.makeRoom(chain, membersOf(chain).length);
        this.sweep(chain, this.core, this.p, 0, 1, new Float64Array(this.p));
      } while (chain.slots.length > 1.2 * room);
    }
    for (let round = 0; round < BURN_IN_ROUNDS; round++) {
      this.round(SWEEPS_PER_WINDOW * (this.p <= MAX_WHOLE ? 4 : 1), new Float64Array(this.p));
      const best = this.chains.reduce((a, b) => (b.logWeight > a.logWeight ? b : a));
      for (const chain of this.chains) {
        const lost = round === BURN_IN_ROUNDS - 2 && chain.logWeight < best.logWeight - HOPELESS;
        chain.slots = membersOf(lost ? best : chain);
        this.makeRoom(chain, chain.slots.length);
      }
    }
  }

  private makeRoom({ slots }: Chain, size: number): void {
    while (slots.length < 1.5 * size + 8) slots.push(EMPTY);
  }

  /** One sweep of each chain over all candidates shows which belong in the core. */
  private chooseCore(): void {
    const all = range(this.p);
    for (const chain of this.chains) this.sweep(chain, all, this.p, 0, 1, this.surveyed);
    this.surveys += CHAINS;
    const promise = this.surveyed.map((sum, j) => sum / this.surveys + this.chances[j] / (this.models.total || 1));
    const size = roundUp(MIN_CORE + 2 * mean(this.chains, (chain) => membersOf(chain).length)!);
    all.sort((a, b) => promise[b] - promise[a]);
    this.core = all.slice(0, size);
    this.outside = all.slice(size);
  }

  private round(sweeps: number, chances: Float64Array, record?: (members: Int32Array, chain: number) => void): void {
    if (this.p > MAX_WHOLE) this.chooseCore();
    const { workspace, core, outside } = this;
    const { top } = workspace;
    const products = this.candidates.stored.rows ? workspace.zeros(core.length ** 2) : 0;
    const inCore = new Set(core);
    const step = outside.length ? SWEEPS_PER_WINDOW : SWEEPS_PER_CALL;
    this.chains.forEach((chain, c) => {
      for (let done = 0; done < sweeps; done += step) {
        const guests = new Set(membersOf(chain).filter((j) => !inCore.has(j)));
        // The number must not depend on the model, unless that is about to outgrow it.
        const wanted = Math.min(outside.length, Math.max(GUESTS, guests.size + 8));
        while (guests.size < wanted) guests.add(outside[chain.random.integer(outside.length)]);
        const count = Math.min(step, sweeps - done);
        this.sweep(chain, [...core, ...guests], core.length, products, count, chances, (held) => record?.(held, c));
      }
    });
    workspace.top = top;
  }

  private sweep(
    chain: Chain,
    window: number[],
    core: number,
    products: Address,
    sweeps: number,
    chances: Float64Array,
    record?: (members: Int32Array) => void,
  ): void {
    const { workspace, kernels, placeOf } = this;
    const { top } = workspace;
    const slotCount = chain.slots.length;
    const list = workspace.allocate(window.length);
    const slots = workspace.allocate(slotCount);
    const sums = workspace.zeros(2 * roundUp(window.length));
    const draws = workspace.allocate(sweeps * (slotCount + 1));
    workspace.integers(list, window.length).set(window);
    for (let place = 0; place < window.length; place++) placeOf[window[place]] = place;
    const places = workspace.integers(slots, slotCount);
    chain.slots.forEach((j, s) => (places[s] = j === EMPTY ? EMPTY : placeOf[j]));

    kernels.setSearchWindow(list, window.length, core, products, this.scratch);
    const length = kernels.sweepModels(slots, slotCount, sweeps, chain.random.uniform() * 2 ** 53, sums, draws);

    places.forEach((place, s) => (chain.slots[s] = place === EMPTY ? EMPTY : window[place]));
    const added = workspace.doubles(sums, window.length);
    for (let place = 0; place < window.length; place++) chances[window[place]] += added[place];
    const drawn = workspace.integers(draws, length);
    for (let at = 0; at < length; at += drawn[at] + 1) {
      record?.(drawn.subarray(at + 1, at + 1 + drawn[at]));
      this.makeRoom(chain, drawn[at]);
    }
    const logPrior = membersOf(chain).reduce((sum, _, k) => sum + Math.log(this.candidates.sizeOdds[k]), 0);
    chain.logWeight = kernels.searchLogWeight() + logPrior;
    workspace.top = top;
  }
}
