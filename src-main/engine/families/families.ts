import { binomial } from './binomial';
import { cox } from './cox';
import type { Family } from './family';
import { gaussian } from './gaussian';
import { poisson } from './poisson';

export const FAMILIES: Record<'gaussian' | 'binomial' | 'poisson' | 'cox', Family> = {
  gaussian,
  binomial,
  poisson,
  cox,
};
