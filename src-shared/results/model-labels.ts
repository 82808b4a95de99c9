import type { Choice } from '../settings/definitions';
import type { BaselineReport, ModelReport } from './models';

export const MODEL_LABELS: Record<ModelReport['models'][number]['model'], Choice> = {
  stable: { label: 'All stable predictors', help: 'Each stable predictor has a coefficient of its own.' },
  scores: { label: 'Group scores', help: 'Each group gives one term: the mean of its standardised members.' },
  representatives: { label: 'Representatives', help: 'Each group gives the member most correlated with its score.' },
  mean: { label: 'No predictors', help: 'Always predicts the mean of the training rows, as a yardstick.' },
};

export const BASELINE_LABELS: Record<BaselineReport['baselines'][number]['method'], Choice> = {
  'k-means': { label: 'K-means', help: 'Joins predictors whose standardised values lie close together.' },
  spectral: { label: 'Spectral', help: 'Cuts the network of absolute correlations where it is thinnest.' },
  canonical: { label: 'Canonical correlation', help: 'Merges the two most correlated clusters, again and again.' },
  'correlation-network': {
    label: 'Correlation network',
    help: 'Joins predictors that are about equally correlated with all the others.',
  },
};
