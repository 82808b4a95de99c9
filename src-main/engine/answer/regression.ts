import type { Analysis, PredictorResult } from '@shared/results/analysis';
import type { FittedModel, Term } from '@shared/results/terms';
import type { Settings } from '@shared/settings/definitions';
import { comparesFactors, weightOf } from '@shared/settings/variants';
import { columnsNamed, covariatesOf, filled, outcomeOf, placeOf } from '../design';
import type { Design } from '../design';
import { Z_95 } from '../distributions';
import { FAMILIES } from '../families/families';
import type { FamilyFit, Outcome } from '../families/family';
import { gram } from '../matrices';
import { dot, mean, median, standardize, standardizeInPlace } from '../moments';

/** One regression on all rows in use. */
export interface Regression {
  design: Design;
  outcome: Outcome;
  /** The covariates' columns, filled. */
  fixed: Float64Array[];
  /** The predictors, with their filled columns. `fit.kept` holds places in these. */
  terms: Term[];
  columns: Float64Array[];
  /** Null where the rows are too few, or the values too large, to fit it. */
  fit: FamilyFit | null;
}

export function regressOn(design: Design, { family }: Settings, names: string[]): Regression {
  const [outcome, fixed] = [outcomeOf(design), covariatesOf(design)];
  const columns = columnsNamed(design, names).map((column) => filled(design, column));
  const fit = FAMILIES[family].fit(outcome, fixed, columns);
  const isFinite =
    fit && [fit.intercept, ...fit.fixedCoefficients, ...fit.coefficients, ...fit.errors].every(Number.isFinite);
  const terms = names.map((name) => design.terms[placeOf(design, name)]);
  return { design, outcome, fixed, terms, columns, fit: isFinite ? fit : null };
}

/** The predictors of an answer's regression: the stable ones and, in a pooled run, the possible signals too. */
export function regressorsOf({ predictors }: Analysis): string[] {
  return predictors.flatMap(({ name, stable, standing }) => (stable || standing === 'possible' ? name : []));
}

/** The answer with what all rows say of it: each predictor's term and plain correlation, the fit and the model. */
export function withRegression(
  design: Design,
  settings: Settings,
  analysis: Analysis,
  regression?: Regression,
): Analysis {
  const termOf = (name: string): Term => design.terms[placeOf(design, name)];
  if (comparesFactors(settings)) {
    return { ...analysis, predictors: analysis.predictors.map((one) => ({ ...one, term: termOf(one.name) })) };
  }
  regression ??= regressOn(design, settings, regressorsOf(analysis));
  const { outcome, terms, columns, fit } = regression;
  const n = outcome.values.length;
  const standardized = (column: Float64Array): Float64Array =>
    standardize(filled(design, column)) ?? new Float64Array(n);
  const clamp = (correlation: number): number => Math.max(-1, Math.min(1, correlation));
  const response = standardized(FAMILIES[settings.family].working(outcome, []).response);
  const fitted = new Map(fit?.kept.map((place, j) => [terms[place].name, j]));

  const predictors = analysis.predictors.map((predictor): PredictorResult => {
    const { name, estimate, lower, upper } = predictor;
    const plainCorrelation = clamp(dot(standardized(columnsNamed(design, [name])[0]), response) / n);
    const areClear = lower * upper > 0 && Math.abs(plainCorrelation) * Math.sqrt(n) > Z_95;
    const j = fitted.get(name);
    return {
      ...predictor,
      term: termOf(name),
      plainCorrelation,
      signFlips: weightOf(settings).sign !== 'none' && areClear && estimate * plainCorrelation < 0,
      ...(fit &&
        j !== undefined && {
          coefficient: fit.coefficients[j],
          coefficientError: fit.errors[j],
          deviation: standardizeInPlace(columns[fit.kept[j]].slice()),
        }),
    };
  });

  const { names } = analysis.pairs;
  const products = names.length > 0 ? gram(columnsNamed(design, names).map(standardized)) : [];
  const correlation = names.map((_, i) => names.map((_, j) => (i === j ? 1 : clamp(products[i * names.length + j]))));
  const described = { ...analysis, predictors, pairs: { ...analysis.pairs, correlation } };
  return {
    ...described,
    ...(fit && {
      fit: {
        terms: [...design.covariates.map(({ term }) => term.name), ...fitted.keys()],
        ...Object.fromEntries(Object.entries(fit.measures()).filter(([, value]) => Number.isFinite(value))),
        ...(fit.separated && { separated: true }),
      },
    }),
    model: fittedModel(regression, settings, described),
  };
}

function fittedModel(
  { design, fixed, terms, columns, fit }: Regression,
  settings: Settings,
  analysis: Analysis,
): FittedModel {
  const coefficients = terms.map(() => 0);
  fit?.kept.forEach((place, j) => (coefficients[place] = fit.coefficients[j]));

  function describe(term: Term, values: Float64Array, coefficient: number): FittedModel['terms'][number] {
    const deviation = standardizeInPlace(values.slice());
    // Filling with the median leaves the median as it was.
    const fill = settings.missing === 'median' ? median(values) : null;
    let centre = mean(values);
    // A sum of shares cannot overflow.
    if (!Number.isFinite(centre)) centre = values.reduce((sum, value) => sum + value / values.length, 0);
    return { ...term, coefficient, mean: centre, deviation, fill };
  }
  const described = [
    ...design.covariates.map(({ term }, j) => describe(term, fixed[j], fit?.fixedCoefficients[j] ?? 0)),
    ...terms.map((term, j) => describe(term, columns[j], coefficients[j])),
  ];

  // A member that acts against its group's first counts in reverse, or the two would cancel.
  const direction = new Map(
    analysis.predictors.map(({ name, estimate, plainCorrelation = 0 }) => [
      name,
      weightOf(settings).sign === 'none' ? plainCorrelation : estimate,
    ]),
  );
  const scores = analysis.groups.map(({ members }) =>
    members.map((name) => ({
      name,
      sign: direction.get(name)! * direction.get(members[0])! < 0 ? (-1 as const) : (1 as const),
    })),
  );
  const used = new Set(described.map(({ column }) => column));
  return {
    family: settings.family,
    recipe: { ...design.recipe, categories: design.recipe.categories.filter(({ column }) => used.has(column)) },
    intercept: fit?.intercept ?? null,
    terms: described,
    scores,
  };
}
