import type { Random } from '../random';
import type { Draw } from './association';

/** The estimates and the metrics of one sample. */
export interface Measures {
  estimate: Float64Array;
  metric: Float64Array;
}

export interface Uncertainty {
  estimateVariance: ArrayLike<number>;
  metricCovariance: Float64Array;
  redrawn: number;
}

/** Resamples as row weights: `statistic` gets the number of times that each row was drawn. */
export function weightedDraws(
  rows: number,
  random: Random,
  statistic: (counts: Float64Array) => ReturnType<Draw>,
): Draw {
  const counts = new Float64Array(rows);
  return () => {
    counts.fill(0);
    for (let i = 0; i < rows; i++) counts[random.integer(rows)]++;
    return statistic(counts);
  };
}

/** The spread of `draws` resamples, drawing singular ones again. Null when most are singular. */
export function bootstrap(size: number, draws: number, resample: () => Measures | null): Uncertainty | null {
  const estimateMean = new Float64Array(size);
  const estimateVariance = new Float64Array(size);
  const metricMean = new Float64Array(size);
  const metricCovariance = new Float64Array(size * size);
  const step = new Float64Array(size);
  let redrawn = 0;
  for (let count = 1; count <= draws; count++) {
    let measures = resample();
    for (; !measures; measures = resample()) if (++redrawn > draws) return null;
    // Welford's update, which needs no store of the draws.
    const weight = (count - 1) / count / (draws - 1);
    for (let i = 0; i < size; i++) {
      const change = measures.estimate[i] - estimateMean[i];
      estimateMean[i] += change / count;
      estimateVariance[i] += weight * change * change;
      step[i] = measures.metric[i] - metricMean[i];
      metricMean[i] += step[i] / count;
      const weighted = weight * step[i];
      for (let j = 0; j <= i; j++) metricCovariance[i * size + j] += weighted * step[j];
    }
  }
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) metricCovariance[j * size + i] = metricCovariance[i * size + j];
  }
  return { estimateVariance, metricCovariance, redrawn };
}
