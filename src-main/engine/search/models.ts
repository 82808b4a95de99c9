import { sum } from 'd3-array';
import { DEPENDENT, SCALES } from './candidates';
import type { Candidates } from './candidates';

/** Weighted models, listed under each candidate that they hold. */
export class Models {
  weights: number[] = [];
  /** The chain that drew each model. */
  readonly chains: number[] = [];
  total = 0;

  constructor(
    readonly holding: number[][],
    readonly isSampled: boolean,
  ) {}

  static over(candidateCount: number, isSampled: boolean): Models {
    return new Models(
      Array.from({ length: candidateCount }, () => []),
      isSampled,
    );
  }

  add(members: ArrayLike<number>, weight: number, chain = 0): void {
    for (let l = 0; l < members.length; l++) this.holding[members[l]].push(this.weights.length);
    this.weights.push(weight);
    this.chains.push(chain);
    this.total += weight;
  }

  /** The probability of the models that hold candidate j. Some of their `weights` may be set to 0. */
  share(j: number, weights: ArrayLike<number> = this.weights): number {
    const models = this.holding[j];
    let held = 0;
    for (let i = 0; i < models.length; i++) held += weights[models[i]];
    return Math.min(held / this.total, 1);
  }

  /** Each candidate's probability. */
  alone(): Float64Array {
    return new Float64Array(this.holding.length).map((_, j) => this.share(j));
  }

  /** What some of the chains drew. */
  drawnBy(isKept: boolean[]): Models {
    const part = new Models(this.holding, this.isSampled);
    part.weights = this.weights.map((weight, model) => (isKept[this.chains[model]] ? weight : 0));
    part.total = sum(part.weights);
    return part;
  }
}

const LOG_SCALES = SCALES.map(Math.log1p);

function logEvidence(freedom: number, size: number, unexplained: number): number {
  const byScale = SCALES.map((g, s) => ((freedom - size) * LOG_SCALES[s] - freedom * Math.log1p(g * unexplained)) / 2);
  const best = Math.max(...byScale);
  return best + Math.log(sum(byScale, (value) => Math.exp(value - best)));
}

/** Every model, with its exact weight. */
export function enumerateModels(candidates: Candidates): Models {
  const { withResponse, freedom, maxSize, sizeOdds } = candidates;
  const p = withResponse.length;
  const side = p + 1;
  // For each size, the upper triangle of the covariances given the model. The response comes last.
  const given = Array.from({ length: maxSize + 1 }, () => new Float64Array(side * side).fill(1));
  for (let a = 0; a < p; a++) {
    for (let b = a + 1; b < p; b++) given[0][a * side + b] = candidates.correlation(a, b);
    given[0][a * side + p] = withResponse[a];
  }

  const found: { members: number[]; logWeight: number }[] = [];
  const visit = (members: number[], from: number, logPrior: number): void => {
    const size = members.length;
    const now = given[size];
    found.push({ members, logWeight: logPrior + logEvidence(freedom, size, Math.max(now[side * side - 1], 0)) });
    for (let j = from; j < p && size < maxSize; j++) {
      const variance = now[j * side + j];
      if (variance <= DEPENDENT) continue;
      for (let a = j + 1; a < side; a++) {
        const slope = now[j * side + a] / variance;
        for (let b = a; b < side; b++) given[size + 1][a * side + b] = now[a * side + b] - slope * now[j * side + b];
      }
      visit([...members, j], j + 1, logPrior + Math.log(sizeOdds[size]));
    }
  };
  visit([], 0, 0);

  const best = found.reduce((most, { logWeight }) => Math.max(most, logWeight), -Infinity);
  const models = Models.over(p, false);
  for (const { members, logWeight } of found) models.add(members, Math.exp(logWeight - best));
  return models;
}
