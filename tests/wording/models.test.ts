import { expect, test } from 'vitest';
import { baselineReading, formatError, modelReading } from '@shared/wording/models';

function reading(errors, reducedTerms = 2) {
  const terms = [9, reducedTerms, reducedTerms, 0];
  const models = ['stable', 'scores', 'representatives', 'mean'].map((model, at) => ({
    model,
    terms: terms[at],
    meanSquaredError: errors[at],
    standardError: 0.1,
    rSquared: 1 - errors[at] / errors[3],
  }));
  return modelReading({ models, measure: 'meanSquaredError' }, 'y');
}
const verdict = (errors, reducedTerms?) => reading(errors, reducedTerms).verdict;

test('a model that leaves any error is not said to explain 100%', () => {
  expect(reading([1, 1, 900, 1000]).grounds).toContain('explain over 99% of');
});

test('the verdict on the models names the simplest that keeps up with the best', () => {
  expect(verdict([1, 1, 1.05, 5])).toMatch(/^One representative/);
  expect(verdict([1, 1.05, 3, 5])).toMatch(/^One score/);
  expect(verdict([1.5, 1, 1.5, 5])).toMatch(/^One score/);
  expect(verdict([5.2, 4.95, 5.1, 5])).toMatch(/^No model predicts y clearly better/);
  expect(verdict([1, 1, 1, 5], 9)).toMatch(/nothing to reduce/);
});

test('the verdict on the models says what is lost, even where that may be chance', () => {
  expect(reading([0.4, 0.46, 1, 2])).toEqual({
    verdict: 'With one score for each group, R² falls from 0.800 to 0.770.',
    grounds: expect.stringContaining('may be chance'),
  });
  expect(reading([1, 3, 2, 5])).toEqual({
    verdict: 'With one representative for each group, R² falls from 0.800 to 0.600.',
    grounds: expect.stringContaining('more than one standard error'),
  });
});

test('concordance is better when higher, and a score must gain on the covariates to stand in', () => {
  const read = (values) => {
    const models = ['stable', 'scores', 'representatives', 'mean'].map((model, at) => ({
      model,
      terms: [9, 2, 2, 0][at],
      concordance: values[at],
      standardError: 0.01,
    }));
    return modelReading({ models, measure: 'concordance' }, 'time', ['age']).verdict;
  };
  expect(read([0.8, 0.796, 0.7, 0.5])).toMatch(/^One score/);
  expect(read([0.8, 0.796, 0.7, 0.78])).toBe('With one score for each group, concordance falls from 0.800 to 0.796.');
  expect(read([0.8, 0.79, 0.7, 0.795])).toMatch(/better than the covariates alone/);
});

test('errors keep three digits at any size', () => {
  expect([0.13, 36_180, 1_308_816_876, 2.5e-7].map(formatError)).toEqual(['0.130', '36.2k', '1.31B', '2.5e−7']);
});

test('the reading of the baselines follows the closest', () => {
  const read = (first, second) =>
    baselineReading({
      baselines: [
        { method: 'k-means', agreement: first },
        { method: 'spectral', agreement: second },
      ],
    });
  expect(read(0.2, 1)).toMatch(/^Spectral finds the same groups/);
  expect(read(0.7, 0.1)).toMatch(/^No baseline finds exactly .* 0\.70/);
  expect(read(-0.1, -0.001)).toMatch(/^No baseline comes near .* of 0\.00,/);
});
