import type { SplitNetwork } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { diagonal, sandwich } from '../matrices';
import type { Random } from '../random';
import type { Association, Draw, Transform } from './association';
import { bootstrap } from './bootstrap';
import type { Measures, Uncertainty } from './bootstrap';
import { edgeWeights, metricJacobian, metricRises, vertexMetrics } from './metrics';

/** A predictor is rare when it collapses in this share of the resamples, as one that varies in four rows does. */
const RARE = 0.02;

interface Vertices extends Measures, Pick<SplitNetwork, 'names' | 'dropped' | 'metricRises'> {
  strength: Float64Array;
  edgeWeights: Float64Array;
}

export function emptyNetwork(dropped: SplitNetwork['dropped'], flaw?: SplitNetwork['flaw']): SplitNetwork {
  const vectors = { estimate: [], standardError: [], strength: [], metric: [], metricCovariance: [], edgeWeights: [] };
  return { names: [], ...vectors, metricRises: true, dropped, redrawn: 0, ...(flaw && { flaw }) };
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

/** Strengths, edges and metrics from the estimates, with their covariance. */
export function networkOf(
  association: Association,
  transform: Transform,
  settings: Settings,
  random: Random,
): SplitNetwork {
  const { names, dropped, estimate, plugIn, resampler, scaleCovariance } = association;
  const q = names.length;
  if (q === 0) return emptyNetwork(dropped);
  const strength = estimate.map((value) => transform.strength(value));
  const carryToMetric = (covariance: Float64Array): Float64Array =>
    sandwich(estimateJacobian(estimate, transform, settings), covariance, q);

  const collapses = new Int32Array(q);
  let uncertainty: Uncertainty | null;
  if (plugIn && (settings.covariance === 'plugin' || association.exactFit)) {
    const covariance = plugIn();
    uncertainty = {
      estimateVariance: diagonal(covariance, q),
      metricCovariance: carryToMetric(covariance),
      redrawn: 0,
    };
  } else {
    uncertainty = resample(
      resampler!(random, (j) => collapses[j]++),
      q,
      transform,
      settings,
    );
  }
  if (!uncertainty) {
    const rare = names.filter((_, j) => collapses[j] > RARE * settings.bootstrap);
    return { ...emptyNetwork(dropped, 'singular-resamples'), rare };
  }
  if (scaleCovariance) {
    const { metricCovariance } = uncertainty;
    carryToMetric(scaleCovariance).forEach((value, at) => (metricCovariance[at] += value));
  }
  const network = assembleNetwork(
    {
      names,
      dropped,
      estimate,
      strength,
      metric: vertexMetrics(strength, settings),
      metricRises: metricRises(q, settings),
      edgeWeights: edgeWeights(strength, settings.combine),
    },
    uncertainty,
  );
  return association.exactFit ? { ...network, flaw: 'exact-fit' } : network;
}

/** Entry (i, k) is the derivative of vertex i's metric in estimate k. */
export function estimateJacobian(estimate: Float64Array, transform: Transform, settings: Settings): Float64Array {
  const strength = estimate.map((value) => transform.strength(value));
  return metricJacobian(strength, settings).map((slope, at) => slope * transform.slope(estimate[at % estimate.length]));
}

function resample(draw: Draw, q: number, transform: Transform, settings: Settings): Uncertainty | null {
  const strength = new Float64Array(q);
  const metric = new Float64Array(q);
  return bootstrap(q, settings.bootstrap, () => {
    const estimate = draw();
    if (!estimate) return null;
    for (let j = 0; j < q; j++) strength[j] = transform.strength(estimate[j]);
    return { estimate, metric: vertexMetrics(strength, settings, metric) };
  });
}
