import type { Analysis, PredictorResult } from '../results/analysis';
import type { Choice, Settings } from '../settings/definitions';
import { estimatorOf, weightOf } from '../settings/variants';
import { counted, exactShare, formatProbability, formatShare, listed } from '../words';
import { weightWords } from './variants';

const isSurvival = ({ model }: Analysis): boolean => model?.family === 'cox';

/** What an estimate of this sign goes with: "higher yield", "Status = good", or "a higher hazard". */
export function outcome(analysis: Analysis, sign: number): string {
  const { response, responseLevels } = analysis;
  const side = sign > 0 ? 'higher' : 'lower';
  if (isSurvival(analysis)) return `a ${side} hazard`;
  return responseLevels ? `${response} = ${responseLevels[sign > 0 ? 1 : 0]}` : `${side} ${response}`;
}

/** What a positive estimate goes with more of: the response, its modelled level, or the hazard of its event. */
export function responseLabel(analysis: Analysis): string {
  const { response, responseLevels, event } = analysis;
  if (isSurvival(analysis)) return event ? `the hazard of ${event.column} = ${event.level}` : 'the hazard';
  return responseLevels ? outcome(analysis, 1) : response;
}

/** A finding's sign is settled by the test of its coefficient, even if the wider interval of its estimate holds zero. */
export const includesZero = ({ lower, upper, standing }: PredictorResult): boolean =>
  standing !== 'finding' && lower <= 0 && upper >= 0;

export const POSSIBLE: Choice = {
  label: 'Possible signal',
  help: 'More likely needed than not, but short of a finding. It is held fixed in the regression, and is not grouped.',
};

export const UNSETTLED: Choice = {
  label: 'Unsettled',
  help: 'Many sets of columns fit about equally well, so another seed could replace it or reverse its sign.',
};

/** What qualifies a signal that is in the regression but is no finding. */
export function doubtLabel({ standing, doubt }: PredictorResult): Choice | null {
  return standing !== 'possible' ? null : doubt === 'chains' ? UNSETTLED : POSSIBLE;
}

/** The heading over the predictors that stand outside the findings for the same reason as this one. */
export function outsideHeading({ standing, doubt }: PredictorResult): string {
  return standing !== 'possible' ? 'Near misses' : doubt === 'chains' ? 'Unsettled signals' : 'Possible signals';
}

export function standing(predictor: PredictorResult, { nearMisses }: Analysis): string {
  if (predictor.group !== null) return `Group ${predictor.group}`;
  if (predictor.stable) return 'Ungrouped';
  if (predictor.standing === 'possible') return predictor.doubt === 'chains' ? UNSETTLED.label : 'Possible';
  return predictor.standing || nearMisses.includes(predictor.name) ? 'Near miss' : 'Not stable';
}

/** "or disp", "or disp, hp or 7 more", or nothing for a predictor without stand-ins. */
export function orStandIns({ standIns = [] }: PredictorResult, most = 2): string {
  return standIns.length > 0 ? `or ${listed(standIns, most, 'or')}` : '';
}

/** What must stand beside a member's name in its group, such as "or disp; sign flips". */
export function memberAside(predictor: PredictorResult): string {
  const flips = predictor.signFlips && PREDICTOR_CAUTIONS.signFlips.label.toLowerCase();
  return [orStandIns(predictor), flips].filter(Boolean).join('; ');
}

/** "wt, or disp". */
export function withStandIns(predictor: PredictorResult, most?: number): string {
  return [predictor.name, orStandIns(predictor, most)].filter(Boolean).join(', ');
}

/** For an indicator: "24 rows, against Urban". */
export function termDetail({ term }: PredictorResult): string {
  if (term?.reference === undefined) return '';
  const merged = term.levels && term.levels.length > 1 ? ` of ${counted(term.levels.length, 'rare level')}` : '';
  return `${counted(term.rows, 'row')}${merged}, against ${term.reference}`;
}

/** What qualifies a predictor, each named after its field in the result and its entry in the glossary. */
export const PREDICTOR_CAUTIONS = {
  borderline: { label: 'Borderline', help: 'Another seed could move it into or out of the findings.' },
  signFlips: {
    label: 'Sign flips',
    help: 'Its effect with the other terms held fixed has the opposite sign to its plain correlation with the response.',
  },
} satisfies { [Field in keyof PredictorResult]?: Choice };

export function predictorCautions(predictor: PredictorResult): Choice[] {
  const fields = Object.keys(PREDICTOR_CAUTIONS) as (keyof typeof PREDICTOR_CAUTIONS)[];
  // An unsettled signal is borderline by its nature, and is labelled already.
  if (predictor.doubt === 'chains') return [];
  return fields.filter((field) => predictor[field]).map((field) => PREDICTOR_CAUTIONS[field]);
}

function direction(predictor: PredictorResult, analysis: Analysis, settings: Settings, isIndicator: boolean): string {
  const { response } = analysis;
  if (weightOf(settings).sign === 'none') return weightWords(settings).meaning(response);
  if (includesZero(predictor)) return `Its interval includes zero, so its association with ${response} is unclear.`;
  const holding = weightOf(settings).holdsOthersFixed ? ', with the other predictors in the model held fixed' : '';
  return `${isIndicator ? 'Being in this category goes' : 'Higher values go'} with ${outcome(analysis, predictor.estimate)}${holding}.`;
}

function evidence(predictor: PredictorResult, { response }: Analysis, settings: Settings): string[] {
  const { probability, standIns = [], stable, selectedShare } = predictor;
  if (probability !== undefined) {
    const reason =
      predictor.doubt === 'interval'
        ? 'its robust interval allows for no effect at all'
        : `a finding needs a probability above ${exactShare(settings.probability)}`;
    const it = standIns.length > 0 ? `it, ${orStandIns(predictor)},` : 'it';
    return [
      `The probability that ${it} is needed to explain ${response} is ${formatProbability(probability)}.`,
      ...(stable ? [] : [`It is not a finding, because ${reason}.`]),
    ];
  }
  if (stable || !estimatorOf(settings).splits) return [];
  const [share, needed] = [formatShare(selectedShare), exactShare(settings.threshold)];
  if (selectedShare > settings.threshold) {
    return [`It was selected in ${share} of the splits, but could be measured in too few of them to be stable.`];
  }
  return [`It was selected in ${share} of the splits, and a stable predictor needs more than ${needed}.`];
}

/** One predictor's result in plain words. Runs of project format 1 have no terms, so their caller tells an indicator. */
export function predictorSentence(
  predictor: PredictorResult,
  analysis: Analysis,
  settings: Settings,
  isIndicator = predictor.term?.levels !== undefined,
): string {
  if (predictor.doubt === 'chains') return UNSETTLED.help;
  return [...evidence(predictor, analysis, settings), direction(predictor, analysis, settings, isIndicator)].join(' ');
}
