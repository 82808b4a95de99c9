import type { SelectionPath } from '@shared/results/split';
import type { ValidatedPath } from './cross-validate';

const MAX_TRACES = 24;
/** Traces are stored for every split, and six decimals of the response's scale are more than a plot can show. */
const TRACE_DECIMALS = 6;

/** The chosen model's largest coefficients, then the other predictors as they entered. Each is a place in a fit. */
function leadingPlaces({ fits, bestIndex }: ValidatedPath): number[] {
  const size = (place: number): number => Math.abs(fits[bestIndex].coefficients[place] ?? 0);
  const places = Array.from(fits[fits.length - 1].predictors.keys());
  return places.sort((a, b) => size(b) - size(a)).slice(0, MAX_TRACES);
}

/** The path in the response's units, whose standard deviation is `scale`. */
export function describePath(
  path: ValidatedPath,
  nameOf: (predictor: number) => string,
  scale: number,
): Omit<SelectionPath, 'maxModelSize' | 'tTests'> {
  const { lambdas, fits, cvError, modelSize, bestIndex } = path;
  const precision = 10 ** Math.min(TRACE_DECIMALS - Math.floor(Math.log10(scale)), 300);
  return {
    lambda: Array.from(lambdas, (lambda) => lambda * scale),
    cvError: Array.from(cvError, (error) => Math.min(error * scale * scale, Number.MAX_VALUE)),
    modelSize,
    bestIndex,
    coefficients: leadingPlaces(path).map((place) => ({
      name: nameOf(fits[fits.length - 1].predictors[place]),
      // Adding zero turns −0 into 0, as JSON would.
      values: fits.map(({ coefficients }) =>
        place < coefficients.length ? Math.round(coefficients[place] * scale * precision) / precision + 0 : 0,
      ),
    })),
  };
}
