import { allocate, at, clear, copy, get, getInt, set, setInt, zeros } from './memory';
import { column, enter, interceptOf, Path, setMoments, slopeAt, swapPositions, TWIN_CORRELATION } from './path';
import { lambda } from './penalty';
import { roughDot, roughError, roundUnitVector } from './rough';
import { addFourScaled, addScaled, dot, fourDots, rescale, sum } from './vectors';
import {
  BLOCK,
  doubtful,
  emptyWatchlist,
  follow,
  isListed,
  setBound,
  storedLimit,
  unlist,
  Watchlist,
} from './watchlist';

/** Room for this many active predictors at first. It grows by about half at a time. */
const FIRST_STRIDE = 36;

/** The predictors and then the response, each in `height` numbers, with the rows of a fold together. */
@unmanaged
export class Columns {
  predictors: i32;
  rows: i32;
  height: i32;
  values: usize;
  /** Each column as a rounded unit vector. */
  rough: usize;
  sums: usize;
  squares: usize;
}

/**
 * A path on which only the active predictors have a position and a slot. The gradient of any other comes from the
 * residual, and only when neither an old bound nor a rough product shows that it is too small to matter.
 */
@unmanaged
export class WidePath extends Path {
  columns: Columns;
  heldFrom: i32;
  heldTo: i32;
  heldOutError: f64;

  /** Zero on the held-out rows. */
  residual: usize;
  /** Its root mean square on the training rows. */
  spread: f64;
  direction: usize;
  roughDirection: usize;

  strong: Watchlist;
  rest: Watchlist;
  /** By predictor: one more than the twin that it was last found to have, or 0. */
  twins: usize;
  /** The standardised column of the predictor that is about to enter. */
  entrant: usize;
}

function valuesOf(columns: Columns, j: i32): usize {
  return at(columns.values, j * columns.height);
}

function roughOf(columns: Columns, j: i32): usize {
  return columns.rough + 2 * j * columns.height;
}

export function wideColumns(values: usize, predictors: i32, rows: i32, height: i32): Columns {
  const columns = changetype<Columns>(zeros(offsetof<Columns>() / 8 + 1));
  columns.predictors = predictors;
  columns.rows = rows;
  columns.height = height;
  columns.values = values;
  columns.rough = allocate(((predictors + 1) * height) / 4);
  columns.sums = allocate(predictors + 1);
  columns.squares = allocate(predictors + 1);
  for (let j = 0; j <= predictors; j++) {
    const own = valuesOf(columns, j);
    clear(at(own, rows), height - rows);
    set(columns.sums, j, sum(own, rows));
    set(columns.squares, j, dot(own, own, height));
    roundUnitVector(roughOf(columns, j), own, 1 / sqrt(get(columns.squares, j)), height);
  }
  return columns;
}

export function widePath(columns: Columns, heldFrom: i32, heldTo: i32): WidePath {
  const path = changetype<WidePath>(zeros(offsetof<WidePath>() / 8 + 1));
  const predictors = columns.predictors;
  const height = columns.height;
  path.isWide = true;
  path.predictors = predictors;
  path.columns = columns;
  path.heldFrom = heldFrom;
  path.heldTo = heldTo;
  path.means = allocate(predictors + 1);
  path.inverseScales = allocate(predictors);
  path.residual = zeros(height);
  path.direction = allocate(height);
  path.roughDirection = allocate(height / 4);
  path.entrant = zeros(height);
  path.twins = zeros(predictors / 2 + 1);
  path.strong = emptyWatchlist(predictors, height);
  path.rest = emptyWatchlist(predictors, height);
  makeRoom(path, FIRST_STRIDE);

  const held = heldTo - heldFrom;
  path.trainingRows = columns.rows - held;
  for (let j = 0; j <= predictors; j++) {
    const part = at(valuesOf(columns, j), heldFrom);
    setMoments(path, j, get(columns.sums, j) - sum(part, held), get(columns.squares, j) - dot(part, part, held));
    if (j < predictors) setBound(path.rest, j, Infinity);
  }
  renewResidual(path);
  return path;
}

/** Moves the arrays that go by position to longer ones. */
function makeRoom(path: WidePath, stride: i32): void {
  const gram = zeros(stride * stride);
  const order = allocate(stride / 2);
  const slots = allocate(stride / 2);
  const beta = zeros(stride);
  const gradient = zeros(stride);
  for (let j = 0; j < stride; j++) setInt(slots, j, j);
  for (let j = 0; j < path.active; j++) {
    copy(at(gram, j * stride), column(path, j), path.active);
    setInt(order, j, getInt(path.order, j));
  }
  copy(beta, path.beta, path.active);
  copy(gradient, path.gradient, path.active);
  path.gram = gram;
  path.order = order;
  path.slots = slots;
  path.beta = beta;
  path.gradient = gradient;
  path.stride = stride;
}

function clearHeldOut(path: WidePath, vector: usize): void {
  clear(at(vector, path.heldFrom), path.heldTo - path.heldFrom);
}

function measureResidual(path: WidePath): void {
  const height = path.columns.height;
  const length = sqrt(dot(path.residual, path.residual, height));
  path.spread = length / sqrt(path.trainingRows);
  rescale(path.direction, height, path.residual, 0, length > 0 ? 1 / length : 0);
  roundUnitVector(path.roughDirection, path.direction, 1, height);
}

function activeValues(path: WidePath, position: i32): usize {
  return valuesOf(path.columns, getInt(path.order, position));
}

function nextNonZero(path: WidePath, position: i32): i32 {
  while (position < path.active && get(path.beta, position) === 0) position++;
  return position;
}

/** Sweeps do not keep the residual current. */
export function renewResidual(path: WidePath): void {
  const rows = path.columns.rows;
  const residual = path.residual;
  rescale(residual, rows, valuesOf(path.columns, path.predictors), interceptOf(path), 1);
  for (let a = nextNonZero(path, 0); a < path.active;) {
    const b = nextNonZero(path, a + 1);
    const c = nextNonZero(path, b + 1);
    const d = nextNonZero(path, c + 1);
    if (d < path.active) {
      addFourScaled(
        residual,
        rows,
        activeValues(path, a),
        activeValues(path, b),
        activeValues(path, c),
        activeValues(path, d),
        -slopeAt(path, a),
        -slopeAt(path, b),
        -slopeAt(path, c),
        -slopeAt(path, d),
      );
    } else {
      addScaled(residual, rows, activeValues(path, a), -slopeAt(path, a));
    }
    a = d < path.active ? nextNonZero(path, d + 1) : b;
  }
  const heldOut = at(residual, path.heldFrom);
  path.heldOutError = dot(heldOut, heldOut, path.heldTo - path.heldFrom);
  clearHeldOut(path, residual);
  measureResidual(path);
}

/** The residual sums to zero on the training rows, so the column needs no centring. */
function gradientOf(path: WidePath, j: i32): f64 {
  const product = dot(valuesOf(path.columns, j), path.residual, path.columns.height);
  return (-product * get(path.inverseScales, j)) / path.trainingRows;
}

export function steepest(path: WidePath): f64 {
  let most: f64 = 0;
  for (let j = 0; j < path.predictors; j++) most = max(most, abs(gradientOf(path, j)));
  return most;
}

/** The first listed predictor, from `from` up to `to`, whose gradient exceeds `limit` in size; or else `to`. */
function nextAbove(path: WidePath, list: Watchlist, from: i32, to: i32, limit: f64): i32 {
  const columns = path.columns;
  const height = columns.height;
  const roughDirection = path.roughDirection;
  const error = roughError(height);
  const perLength = 1 / sqrt(path.trainingRows);
  const correlation = limit / path.spread;
  follow(list, path.direction, height);
  const stored = storedLimit(list, correlation);
  let wanted = -1 << (from % BLOCK);
  for (let first = from - (from % BLOCK); first < to; first += BLOCK, wanted = -1) {
    for (let bits = inline.always(doubtful(list, first, stored)) & wanted; bits !== 0; bits &= bits - 1) {
      const j = first + ctz(bits);
      if (j >= to) return to;
      const cosine = abs(inline.always(roughDot(roughOf(columns, j), roughDirection, height))) + error;
      const bound = cosine * sqrt(get(columns.squares, j)) * get(path.inverseScales, j) * perLength;
      setBound(list, j, bound);
      if (bound > correlation && abs(gradientOf(path, j)) > limit) return j;
    }
  }
  return to;
}

export function makeInactive(path: WidePath, position: i32): void {
  setBound(path.strong, getInt(path.order, position), Infinity);
  swapPositions(path, position, --path.active);
}

export function findStrong(path: WidePath, cutoff: f64): void {
  const end = path.predictors;
  for (
    let j = nextAbove(path, path.rest, 0, end, cutoff);
    j < end;
    j = nextAbove(path, path.rest, j + 1, end, cutoff)
  ) {
    unlist(path.rest, j);
    setBound(path.strong, j, Infinity);
  }
}

/** Puts predictor j in the position after the active ones, with its Gram column. */
function loadEntrant(path: WidePath, j: i32): void {
  if (path.active === path.stride) makeRoom(path, path.stride + 8 * (path.stride / 16));
  const columns = path.columns;
  const last = path.active;
  const order = path.order;
  setInt(order, last, j);
  rescale(path.entrant, columns.rows, valuesOf(columns, j), get(path.means, j), get(path.inverseScales, j));
  clearHeldOut(path, path.entrant);
  path.slotCount = max(path.slotCount, last + 1);
  const into = column(path, last);
  for (let k = 0; k <= last; k += 4) {
    fourDots(
      at(into, k),
      path.entrant,
      columns.height,
      activeValues(path, k),
      activeValues(path, min(k + 1, last)),
      activeValues(path, min(k + 2, last)),
      activeValues(path, min(k + 3, last)),
    );
  }
  const share = 1 / path.trainingRows;
  for (let k = 0; k <= last; k++) {
    const correlation = get(into, k) * get(path.inverseScales, getInt(order, k)) * share;
    set(into, k, correlation);
    set(column(path, k), last, correlation);
  }
}

/** Makes predictor j active, unless it has an active twin. */
function admit(path: WidePath, j: i32): void {
  const twin = getInt(path.twins, j) - 1;
  if (twin >= 0 && !isListed(path.strong, twin)) return;
  loadEntrant(path, j);
  const last = path.active;
  for (let k = 0; k < last; k++) {
    if (abs(get(column(path, last), k)) <= TWIN_CORRELATION) continue;
    setInt(path.twins, j, getInt(path.order, k) + 1);
    return;
  }
  unlist(path.strong, j);
  unlist(path.rest, j);
  set(path.gradient, path.active++, gradientOf(path, j));
  const value = enter(path, last);
  addScaled(path.gradient, path.active, column(path, last), value);
  addScaled(path.residual, path.columns.height, path.entrant, -value);
  measureResidual(path);
}

export function admitViolators(path: WidePath): bool {
  renewResidual(path);
  const before = path.active;
  const end = path.predictors;
  for (let j = 0; (j = nextAbove(path, path.strong, j, end, lambda)) < end; j++) admit(path, j);
  if (path.active > before) return true;
  for (let j = 0; j < end; j++) {
    // An entrant can push a later strong predictor over λ.
    const nextStrong = path.active > before ? nextAbove(path, path.strong, j, end, lambda) : end;
    j = nextAbove(path, path.rest, j, nextStrong, lambda);
    if (j < end) admit(path, j);
  }
  return path.active > before;
}
