import type { Settings } from '@shared/settings/definitions';
import { identity } from '../matrices';

type Shape = Pick<Settings, 'combine' | 'metric'>;

/** With fewer vertices than this, every vertex has the same metric whatever the data, so θ stands in. */
export const FEWEST_FOR_METRIC = 3;

interface EdgeFunction {
  weight(x: number, y: number): number;
  /** The derivative in x. Where there is none, it is 0: only an estimate with no sampling error lands there. */
  slope(x: number, y: number): number;
  rises: boolean;
}

const slack = (x: number): number => Math.sqrt(2 * Math.max(0, 1 - x * x));
const length = (x: number, y: number): number => Math.sqrt(x * x + y * y);

const EDGE_FUNCTIONS: Record<Settings['combine'], EdgeFunction> = {
  f1: { weight: (x, y) => slack(x) + slack(y), slope: (x) => (x < 1 ? (-2 * x) / slack(x) : 0), rises: false },
  f2: { weight: length, slope: (x, y) => (x === 0 ? 0 : x / length(x, y)), rises: true },
};

export function edgeWeights(strength: Float64Array, combine: Settings['combine']): Float64Array {
  const { weight } = EDGE_FUNCTIONS[combine];
  const q = strength.length;
  const edges = new Float64Array(q * q);
  for (let i = 0; i < q; i++) {
    for (let j = 0; j < i; j++) edges[i * q + j] = edges[j * q + i] = weight(strength[i], strength[j]);
  }
  return edges;
}

/** Turns degrees into the metric, in place. The map is linear, so it serves their derivatives too. */
export function degreesToMetric(degrees: Float64Array, metric: Settings['metric']): Float64Array {
  if (metric === 'degree') return degrees;
  const q = degrees.length;
  let total = 0;
  for (let i = 0; i < q; i++) total += degrees[i];
  for (let i = 0; i < q; i++) {
    degrees[i] = metric === 'mean-degree' ? degrees[i] / (q - 1) : (total - 2 * degrees[i]) / ((q - 1) * (q - 2));
  }
  return degrees;
}

export function vertexMetrics(
  strength: Float64Array,
  { combine, metric }: Shape,
  into: Float64Array = new Float64Array(strength.length),
): Float64Array {
  const q = strength.length;
  if (q < FEWEST_FOR_METRIC) {
    into.set(strength);
    return into;
  }
  const { weight } = EDGE_FUNCTIONS[combine];
  for (let i = 0; i < q; i++) {
    into[i] = 0;
    for (let j = 0; j < i; j++) {
      const edge = weight(strength[i], strength[j]);
      into[i] += edge;
      into[j] += edge;
    }
  }
  return degreesToMetric(into, metric);
}

/** Entry (i, k) is the derivative of vertex i's metric in θ_k. */
export function metricJacobian(strength: Float64Array, { combine, metric }: Shape): Float64Array {
  const q = strength.length;
  if (q < FEWEST_FOR_METRIC) return identity(q);
  const { slope } = EDGE_FUNCTIONS[combine];
  const jacobian = new Float64Array(q * q);
  const column = new Float64Array(q);
  for (let k = 0; k < q; k++) {
    column[k] = 0;
    for (let i = 0; i < q; i++) {
      if (i === k) continue;
      column[i] = slope(strength[k], strength[i]);
      column[k] += column[i];
    }
    degreesToMetric(column, metric);
    for (let i = 0; i < q; i++) jacobian[i * q + k] = column[i];
  }
  return jacobian;
}

/** Whether a larger metric means a higher association. */
export function metricRises(vertices: number, { combine, metric }: Shape): boolean {
  return vertices < FEWEST_FOR_METRIC || EDGE_FUNCTIONS[combine].rises === (metric !== 'clustering');
}
