import type { SplitNetwork, SplitSelection } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { estimatorOf, familyOf } from '@shared/settings/variants';
import { columnsNamed, covariatesOf, outcomeOf } from '../design';
import type { Design } from '../design';
import { FAMILIES } from '../families/families';
import type { FamilyFit } from '../families/family';
import { allRows, pickAndFill, splitRows } from '../halves';
import { standardize } from '../moments';
import { createRandom } from '../random';
import type { Random } from '../random';
import { restricted, SIGNED, SIZE } from './association';
import type { Association, Transform } from './association';
import { checkedFactorModel, measureFactors } from './factors';
import { checkDraws, checkSize } from './limits';
import { emptyNetwork, networkOf } from './measure';
import { takeSample } from './sample';
import type { Sample } from './sample';
import { leastSquaresCoefficients, penalizedCoefficients } from './weights/coefficient';
import { distanceCorrelations } from './weights/distance';
import { informationCorrelations } from './weights/information';
import { partialCorrelations } from './weights/partial';
import { pearsonCorrelations } from './weights/pearson';

interface Weight {
  /** Refuses, before any work, what measuring every candidate on all rows would refuse. */
  check(design: Design, settings: Settings): void;
  measure(design: Design, settings: Settings, random: Random, selection: SplitSelection): SplitNetwork;
}

type DrawCost = (rows: number, vertices: number) => number;

/** A weight that gives each vertex a strength, from which the edges follow. */
export class VertexWeight implements Weight {
  constructor(
    readonly associate: (sample: Sample) => Association,
    readonly transform: Transform,
    private readonly drawCost: DrawCost,
  ) {}

  check(design: Design, settings: Settings, vertices = design.terms.length, rows = design.summary.rowsUsed): void {
    checkSize(vertices, design.covariates.length, rows, settings);
    checkDraws(this.drawCost(rows, vertices + design.covariates.length), settings);
  }

  measure(design: Design, settings: Settings, random: Random, selection: SplitSelection): SplitNetwork {
    const { selected, split, fit } = selection;
    if (selected.length === 0) return emptyNetwork([]);
    const { splits } = estimatorOf(settings);
    const n = design.response.length;
    const strata = FAMILIES[settings.family].strata(outcomeOf(design));
    const rows = splits ? splitRows(n, settings.seed, split, strata).second : allRows(n);
    const association = this.associationOn(design, settings, selected, rows, fit);
    if (!association) return emptyNetwork([], 'constant-response');
    const network = networkOf(association, this.transform, settings, random);
    const { rare = [] } = network;
    if (!splits || rare.length === 0) return network;
    // Like a predictor that is constant in this half, they go, so that the split still counts for all the others.
    const rest = measureNetwork(design, settings, {
      ...selection,
      selected: selected.filter((name) => !rare.includes(name)),
    });
    return { ...rest, dropped: [...rest.dropped, ...rare.map((name) => ({ name, reason: 'rare' as const }))] };
  }

  /** Of the named candidates, with the covariates held fixed. Null when the response does not vary on these rows. */
  associationOn(
    design: Design,
    settings: Settings,
    names: string[],
    rows: Int32Array,
    penalized: SplitSelection['fit'] = null,
  ): Association | null {
    this.check(design, settings, names.length, rows.length);
    if (familyOf(settings).ratio) {
      const columns = columnsNamed(design, names).map((column) => pickAndFill(column, rows));
      const rough = rows.length < design.response.length;
      const fit = FAMILIES[settings.family].fit(outcomeOf(design, rows), covariatesOf(design, rows), columns, {
        rough,
      });
      return fit && associationOfFit(fit, names, columns);
    }
    const sample = takeSample(design, names, rows);
    if (sample.responseScale === 0) return null;
    if (sample.names.length === sample.covariates)
      return { names: [], dropped: sample.dropped, estimate: new Float64Array() };
    const whole = penalized
      ? penalizedCoefficients(sample, settings.penalty, names, penalized)
      : this.associate(sample);
    const covariates = new Set(sample.names.slice(0, sample.covariates));
    return restricted(
      whole,
      whole.names.flatMap((name, j) => (covariates.has(name) ? [] : j)),
    );
  }
}

/** The partial correlations of a family's regression on the named columns. */
export function associationOfFit(fit: FamilyFit, names: string[], columns: Float64Array[]): Association {
  return {
    names: fit.kept.map((j) => names[j]),
    dropped: names.flatMap((name, j) =>
      fit.kept.includes(j) ? [] : { name, reason: standardize(columns[j]) ? 'dependent' : 'constant' },
    ),
    estimate: fit.estimates,
    plugIn: () => fit.covariance(),
    exactFit: fit.exact,
  };
}

const joint: DrawCost = (n, q) => (n * q * q) / 8 + q ** 3;
const marginal =
  (stepsPerValue: (rows: number) => number): DrawCost =>
  (n, q) =>
    n * q * stepsPerValue(n) + 3 * q * q;

export const WEIGHTS: Record<Settings['weight'], Weight> = {
  partial: new VertexWeight(partialCorrelations, SIGNED, joint),
  'partial-size': new VertexWeight(partialCorrelations, SIZE, joint),
  coefficient: new VertexWeight(leastSquaresCoefficients, SIZE, joint),
  pearson: new VertexWeight(
    pearsonCorrelations,
    SIGNED,
    marginal(() => 3),
  ),
  distance: new VertexWeight(
    distanceCorrelations,
    SIZE,
    marginal((n) => 8 * Math.log2(n)),
  ),
  information: new VertexWeight(
    informationCorrelations,
    SIZE,
    marginal(() => 15),
  ),
  interaction: { check: checkedFactorModel, measure: measureFactors },
};

/** The network of a split's selected predictors: on its second half, or on all rows where there is no split. */
export function measureNetwork(design: Design, settings: Settings, selection: SplitSelection): SplitNetwork {
  const random = createRandom(settings.seed, 'bootstrap', selection.split);
  return WEIGHTS[settings.weight].measure(design, settings, random, selection);
}

/** Refuses, before any work, a run without selection that measuring would refuse. Other runs pass. */
export function checkNetworkLimits(design: Design, settings: Settings): void {
  if (!estimatorOf(settings).selects) WEIGHTS[settings.weight].check(design, settings);
}
