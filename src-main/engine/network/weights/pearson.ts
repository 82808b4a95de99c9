import { dot } from '../../moments';
import type { Association, OnCollapse } from '../association';
import { weightedDraws } from '../bootstrap';
import type { Sample } from '../sample';

/** A standardised column with less variance than this in a resample is constant in it. */
const NO_VARIANCE = 1e-12;

export function pearsonCorrelations({ names, dropped, predictors, response }: Sample): Association {
  const n = response.length;
  const weighted = new Float64Array(n);

  function correlations(counts: Float64Array, onCollapse?: OnCollapse): Float64Array | null {
    const responseMean = dot(counts, response) / n;
    for (let i = 0; i < n; i++) weighted[i] = counts[i] * (response[i] - responseMean);
    const responseVariance = dot(weighted, response) / n;
    const estimate = new Float64Array(predictors.length);
    let isSingular = responseVariance < NO_VARIANCE;
    for (const [j, x] of predictors.entries()) {
      let sum = 0;
      let squares = 0;
      let products = 0;
      for (let i = 0; i < n; i++) {
        sum += counts[i] * x[i];
        squares += counts[i] * x[i] * x[i];
        products += weighted[i] * x[i];
      }
      const variance = squares / n - (sum / n) ** 2;
      if (variance < NO_VARIANCE) {
        isSingular = true;
        onCollapse?.(j);
      }
      estimate[j] = products / n / Math.sqrt(variance * responseVariance);
    }
    return isSingular ? null : estimate;
  }

  return {
    names,
    dropped,
    estimate: Float64Array.from(predictors, (x) => Math.max(-1, Math.min(1, dot(x, response) / n))),
    resampler: (random, onCollapse) => weightedDraws(n, random, (counts) => correlations(counts, onCollapse)),
  };
}
