// Gibbs sampling over models. A step draws a ticket, which names a candidate or none, and puts that candidate beside the
// members. It then leaves out one of them, or none, with odds of the weight of what remains times the tickets of the one
// left out. So one step weighs every swap, and the tickets change only how fast the chain mixes, never where it goes.
import { at, get, getInt, set, setInt } from './memory';
import { exp, log } from './search-math';
import { addMember, coefficients, covariance, emptyModel, members, precisions, removeMember } from './search-model';
import { size, slopes, spend, tryCandidate, unexplained, variance, work } from './search-model';
import { addProduct } from './vectors';

export { setSearchTable } from './search-model';

/** A candidate is dependent when the model explains all but this share of it. */
const DEPENDENT: f64 = 1e-10;
/** Odds this far below the best, as a logarithm, count as none. */
const NEGLIGIBLE: f64 = 44;
/** Building the model afresh clears its rounding errors. */
const SWEEPS_PER_BUILD = 16;

let freedom = 0;
let maxSize = 0;
let sizeOdds: usize = 0;
let scales: usize = 0;
let scaleCount = 0;
let leastRatio: f64 = 0;
let odds: usize = 0;

let tickets: usize = 0;
let ticketCount = 0;
let blankCount = 0;
/** For each candidate, its number of tickets; negated while it is a member. */
let ticketsOf: usize = 0;

let g: f64 = 0;
let entryCost: f64 = 0;
let logWeight: f64 = 0;
let state: u64 = 0;

export function setSearchPrior(m: i32, most: i32, ratios: usize, values: usize, length: i32, scratch: usize): void {
  freedom = m;
  maxSize = most;
  sizeOdds = ratios;
  scales = values;
  scaleCount = length;
  odds = scratch;
  leastRatio = exp((-2 * NEGLIGIBLE) / m);
}

export function setSearchTickets(list: usize, count: i32, blanks: i32, counts: usize): void {
  tickets = list;
  ticketCount = count;
  blankCount = blanks;
  ticketsOf = counts;
}

export function searchWork(): f64 {
  return work;
}

export function searchLogWeight(): f64 {
  return logWeight;
}

/** Steele, Lea and Flood's SplitMix64. */
function uniform(): f64 {
  /* eslint-disable no-loss-of-precision -- These are 64-bit integers. */
  let z = (state += 0x9e3779b97f4a7c15);
  z = (z ^ (z >> 30)) * 0xbf58476d1ce4e5b9;
  z = (z ^ (z >> 27)) * 0x94d049bb133111eb;
  /* eslint-enable no-loss-of-precision */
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
  entryCost = 1 / sqrt(1 + g);
  logWeight = best + log(total);
  spend(3000);
}

/** Turns what each outcome leaves unexplained into (least / that)^(m/2), by repeated squaring. */
function raise(count: i32, least: f64): void {
  const top = f64x2.splat(least);
  const floor = f64x2.splat(leastRatio);
  for (let cell = odds, end = at(odds, count); cell < end; cell += 64) {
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
    }
    v128.store(cell, pa);
    v128.store(cell, pb, 16);
    v128.store(cell, pc, 32);
    v128.store(cell, pd, 48);
  }
}

/** Writes what is unexplained without each member, and with the candidate last tried if `swapping`. */
function weighRemovals(swapping: bool): void {
  const exact = f64x2.splat(1 / g);
  const start = f64x2.splat(max(unexplained, 0) + 1 / g);
  const one = f64x2.splat(1);
  for (let i: usize = 0, end = at(0, size); i < end; i += 16) {
    const own = f64x2.div(one, v128.load(precisions + i));
    const coefficient = v128.load(coefficients + i);
    let left = addProduct(start, f64x2.mul(coefficient, own), coefficient);
    if (swapping) {
      const slope = v128.load(slopes + i);
      const regained = f64x2.mul(slope, own);
      const spread = addProduct(f64x2.splat(variance), regained, slope);
      const shared = addProduct(f64x2.splat(covariance), regained, coefficient);
      left = f64x2.pmax(f64x2.sub(left, f64x2.div(f64x2.mul(shared, shared), spread)), exact);
      left = v128.bitselect(left, f64x2.splat(Infinity), f64x2.gt(spread, f64x2.splat(DEPENDENT)));
    }
    v128.store(odds + i, left);
  }
}

function toggle(j: i32): void {
  setInt(ticketsOf, j, -getInt(ticketsOf, j));
}

/** The outcomes are to leave out the member at each position, then to stay as before, then to keep all. */
function drawOutcome(removing: f64, staying: f64, keeping: f64): i32 {
  const count = size + 2;
  let least = f64x2.splat(Infinity);
  for (let i = 0; i < 8; i += 2) v128.store(at(odds, count + i), least);
  for (let i = 0; i < count; i += 2) least = f64x2.pmin(least, v128.load(at(odds, i)));
  raise(count, min(f64x2.extract_lane(least, 0), f64x2.extract_lane(least, 1)));
  let sum: f64 = 0;
  for (let l = 0; l < size; l++) set(odds, l, (sum -= get(odds, l) * getInt(ticketsOf, getInt(members, l))));
  const removed = sum * removing;
  const stayed = removed + get(odds, size) * staying;
  const target = uniform() * (stayed + get(odds, size + 1) * keeping);
  spend(30 * size + 300);
  if (target >= removed) return size + i32(target >= stayed && keeping > 0);
  let position = size - 1;
  while (position > 0 && get(odds, position - 1) * removing > target) position--;
  return position;
}

function step(): void {
  const ticket = (uniform() * (ticketCount + blankCount)) as i32;
  const blank = ticket >= ticketCount;
  const j = blank ? 0 : getInt(tickets, ticket);
  if (blank ? size === 0 : getInt(ticketsOf, j) < 0) return;
  if (!blank) tryCandidate(j);
  weighRemovals(!blank);
  const fits = !blank && size < maxSize && variance > DEPENDENT;
  set(odds, size, max(unexplained, 0) + 1 / g);
  set(odds, size + 1, fits ? max(unexplained - (covariance * covariance) / variance, 0) + 1 / g : Infinity);
  const outcome = blank
    ? drawOutcome(1 / (entryCost * get(sizeOdds, size - 1)), blankCount, 0)
    : drawOutcome(1, getInt(ticketsOf, j), fits ? entryCost * get(sizeOdds, size) * blankCount : 0);
  if (outcome === size) return;
  if (outcome < size) {
    toggle(getInt(members, outcome));
    removeMember(outcome);
  }
  if (blank) return;
  toggle(j);
  addMember(j);
}

/** A model is written as its size, then its members. */
function build(model: usize): void {
  emptyModel();
  for (let l = 1; l <= getInt(model, 0) && size < maxSize; l++) {
    const j = getInt(model, l);
    tryCandidate(j);
    if (variance <= DEPENDENT) continue;
    toggle(j);
    addMember(j);
  }
}

export function sweepModels(start: usize, sweeps: i32, steps: i32, seed: f64, draws: usize): i32 {
  state = seed as u64;
  let model = start;
  let written = 0;
  for (let done = 0; done < sweeps; done += SWEEPS_PER_BUILD) {
    build(model);
    for (let sweep = min(SWEEPS_PER_BUILD, sweeps - done); sweep > 0; sweep--) {
      drawScale();
      for (let s = 0; s < steps; s++) step();
      model = draws + 4 * written;
      setInt(draws, written++, size);
      for (let l = 0; l < size; l++) setInt(draws, written++, getInt(members, l));
    }
    for (let l = 0; l < size; l++) toggle(getInt(members, l));
  }
  return written;
}
