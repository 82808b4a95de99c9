import type { Association } from '../association';
import type { Sample } from '../sample';
import { sortColumn, weightedAssociation } from './row-weighted';
import type { SortedColumn } from './row-weighted';

/** √(1 − e^(−2I)), where I is the mutual information with the response on about ∛n equal-frequency bins. */
export function informationCorrelations(sample: Sample): Association {
  const n = sample.response.length;
  // Two bins cannot see a U-shape.
  const bins = Math.max(3, Math.floor(Math.cbrt(n) + 1e-9));
  const response = sortColumn(sample.response);
  const predictors = sample.predictors.map(sortColumn);
  const [xBins, yBins] = [new Int32Array(n), new Int32Array(n)];
  const joint = new Float64Array(bins * bins);

  return weightedAssociation(sample, (counts) => {
    const responseEntropy = entropy(assignBins(response, counts, bins, yBins), n);
    return Float64Array.from(predictors, (x) => {
      const ownEntropy = entropy(assignBins(x, counts, bins, xBins), n);
      joint.fill(0);
      for (let i = 0; i < n; i++) joint[xBins[i] * bins + yBins[i]] += counts[i];
      const information = Math.max(0, ownEntropy + responseEntropy - entropy(joint, n));
      return Math.sqrt(1 - Math.exp(-2 * information));
    });
  });
}

/** Writes each row's bin, and returns the bins' sizes. Tied values share the bin of their middle rank. */
function assignBins({ values, order }: SortedColumn, counts: Float64Array, bins: number, into: Int32Array): number[] {
  const n = values.length;
  const sizes = new Array<number>(bins).fill(0);
  for (let start = 0, below = 0; start < n;) {
    let end = start;
    let tied = 0;
    while (end < n && values[order[end]] === values[order[start]]) tied += counts[order[end++]];
    const bin = Math.min(bins - 1, Math.floor((bins * (below + tied / 2)) / n));
    while (start < end) into[order[start++]] = bin;
    sizes[bin] += tied;
    below += tied;
  }
  return sizes;
}

function entropy(sizes: Iterable<number>, total: number): number {
  let sum = 0;
  for (const size of sizes) if (size > 0) sum -= (size / total) * Math.log(size / total);
  return sum;
}
