import { ascending, range } from 'd3-array';
import type { Analysis, PredictorResult } from '@shared/results/analysis';
import type { SearchRecord, SplitNetwork, SplitRecord } from '@shared/results/split';
import type { Settings } from '@shared/settings/definitions';
import { weightOf } from '@shared/settings/variants';
import { cannotFit, singularResamples } from '@shared/wording/run-notes';
import { columnsNamed, placeOf } from '../design';
import type { Design } from '../design';
import { groupNetwork } from '../grouping/group';
import { ranking } from '../grouping/sequential';
import { allRows } from '../halves';
import { restricted } from '../network/association';
import type { Association } from '../network/association';
import { networkOf } from '../network/measure';
import { edgeWeights, vertexMetrics } from '../network/metrics';
import { associationOfFit, WEIGHTS } from '../network/weights';
import type { VertexWeight } from '../network/weights';
import { createRandom } from '../random';
import { decidingRows } from './deciding-rows';
import { measuredAt, MOST_NEAR_MISSES } from './from-splits';
import type { Measured } from './from-splits';
import { agreementOf, describeGroup, historyOfAny, labelsBySplit, pairMatrix, sharesOf } from './histories';
import { regressOn, withRegression } from './regression';
import type { Regression } from './regression';
import { judge } from './signals';
import type { Verdict } from './signals';

/** The weight's estimates for the predictors of a regression. A fit's own covariance allows for leverage. */
function associationOf({ design, terms, columns, fit }: Regression, settings: Settings): Association | null {
  const names = terms.map(({ name }) => name);
  if (weightOf(settings).isPartial && settings.covariance === 'plugin')
    return fit && associationOfFit(fit, names, columns);
  return (WEIGHTS[settings.weight] as VertexWeight).associationOn(
    design,
    settings,
    names,
    allRows(design.response.length),
  );
}

/** The answer from all rows, before any split: one regression on the signals' leads, and the groups of the findings. */
export function pooledAnswer(design: Design, settings: Settings, search: SearchRecord): Analysis {
  const weight = WEIGHTS[settings.weight] as VertexWeight;
  const measure = (association: Association): SplitNetwork =>
    networkOf(association, weight.transform, settings, createRandom(settings.seed, 'pooled bootstrap'));

  weight.check(design, settings, search.signals.length);
  const regression = regressOn(
    design,
    settings,
    search.signals.map(({ members }) => members[0]),
  );
  const { fit } = regression;
  const whole = associationOf(regression, settings);
  if (!fit || !whole) throw cannotFit(design.summary.response);
  const verdicts = fit.kept
    .map((place, j) => {
      const z = fit.coefficients[j] === 0 ? 0 : Math.abs(fit.coefficients[j]) / fit.errors[j];
      return judge(search.signals[place], z, search.method === 'sampled', settings.probability);
    })
    .filter(({ name }) => whole.names.includes(name));
  const findings = verdicts.filter(({ standing }) => standing === 'finding');
  const possible = verdicts
    .filter(({ standing }) => standing === 'possible')
    .sort((a, b) => Number(a.doubt === 'chains') - Number(b.doubt === 'chains') || b.probability! - a.probability!);

  const network = measure(
    restricted(
      whole,
      findings.map(({ name }) => whole.names.indexOf(name)),
    ),
  );
  if (network.flaw === 'singular-resamples') throw singularResamples([network], settings);
  const sides = weightOf(settings).sign === 'kept' ? network.estimate.map(Math.sign) : undefined;
  const { labels, ...grouping } = groupNetwork({ ...network, rows: design.response.length, sides }, settings, true);

  const own = new Map(search.alone.map(({ name, probability }) => [name, probability]));
  const resultOf = ({ name, ...verdict }: Verdict, measured: Measured, label = 0): PredictorResult => ({
    name,
    selectedShare: 0,
    groupedShare: 0,
    stable: verdict.standing === 'finding',
    group: label || null,
    ...measured,
    ...verdict,
    ownProbability: own.get(name),
  });
  const last = (label: number): number => label || Infinity;
  const predictors = ranking(network, settings.start)
    .sort((a, b) => ascending(last(labels[a]), last(labels[b])))
    .map((vertex) => resultOf(findings[vertex], measuredAt(network, vertex, settings), labels[vertex]));

  /** What is no vertex gets the metric that it would have beside the findings. */
  function addBeside(verdict: Verdict, measuredIn: SplitNetwork | null): void {
    const vertex = measuredIn?.names.indexOf(verdict.name) ?? -1;
    if (vertex < 0) return;
    const measured = measuredAt(measuredIn!, vertex, settings);
    const metric = vertexMetrics(Float64Array.of(...network.strength, measured.strength), settings).at(-1)!;
    predictors.push(resultOf(verdict, { ...measured, metric }));
  }
  const ofLeads = possible.length > 0 ? measure(whole) : null;
  for (const verdict of possible) addBeside(verdict, ofLeads);

  const leads = verdicts.map(({ name }) => ({
    term: design.terms[placeOf(design, name)],
    values: columnsNamed(design, [name])[0],
  }));
  const givenLeads = { ...design, covariates: [...design.covariates, ...leads] };
  const inSignals = new Set(search.signals.flatMap(({ members }) => members));
  for (const { name, probability } of search.alone
    .filter((one) => !inSignals.has(one.name))
    .slice(0, MOST_NEAR_MISSES)) {
    const added = associationOf(regressOn(givenLeads, settings, [name]), settings);
    addBeside({ name, standing: 'near-miss', probability, standIns: [] }, added && measure(added));
  }

  const namesOf = (test: (one: PredictorResult) => boolean): string[] =>
    predictors.filter(test).map(({ name }) => name);
  const edges = edgeWeights(
    Float64Array.from(predictors, ({ strength }) => strength),
    settings.combine,
  );
  const answer: Analysis = {
    ...design.summary,
    notes: [
      ...design.summary.notes,
      ...possible.flatMap(({ name, doubt }) => (doubt === 'interval' ? decidingRows(regression, settings, name) : [])),
    ],
    splitCount: 0,
    groups: range(Math.max(0, ...labels)).map((k) =>
      describeGroup(
        predictors.filter(({ group }) => group === k + 1),
        [],
      ),
    ),
    ungrouped: namesOf(({ stable, group }) => stable && !group),
    nearMisses: namesOf(({ stable }) => !stable),
    predictors,
    pairs: {
      names: namesOf(() => true),
      agreement: pairMatrix(predictors, (a, b) => (a === b ? 1 : null)),
      weight: pairMatrix(range(predictors.length), (i, j) => edges[i * predictors.length + j]),
    },
    splitLabels: predictors.map(() => []),
    search: { method: search.method, agreed: search.agreed },
    grouping,
  };
  return withRegression(design, settings, answer, regression);
}

/** A pooled answer with how often half the rows select each signal, and put two of them together. */
export function withFirmness(answer: Analysis, records: SplitRecord[]): Analysis {
  if (records.length === 0) return answer;
  const histories = answer.predictors.map(({ name, standIns = [] }) => historyOfAny([name, ...standIns], records));
  return {
    ...answer,
    splitCount: records.length,
    groups: answer.groups.map((_, k) => {
      const inGroup = (_: unknown, j: number): boolean => answer.predictors[j].group === k + 1;
      return describeGroup(answer.predictors.filter(inGroup), histories.filter(inGroup));
    }),
    predictors: answer.predictors.map((predictor, j) => ({ ...predictor, ...sharesOf(histories[j], records.length) })),
    pairs: { ...answer.pairs, agreement: pairMatrix(histories, agreementOf) },
    splitLabels: histories.map((history) => labelsBySplit(history, records.length)),
  };
}
