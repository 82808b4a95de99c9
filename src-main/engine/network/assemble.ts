import type { SplitNetwork } from '@shared/results/split';
import type { Measures, Uncertainty } from './bootstrap';

export interface Vertices extends Measures, Pick<SplitNetwork, 'names' | 'dropped' | 'metricRises'> {
  strength: Float64Array;
  edgeWeights: Float64Array;
}

export function emptyNetwork(dropped: SplitNetwork['dropped'], flaw?: SplitNetwork['flaw']): SplitNetwork {
  return {
    names: [],
    estimate: [],
    standardError: [],
    strength: [],
    metric: [],
    metricCovariance: [],
    metricRises: true,
    edgeWeights: [],
    dropped,
    redrawn: 0,
    ...(flaw && { flaw }),
  };
}

/** The network as plain data. Without an uncertainty, which a failed bootstrap leaves, it is empty. */
export function assembleNetwork(vertices: Vertices, uncertainty: Uncertainty | null): SplitNetwork {
  if (!uncertainty) return emptyNetwork(vertices.dropped, 'singular-resamples');
  return {
    names: vertices.names,
    estimate: Array.from(vertices.estimate),
    standardError: Array.from(uncertainty.estimateVariance, Math.sqrt),
    strength: Array.from(vertices.strength),
    metric: Array.from(vertices.metric),
    metricCovariance: Array.from(uncertainty.metricCovariance),
    metricRises: vertices.metricRises,
    edgeWeights: Array.from(vertices.edgeWeights),
    dropped: vertices.dropped,
    redrawn: uncertainty.redrawn,
  };
}
