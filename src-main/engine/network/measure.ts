import type { SplitNetwork, SplitSelection } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import type { Design } from '../design';
import { allRows, splitRows } from '../halves';
import { createRandom } from '../random';
import type { Random } from '../random';
import { assembleNetwork, emptyNetwork } from './assemble';
import type { Association, Draw, Transform } from './association';
import { bootstrap } from './bootstrap';
import type { Uncertainty } from './bootstrap';
import { measureFactors } from './factors';
import { checkSize } from './limits';
import { diagonal, sandwich } from '../matrices';
import { edgeWeights, metricJacobian, metricRises, vertexMetrics } from './metrics';
import { takeSample } from './sample';
import { WEIGHTS } from './weights';
import { penalizedCoefficients } from './weights/coefficient';

/** A predictor is rare when it collapses in this share of the resamples, as one that varies in four rows does. */
const RARE = 0.02;

/** The network of a split's selected predictors: on its second half, or on all rows where there is no split. */
export function measureNetwork(design: Design, settings: Settings, selection: SplitSelection): SplitNetwork {
  const random = createRandom(settings.seed, 'bootstrap', selection.split);
  if (settings.weight === 'interaction') return measureFactors(design, settings, random);
  const { selected, fit } = selection;
  if (selected.length === 0) return emptyNetwork([]);

  const n = design.response.length;
  const rows = settings.estimator === 'split' ? splitRows(n, settings.seed, selection.split).second : allRows(n);
  checkSize(selected.length, rows.length, settings);
  const sample = takeSample(design, selected, rows);
  if (sample.responseScale === 0) return emptyNetwork([], 'constant-response');
  if (sample.names.length === 0) return emptyNetwork(sample.dropped);

  const { associate, transform } = WEIGHTS[settings.weight];
  const association = fit ? penalizedCoefficients(sample, settings.penalty, selected, fit) : associate(sample);
  const network = networkOf(association, transform, settings, random);
  const { rare = [] } = network;
  if (settings.estimator === 'split' && rare.length > 0) {
    // Like a predictor that is constant in this half, they go, so that the split still counts for all the others.
    const rest = measureNetwork(design, settings, {
      ...selection,
      selected: selected.filter((name) => !rare.includes(name)),
    });
    return { ...rest, dropped: [...rest.dropped, ...rare.map((name) => ({ name, reason: 'rare' as const }))] };
  }
  return association.exactFit ? { ...network, flaw: 'exact-fit' } : network;
}

function networkOf(association: Association, transform: Transform, settings: Settings, random: Random): SplitNetwork {
  const { names, dropped, estimate, plugIn, resampler, scaleCovariance } = association;
  const q = names.length;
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
  return assembleNetwork(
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
