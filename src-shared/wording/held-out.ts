import { InputError } from '../errors';
import { change, info, warning } from '../notes';
import type { Note } from '../notes';
import { counted, formatCount, listed } from '../words';

export const modelsNeedNumbers = (): InputError =>
  new InputError('The reduced models average numeric predictors, and this run compares factors.');

export const tooFewToHoldOut = (rows: number, fewest: number): InputError =>
  new InputError(`Cross-validating the analysis needs at least ${fewest} rows, and this run has ${rows}.`);

export const constantInFold = (): InputError => new InputError('The response has only one value in those rows.');

export function foldFailed(training: number, rows: number, { message, remedies, option }: InputError): InputError {
  const part = `${formatCount(training)} of its ${counted(rows, 'row')}`;
  return new InputError(`The models repeat the run on ${part}, and that failed. ${message}`, ...remedies, option);
}

export const errorsOverflow = (response: string): InputError =>
  new InputError(
    `The errors in predicting ${response} are too large or small to hold. ` +
      'Change its unit, or look for an extreme value in a predictor.',
  );

export const foldsEmpty = (empty: number, folds: number, hasCovariates: boolean): Note =>
  info(
    'folds-empty',
    `In ${empty} of ${counted(folds, 'fold')} no predictor was found, so every model ` +
      `${hasCovariates ? 'held only the covariates' : 'made the same guess for all rows'}.`,
  );

export const foldsCrowded = (): Note =>
  warning(
    'folds-crowded',
    'There are more predictors than the training rows can fit, so those of the last groups were left out. ' +
      'A model with nearly as many terms as rows predicts poorly.',
  );

export const membersReversed = (names: string[]): Note =>
  info(
    'score-mixed-signs',
    `${listed(names)} ${names.length === 1 ? 'has' : 'have'} the opposite sign to the first member of the group, ` +
      `and ${names.length === 1 ? 'counts' : 'count'} in reverse in its score.`,
  );

export const weakRepresentatives = (groups: { name: string; strongest: string }[]): Note =>
  info(
    'weak-representative',
    `${listed(
      groups.map(({ name, strongest }) => `${name} is much weaker than ${strongest}`),
      3,
    )}, but represents the group ` +
      'because no member is more correlated with the score. That rule suits groups whose members are correlated.',
    change('Pool all rows, which takes the strongest member', { aggregate: 'pooled' }),
  );

export const modelsAreLinear = (): Note =>
  info('models-linear', 'The models are linear, so they miss curved effects that this weight can see.');

export const screenedOnAllRows = (): Note =>
  info('screen-all-rows', 'The variance screen ran once, on all rows. It does not look at the response.');
