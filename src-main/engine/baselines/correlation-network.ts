import { SETTINGS } from '@shared/settings/definitions';
import type { Settings } from '@shared/settings/definitions';
import { applies } from '@shared/settings/rules';
import { sequentialGroups } from '../grouping/sequential';
import { resampledCovariances } from '../kernels/resampled-covariances';
import { bootstrap } from '../network/bootstrap';
import type { Random } from '../random';
import { correlationMatrix, standardizeAll } from './correlations';

/**
 * Groups columns by their mean degree in the network of their absolute correlations with each other, by the run's own
 * tests on a bootstrap covariance. The tests decide the number of groups. Labels count from 1.
 */
export function correlationNetworkLabels(columns: Float64Array[], settings: Settings, random: Random): number[] {
  const size = columns.length;
  const resample = resampledCovariances(standardizeAll(columns), random);
  const draws = applies(settings, 'bootstrap') ? settings.bootstrap : SETTINGS.bootstrap.default;
  // A column that is constant in a resample counts as uncorrelated, so no resample is singular.
  const { metricCovariance } = bootstrap(size, draws, () => {
    const metric = Float64Array.from(meanDegrees(resample(), size));
    return { estimate: metric, metric };
  })!;
  const network = {
    names: columns.map((_, vertex) => String(vertex)),
    metric: meanDegrees(correlationMatrix(columns).to1DArray(), size),
    metricCovariance: [...metricCovariance],
    metricRises: true,
  };
  // The run's τ is on the scale of another network.
  return sequentialGroups(network, { ...settings, start: 'highest', tau: 0 }).labels;
}

function meanDegrees(covariance: ArrayLike<number>, size: number): number[] {
  const scale = Array.from({ length: size }, (_, i) => {
    const variance = covariance[i * size + i];
    return variance > 0 ? 1 / Math.sqrt(variance) : 0;
  });
  return scale.map((own, i) => {
    let sum = 0;
    for (let j = 0; j < size; j++) if (j !== i) sum += Math.abs(covariance[i * size + j]) * own * scale[j];
    return sum / (size - 1);
  });
}
