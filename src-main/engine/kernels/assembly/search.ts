// Gibbs sampling over models. A model is a row of slots, each empty or holding a candidate, and a sweep refills every
// slot in turn, given the others.
import { at, get, getInt, set, setInt } from './memory';
import { exp, log } from './search-math';
import { addMember, candidates, coefficients, core, count, covariances, DEPENDENT, drift } from './search-model';
import { emptyModel, guests, members, precisionOf, removeMember, size, slopesOf, spend } from './search-model';
import { unexplained, variances, width, work } from './search-model';
import { addProduct, addScaled } from './vectors';

export { setSearchTable, setSearchWindow } from './search-model';

const EMPTY = -1;
/** Odds this far below the best, as a logarithm, count as none. */
const NEGLIGIBLE: f64 = 36;
const MAX_DRIFT: f64 = 1e7;

let freedom = 0;
let maxSize = 0;
let sizeOdds: usize = 0;
let scales: usize = 0;
let scaleCount = 0;
let tableCount = 0;
let leastRatio: f64 = 0;
let g: f64 = 0;
let logWeight: f64 = 0;
let state: u64 = 0;

// The latest `weigh`: each candidate's odds, and the factors that turn them into probabilities.
let odds: usize = 0;
let coreFactor: f64 = 0;
let guestFactor: f64 = 0;
let coreChance: f64 = 0;
let guestChance: f64 = 0;

export function setSearchPrior(m: i32, most: i32, ratios: usize, values: usize, length: i32, p: i32): void {
  freedom = m;
  maxSize = most;
  sizeOdds = ratios;
  scales = values;
  scaleCount = length;
  tableCount = p;
  leastRatio = exp((-2 * NEGLIGIBLE) / m);
}

export function searchWork(): f64 {
  return work;
}

export function searchLogWeight(): f64 {
  return logWeight;
}

/** Steele, Lea and Flood's SplitMix64. */
function uniform(): f64 {
  let z = (state += 0x9e3779b97f4a7c15);
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  return (((z ^ (z >> 31)) >> 11) as f64) / 9007199254740992.0;
}

/** `scales` holds the values of g, then log(1 + g) for each, then room for their odds. */
function drawScale(): void {
  const chances = at(scales, 2 * scaleCount);
  let best = -Infinity;
  for (let s = 0; s < scaleCount; s++) {
    const left = log(1 + get(scales, s) * max(unexplained, 0));
    set(chances, s, 0.5 * (get(scales, scaleCount + s) * (freedom - size) - left * freedom));
    best = max(best, get(chances, s));
  }
  let total: f64 = 0;
  for (let s = 0; s < scaleCount; s++) set(chances, s, (total += exp(get(chances, s) - best)));
  const target = uniform() * total;
  let s = 0;
  while (s < scaleCount - 1 && get(chances, s) <= target) s++;
  g = get(scales, s);
  logWeight = best + log(total);
  spend(1000);
}

/** Turns what each candidate leaves unexplained into (least / that)^(m/2), by repeated squaring. Returns their sum. */
function raise(from: i32, to: i32, least: f64): f64 {
  const top = f64x2.splat(least);
  const floor = f64x2.splat(leastRatio);
  let sum = f64x2.splat(0);
  for (let cell = at(odds, from), end = at(odds, to); cell < end; cell += 64) {
    let a = f64x2.div(top, v128.load(cell));
    let b = f64x2.div(top, v128.load(cell, 16));
    let c = f64x2.div(top, v128.load(cell, 32));
    let d = f64x2.div(top, v128.load(cell, 48));
    a = v128.and(a, f64x2.gt(a, floor));
    b = v128.and(b, f64x2.gt(b, floor));
    c = v128.and(c, f64x2.gt(c, floor));
    d = v128.and(d, f64x2.gt(d, floor));
    let pa = a;
    let pb = b;
    let pc = c;
    let pd = d;
    if (v128.any_true(v128.or(v128.or(a, b), v128.or(c, d)))) {
      const half = freedom >> 1;
      for (let bit = (1 << (31 - clz(half))) >> 1; bit > 0; bit >>= 1) {
        pa = f64x2.mul(pa, pa);
        pb = f64x2.mul(pb, pb);
        pc = f64x2.mul(pc, pc);
        pd = f64x2.mul(pd, pd);
        if (half & bit) {
          pa = f64x2.mul(pa, a);
          pb = f64x2.mul(pb, b);
          pc = f64x2.mul(pc, c);
          pd = f64x2.mul(pd, d);
        }
      }
      if (freedom & 1) {
        pa = f64x2.mul(pa, f64x2.sqrt(a));
        pb = f64x2.mul(pb, f64x2.sqrt(b));
        pc = f64x2.mul(pc, f64x2.sqrt(c));
        pd = f64x2.mul(pd, f64x2.sqrt(d));
      }
      sum = f64x2.add(sum, f64x2.add(f64x2.add(pa, pb), f64x2.add(pc, pd)));
    }
    v128.store(cell, pa);
    v128.store(cell, pb, 16);
    v128.store(cell, pc, 32);
    v128.store(cell, pd, 48);
  }
  return f64x2.extract_lane(sum, 0) + f64x2.extract_lane(sum, 1);
}

function coreWidth(): i32 {
  return core < count ? core : width;
}

/** The chances of each way to fill a slot: an empty one, or that of the member at `position`. */
function weigh(position: i32, slotCount: i32): void {
  const held = position !== EMPTY;
  const others = size - i32(held);
  coreFactor = guestFactor = coreChance = guestChance = 0;
  if (others >= maxSize) return;
  const variance = held ? 1 / precisionOf(position) : 0;
  const coefficient = held ? get(coefficients, position) : 0;
  const row = held ? slopesOf(position) : variances;
  const before = max(unexplained + variance * coefficient * coefficient, 0) + 1 / g;

  const own = f64x2.splat(variance);
  const shared = f64x2.splat(variance * coefficient);
  const start = f64x2.splat(before);
  const exact = f64x2.splat(1 / g);
  const dependent = f64x2.splat(DEPENDENT);
  const never = f64x2.splat(Infinity);
  let lowest = never;
  for (let i: usize = 0, end = at(0, width); i < end; i += 16) {
    const slope = v128.load(row + i);
    const spread = addProduct(v128.load(variances + i), f64x2.mul(slope, own), slope);
    const covariance = addProduct(v128.load(covariances + i), slope, shared);
    const after = f64x2.pmax(f64x2.sub(start, f64x2.div(f64x2.mul(covariance, covariance), spread)), exact);
    const left = v128.bitselect(after, never, f64x2.gt(spread, dependent));
    v128.store(odds + i, left);
    lowest = f64x2.pmin(lowest, left);
  }
  spend(10 * width + 200);
  const least = min(f64x2.extract_lane(lowest, 0), f64x2.extract_lane(lowest, 1));
  if (least === Infinity) return;

  // The guests are a random sample of the candidates outside the core, so each stands for several.
  const taken = core + guests - i32(held && getInt(members, position) >= core);
  const standsFor = taken < count ? ((tableCount - taken) as f64) / (count - taken) : 0;
  const coreSum = raise(0, coreWidth(), least);
  const guestSum = standsFor * raise(coreWidth(), width, least);
  const fit = exp(0.5 * freedom * log(least / before));
  const nothing = (fit * sqrt(1 + g) * (slotCount - others)) / get(sizeOdds, others);
  coreFactor = 1 / (nothing + coreSum + guestSum);
  guestFactor = coreFactor * standsFor;
  coreChance = coreFactor * coreSum;
  guestChance = coreFactor * guestSum;
}

function pick(from: i32, to: i32, target: f64): i32 {
  let last = EMPTY;
  for (let j = from; j < to; j++) {
    if (get(odds, j) === 0) continue;
    last = j;
    if ((target -= get(odds, j)) < 0) break;
  }
  return last;
}

function drawCandidate(): i32 {
  const target = uniform();
  if (target < coreChance) return pick(0, core, target / coreFactor);
  return target < coreChance + guestChance ? pick(core, count, (target - coreChance) / guestFactor) : EMPTY;
}

/** Adds the latest chances. Their sum over a sweep estimates a probability with less noise than a count does. */
function tally(into: usize, times: i32): void {
  if (times === 0 || coreFactor === 0) return;
  const split = coreWidth();
  addScaled(into, split, odds, coreFactor * times);
  addScaled(at(into, split), width - split, at(odds, split), guestFactor * times);
}

function build(slots: usize, slotCount: i32): void {
  emptyModel();
  for (let s = 0; s < slotCount; s++) {
    const j = getInt(slots, s);
    if (j !== EMPTY && size < maxSize && get(variances, j) > DEPENDENT) addMember(j);
    else setInt(slots, s, EMPTY);
  }
}

export function sweepModels(slots: usize, slotCount: i32, sweeps: i32, seed: f64, chances: usize, draws: usize): i32 {
  state = seed as u64;
  odds = at(chances, width);
  build(slots, slotCount);
  let driftWhenBuilt = drift;
  let written = 0;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    if (drift > 4 * driftWhenBuilt + MAX_DRIFT) {
      build(slots, slotCount);
      driftWhenBuilt = drift;
    }
    drawScale();
    // Empty slots in a row have the same chances until one is filled.
    let emptyRun = 0;
    for (let s = 0; s < slotCount; s++) {
      const old = getInt(slots, s);
      let position = EMPTY;
      if (old !== EMPTY) {
        tally(chances, emptyRun);
        emptyRun = 0;
        do position++;
        while (getInt(members, position) !== old);
      }
      if (emptyRun++ === 0) weigh(position, slotCount);
      const next = drawCandidate();
      if (old === EMPTY && next === EMPTY) continue;
      tally(chances, emptyRun);
      emptyRun = 0;
      if (next === old) continue;
      if (old !== EMPTY) removeMember(position);
      if (next !== EMPTY) addMember(next);
      setInt(slots, s, next);
    }
    tally(chances, emptyRun);
    setInt(draws, written++, size);
    for (let l = 0; l < size; l++) setInt(draws, written++, getInt(candidates, getInt(members, l)));
  }
  return written;
}
