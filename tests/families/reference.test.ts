import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { tiedRows } from '@main/engine/families/concordance';
import { FAMILIES } from '@main/engine/families/families';
import { combination } from '@main/engine/families/newton';
import { createRandom } from '@main/engine/random';
import { expectClose } from '../statistics/tables';
import { blockColumns, meanProduct } from '../support/simulated';
import { DRAW, firstRows, outcomes, readColumns, responses } from './tables';

const expected = JSON.parse(readFileSync('tests/fixtures/families/expected.json', 'utf8'));
const pooled = JSON.parse(readFileSync('tests/fixtures/reference/pooled.json', 'utf8'));
const { x1, x2, x3, x4, x5 } = responses;

describe('against R', () => {
  it.each(['binomial', 'poisson', 'cox'] as const)('gives the %s coefficients and robust errors', (name) => {
    const fit = FAMILIES[name].fit(outcomes[name], [], [x1, x2, x3])!;
    expectClose(fit.coefficients, pooled.onX1X2X3[name].coefficient, 1e-6);
    expectClose(fit.errors, pooled.onX1X2X3[name].coefficientError, 1e-6);
    expect(fit.separated).toBe(false);
  });

  it.each([
    ['withoutAge', []],
    ['ageAsCovariate', ['age']],
  ])('gives the linear partial correlations and their errors, %s', (key, covariates) => {
    const table = readColumns('tests/fixtures/reference/standins.csv');
    const { signals, rSquared } = pooled[key];
    const fit = FAMILIES.gaussian.fit(
      { values: table.y, events: null },
      covariates.map((name) => table[name]),
      signals.map(({ name }) => table[name]),
    )!;
    const covariance = fit.covariance();
    const standardError = signals.map((_, j) => Math.sqrt(covariance[j * (signals.length + 1)]));
    const got = { coefficient: fit.coefficients, coefficientError: fit.errors, estimate: fit.estimates, standardError };
    for (const [field, values] of Object.entries(got))
      expectClose(
        values,
        signals.map((signal) => signal[field]),
        1e-10,
      );
    expect(fit.measures().rSquared).toBeCloseTo(rSquared, 10);
  });

  it.each(['gaussian', 'binomial', 'poisson'] as const)('matches glm with covariates: %s', (name) => {
    const fit = FAMILIES[name].fit(outcomes[name], [x4, x5], [x1, x2, x3])!;
    const wanted = expected[name];
    expectClose([fit.intercept, ...fit.fixedCoefficients, ...fit.coefficients], wanted.coefficients, 1e-7);
    expectClose(fit.errors, wanted.errors.slice(3), 1e-7);
    expectClose(fit.leverage.slice(0, 6), wanted.leverage, 1e-7);
    expectClose(fit.residuals.slice(0, 6), wanted.residuals, 1e-7);
    const { rSquared, devianceExplained = rSquared, auc, dispersion } = fit.measures();
    expect(devianceExplained).toBeCloseTo(wanted.devianceExplained, 7);
    if (name === 'binomial') expect(auc).toBeCloseTo(wanted.concordance, 9);
    if (name === 'poisson') expect(dispersion).toBeCloseTo(wanted.dispersion, 7);
  });

  it('matches coxph with covariates and tied times', () => {
    const fit = FAMILIES.cox.fit(outcomes.cox, [x4, x5], [x1, x2, x3])!;
    expectClose([...fit.fixedCoefficients, ...fit.coefficients], expected.cox.coefficients, 1e-7);
    expectClose(fit.errors, expected.cox.errors.slice(2), 1e-7);
    expectClose(fit.residuals.slice(0, 6), expected.cox.residuals, 1e-7);
    expect(fit.measures().concordance).toBeCloseTo(expected.cox.concordance, 9);
    expect(fit.leverage.reduce((a, b) => a + b)).toBeCloseTo(5, 8);
    const { response } = FAMILIES.cox.working(outcomes.cox, [x4, x5]);
    expectClose(response.slice(0, 6), expected.coxOnCovariates.martingale, 1e-7);
  });

  it.each([
    ['complete', 'binomial', { values: x1.map((x) => Number(x > 0)), events: null }, x2],
    ['binomial', 'binomial', outcomes.binomial, firstRows(responses.ill, 1, 12)],
    ['poisson', 'poisson', outcomes.poisson, firstRows(responses.visits, 0, 12)],
    ['cox', 'cox', outcomes.cox, firstRows(responses.died, 0, 12)],
  ] as const)("gives Firth's estimates under separation: %s", (key, name, outcome, second) => {
    const fit = FAMILIES[name].fit(outcome, [], [x1, second])!;
    expect(fit.separated).toBe(true);
    expectClose(fit.coefficients, expected.firth[key].slice(-2), 1e-5);
  });
});

describe.each(['binomial', 'poisson', 'cox'] as const)('a tall %s table, whose fit starts from a sample', (name) => {
  const random = createRandom(1, name);
  const columns = blockColumns(random, 4000, [0, 0, 0], 0.3);
  // No row of the sample has this level.
  const rare = columns[0].map((_, row) => Number(row % 80 === 3));
  const outcome = DRAW[name](combination(columns, [1, 0.5, -0.5], 4000), random);

  it.each([[columns], [[...columns, rare]]])('ends where the score is 0, and a rough fit near it', (terms) => {
    const { linear, coefficients, errors } = FAMILIES[name].fit(outcome, [], terms)!;
    const residuals =
      name === 'cox'
        ? FAMILIES.cox.working(outcome, [linear]).response
        : outcome.values.map((value, i) => value - FAMILIES[name].mean(linear[i]));
    for (const term of terms) expect(meanProduct(term, residuals)).toBeCloseTo(0, 7);
    const rough = FAMILIES[name].fit(outcome, [], terms, { rough: true })!;
    errors.forEach((error, j) => expect(Math.abs(rough.coefficients[j] - coefficients[j])).toBeLessThan(0.15 * error));
  });
});

it('orders times that agree in all but their last digits', () => {
  const random = createRandom(1, 'times');
  const times = new Float64Array(500).map(
    () => [0, -0, -3, 1.7e12 + random.integer(50), random.normal()][random.integer(5)],
  );
  const { order, ends } = tiedRows(times);
  expect(Array.from(order, (row) => times[row] + 0)).toEqual(
    Array.from(times, (time) => time + 0).sort((a, b) => b - a),
  );
  expect([new Set(order).size, ends.length]).toEqual([500, new Set(times).size]);
});
