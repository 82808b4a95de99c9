import { dot } from '../../moments';

/** The model with all main effects and two-way interactions, as indicator terms over the distinct cells. */
export interface FactorModel {
  factorCount: number;
  /** The two factors of each interaction. */
  pairs: [number, number][];
  /** The terms of pair k run from `bounds[k]` to `bounds[k + 1]`. The intercept and main effects come before. */
  bounds: number[];
  termCount: number;
  cellOfRow: Int32Array;
  /** For each cell, the terms that are 1 in it, rising. */
  cellTerms: number[][];
}

/** What is left of a term's count, at most, once terms that it depends on are taken out. */
const ALIASED = 1e-9;
/** A share of the total below this is rounding, which the grouping tests would take for an effect. */
const ROUNDING = 1e-12;

/** A combination of levels that no row has gets no term. */
export function factorModel(factors: Float64Array[]): FactorModel {
  const cells = new Map<string, number>();
  const firstRows: number[] = [];
  const cellOfRow = Int32Array.from(factors[0], (_, row) => {
    const key = factors.map((factor) => factor[row]).join();
    if (!cells.has(key)) cells.set(key, firstRows.push(row) - 1);
    return cells.get(key)!;
  });
  const cellTerms = firstRows.map(() => [0]);
  let termCount = 1;

  // Level 0 is the reference. A main effect is a factor crossed with itself.
  function addTerms(a: Float64Array, b: Float64Array): number {
    const terms = new Map<number, number>();
    firstRows.forEach((row, cell) => {
      if (a[row] === 0 || b[row] === 0) return;
      const key = a[row] * a.length + b[row];
      if (!terms.has(key)) terms.set(key, termCount++);
      cellTerms[cell].push(terms.get(key)!);
    });
    return termCount;
  }

  for (const factor of factors) addTerms(factor, factor);
  const pairs = factors.flatMap((_, i) => factors.slice(0, i).map((_, j): [number, number] => [i, j]));
  const bounds = [termCount, ...pairs.map(([i, j]) => addTerms(factors[i], factors[j]))];
  return { factorCount: factors.length, pairs, bounds, termCount, cellOfRow, cellTerms };
}

/**
 * Each pair's type II sum of squares over the total, as a flat matrix: what its interaction adds to all other terms.
 * `counts` weights the rows. Null when the response is constant under them.
 */
export function interactionShares(
  model: FactorModel,
  response: Float64Array,
  counts: Float64Array,
): Float64Array | null {
  const { factorCount, pairs, bounds, termCount } = model;
  const products = crossProducts(model, response, counts);
  const total = products[termCount][termCount] - dot(counts, response) ** 2 / response.length;
  if (total < 1e-12 * response.length) return null;
  const floors = products.map((row, term) => ALIASED * Math.max(1, row[term]));
  const shares = new Float64Array(factorCount * factorCount);

  // Halving shares the work between pairs: all of them together cost about as much as a few fits.
  function visit(block: Block, from: number, to: number): void {
    if (to - from === 1) {
      const [i, j] = pairs[from];
      const residual = ({ rows }: Block): number => rows.at(-1)!.at(-1)!;
      const gain = residual(block) - residual(takeOut(block, 0, block.floors.length - 1));
      shares[i * factorCount + j] = shares[j * factorCount + i] = gain > ROUNDING * total ? gain / total : 0;
      return;
    }
    const middle = (from + to) >> 1;
    const cut = bounds[middle] - bounds[from];
    visit(takeOut(block, cut, bounds[to] - bounds[from]), from, middle);
    visit(takeOut(block, 0, cut), middle, to);
  }

  visit(takeOut({ rows: products, floors }, 0, bounds[0]), 0, pairs.length);
  return shares;
}

/** The lower triangle of the cross products of some terms and, last, the response. */
interface Block {
  rows: number[][];
  /** A term with no more than this left of it is aliased. */
  floors: number[];
}

function crossProducts(model: FactorModel, response: Float64Array, counts: Float64Array): number[][] {
  const { termCount, cellOfRow, cellTerms } = model;
  const rows = Array.from({ length: termCount + 1 }, (_, term) => new Array<number>(term + 1).fill(0));
  const last = rows[termCount];
  const sizes = new Float64Array(cellTerms.length);
  const sums = new Float64Array(cellTerms.length);
  for (let i = 0; i < response.length; i++) {
    sizes[cellOfRow[i]] += counts[i];
    sums[cellOfRow[i]] += counts[i] * response[i];
    last[termCount] += counts[i] * response[i] * response[i];
  }
  cellTerms.forEach((terms, cell) => {
    if (sizes[cell] === 0) return;
    for (let a = 0; a < terms.length; a++) {
      last[terms[a]] += sums[cell];
      const row = rows[terms[a]];
      for (let b = 0; b <= a; b++) row[terms[b]] += sizes[cell];
    }
  });
  return rows;
}

/** The cross products of the other terms' residuals on the terms from `start` to `end`. */
function takeOut({ rows, floors }: Block, start: number, end: number): Block {
  const pivots: number[] = [];
  const factor: number[][] = [];
  const entry = (i: number, j: number): number => (i > j ? rows[i][j] : rows[j][i]);

  function project(term: number): number[] {
    const loadings: number[] = [];
    for (let k = 0; k < pivots.length; k++) {
      loadings.push((entry(term, pivots[k]) - innerProduct(loadings, factor[k])) / factor[k][k]);
    }
    return loadings;
  }

  for (let term = start; term < end; term++) {
    const loadings = project(term);
    const left = rows[term][term] - innerProduct(loadings, loadings);
    if (left <= floors[term]) continue;
    pivots.push(term);
    factor.push([...loadings, Math.sqrt(left)]);
  }
  const others = rows.map((_, term) => term).filter((term) => term < start || term >= end);
  const loadings = others.map(project);
  return {
    rows: others.map((term, i) => {
      const row: number[] = [];
      for (let j = 0; j <= i; j++) row.push(rows[term][others[j]] - innerProduct(loadings[i], loadings[j]));
      return row;
    }),
    floors: others.map((term) => floors[term]),
  };
}

function innerProduct(shorter: number[], longer: number[]): number {
  let sum = 0;
  for (let k = 0; k < shorter.length; k++) sum += shorter[k] * longer[k];
  return sum;
}
