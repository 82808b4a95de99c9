import type { Analysis } from '../results/analysis';
import type { Choice, Settings } from '../settings/definitions';
import { routeOf } from '../settings/variants';
import type { Route } from '../settings/variants';
import { counted, exactShare, formatCount, formatProbability, formatShare } from '../words';

/** A sentence that does not apply is false. */
export type Sentences = (string | false)[];

interface WeightWords {
  /** What a predictor's `estimate` is. */
  estimate: Choice;
  /** For the methods: how the estimate becomes a strength. Null where it is itself the edge. */
  strength: string | null;
  formula?: string;
  methods?: string;
  ranking: string;
  extremes: [most: string, least: string];
  link: (response: string) => string;
  /** For an estimate without a sign. */
  meaning: (response: string) => string;
  heading?: (kept: number, response: string) => string;
}

const association = {
  ranking: 'association',
  extremes: ['has the strongest association', 'the weakest'],
  link: (response) => `link with ${response}`,
  meaning: (response) => `Its estimate is the strength of its link with ${response}, not a direction.`,
} satisfies Partial<WeightWords>;

const partial = (strength: string): WeightWords => ({
  ...association,
  estimate: {
    label: 'Partial correlation',
    help: 'The correlation of a predictor with the response once the other selected predictors are held fixed.',
  },
  strength: `${strength}, where r is its partial correlation with the response given the other terms`,
  formula: 'the influence functions of the partial correlations',
});

const was = (count: number): string => (count === 1 ? 'was' : 'were');

const WEIGHT_WORDS: Record<Settings['weight'], WeightWords> = {
  partial: partial('θ = (1 + r)/2'),
  'partial-size': partial('θ = |r|'),
  coefficient: {
    ...association,
    estimate: {
      label: 'Standardised coefficient',
      help: 'How far the response moves, in its own units, when the predictor rises by one standard deviation and the others stay fixed.',
    },
    strength: 'θ equal to the size of its least-squares coefficient after standardisation',
    formula: 'the least-squares covariance of the coefficients',
    methods: 'The sampling error of each predictor’s standard deviation was added to it.',
  },
  pearson: {
    ...association,
    estimate: {
      label: 'Correlation',
      help: 'How closely two columns follow a straight line, from −1 to 1, with nothing else held fixed.',
    },
    strength: 'θ = (1 + r)/2, where r is its Pearson correlation with the response',
  },
  distance: {
    ...association,
    estimate: {
      label: 'Distance correlation',
      help: 'The strength of any dependence on the response, curved too, from 0 to 1. Chance alone gives a little above 0.',
    },
    strength: 'θ equal to its distance correlation with the response',
  },
  information: {
    ...association,
    estimate: {
      label: 'Scaled mutual information',
      help: 'How much a predictor tells about the response, scaled from 0 to 1. Chance alone gives a little above 0.',
    },
    strength: 'θ = √(1 − exp(−2I)), where I is its mutual information with the response on equal-frequency bins',
  },
  interaction: {
    estimate: {
      label: 'Mean interaction share',
      help: 'The share of the response’s variation that two factors explain jointly, beyond what each explains alone.',
    },
    strength: null,
    methods:
      'The edge between two factors was weighted by their interaction’s type II sum of squares, as a share of the total, in the model with all main effects and two-way interactions.',
    ranking: 'interaction share',
    extremes: ['interacts the most', 'the least'],
    link: () => 'interactions',
    meaning: (response) =>
      `Its estimate is how much of ${response} it explains jointly with another factor, on average.`,
    heading: (kept, response) =>
      `${counted(kept, 'factor')} ${was(kept)} compared by how much of ${response} they explain through interactions.`,
  },
};

export const weightWords = ({ weight }: Settings): WeightWords => WEIGHT_WORDS[weight];

/** What a predictor's `estimate` is, as a column heading or an axis title. */
export const estimateLabel = (settings: Settings): string => weightWords(settings).estimate.label;

/** The estimate as it reads after the word “mean”. */
export const estimateNoun = (settings: Settings): string =>
  estimateLabel(settings)
    .toLowerCase()
    .replace(/^mean /, '');

/** The glossary's entries for the estimates, and the name of a run's entry. */
export const ESTIMATE_TERMS: Record<`estimate ${string}`, Choice> = Object.fromEntries(
  Object.values(WEIGHT_WORDS).map(({ estimate }) => [`estimate ${estimate.label}`, estimate]),
);
export const estimateTerm = (settings: Settings): `estimate ${string}` => `estimate ${estimateLabel(settings)}`;

interface RouteWords {
  /** What the predictors in the answer are called. */
  kept: string;
  heading: (kept: number, analysis: Analysis) => string;
  nothing: (analysis: Analysis, settings: Settings) => string[];
  /** For the methods. `strength` and `formula` take the place of the weight's. */
  selection: (settings: Settings, analysis: Analysis) => Sentences;
  vertex: string;
  strength?: string;
  formula?: string;
  aggregation: (settings: Settings, analysis: Analysis) => Sentences;
}

const PENALTIES: Record<Settings['penalty'], string> = {
  scad: 'the SCAD penalty (a = 3.7)',
  mcp: 'the minimax concave penalty (γ = 3)',
  lasso: 'the lasso penalty',
};

const SELECTION_ADJUSTMENTS: Record<Settings['selectionAdjust'], string> = {
  fdr: 'with the Benjamini–Hochberg adjustment over all candidates',
  bonferroni: 'with the Bonferroni adjustment over all candidates',
  none: 'without adjustment',
};

const penalisedFit = ({ penalty }: Settings): string =>
  `least squares with ${PENALTIES[penalty]}, tuned by 10-fold cross-validation`;

function splitting(settings: Settings): Sentences {
  const { splits, screenCorrelation: most, selectionAlpha, selectionAdjust } = settings;
  const screen = most === null ? '' : ` from the ${formatCount(most)} most correlated with the response in that half,`;
  return [
    `The sample was split at random into halves ${splits === 1 ? 'once' : counted(splits, 'time')}.`,
    `On the first half, predictors were selected${screen} by ${penalisedFit(settings)}, and were kept if their t-test in a least-squares refit was significant at level ${selectionAlpha} ${SELECTION_ADJUSTMENTS[selectionAdjust]}.`,
  ];
}

const share = (kept: number, { candidates }: Analysis): string => `${kept} of ${counted(candidates, 'predictor')}`;

const ofSplits = (rule: (threshold: string) => string): RouteWords => ({
  kept: 'Stable predictors',
  heading: (kept, analysis) =>
    analysis.splitCount === 1
      ? `One split selected ${share(kept, analysis)} of ${analysis.response}.`
      : `${share(kept, analysis)} ${kept === 1 ? 'has' : 'have'} a stable association with ${analysis.response}.`,
  nothing({ response, splitCount, nearMisses, predictors }, { threshold }) {
    const when =
      splitCount === 1 ? 'the one split' : `more than ${exactShare(threshold)} of the ${counted(splitCount, 'split')}`;
    const closest = predictors.find(({ name }) => name === nearMisses[0]);
    const verb = closest && closest.selectedShare > threshold ? 'both selected and measurable' : 'selected';
    const opening = `No stable predictors of ${response} were found: none was ${verb} in ${when}.`;
    return closest
      ? [opening, `The closest was ${closest.name}, at ${formatShare(closest.selectedShare)}.`]
      : [opening];
  },
  selection: splitting,
  vertex: 'On the second half, each kept',
  aggregation: ({ splits, threshold }) => [
    splits > 1 && rule(exactShare(threshold)),
    splits > 1 &&
      'Estimates and the bounds of their 95% intervals are medians over the splits that selected the predictor.',
  ],
});

const pooled: RouteWords = {
  kept: 'Findings',
  heading: (kept, analysis) =>
    `${share(kept, analysis)} ${kept === 1 ? 'helps' : 'help'} to explain ${analysis.response}.`,
  nothing({ response, candidates, nearMisses, predictors }) {
    const opening = `No predictor of ${response} was found among the ${counted(candidates, 'candidate')}.`;
    const closest = predictors.find(({ name }) => name === nearMisses[0]);
    if (closest?.probability === undefined) return [opening];
    const but = closest.doubt === 'interval' ? ' but a robust interval that allows for no effect at all' : '';
    return [
      opening,
      `The closest was ${closest.name}, with a probability of ${formatProbability(closest.probability)}${but}.`,
    ];
  },
  selection: ({ probability, screenCorrelation: most }, { search }) => [
    most !== null && `Candidates were screened to the ${formatCount(most)} most correlated with the response.`,
    `Regression models were weighed on all observations under Zellner’s g-prior, averaged over g, with a beta-binomial prior on model size, ${search?.method === 'exact' ? 'by enumeration' : 'by Markov chain Monte Carlo'}.`,
    search?.agreed === false &&
      'The search did not identify one set of predictors, so the set reported is one of many.',
    'Correlated predictors that replaced one another in these models formed one signal, led by its most probable member.',
    `The leads of all signals with posterior probability above 0.5 entered one regression, and a signal was reported as a finding if its probability exceeded ${probability} and its coefficient exceeded 1.96 robust standard errors.`,
    'Intervals do not allow for this selection. The search is an addition to the published method.',
  ],
  vertex: 'Each reported',
  aggregation: (settings, { splitCount }) =>
    splitCount === 0
      ? []
      : splitting({ ...settings, splits: splitCount }).concat(
          'The share of these splits that selected any member of a signal was reported as its stability, and did not affect the findings.',
        ),
};

const consensus = ofSplits(
  (threshold) =>
    `A predictor was called stable if it was selected and measured in more than ${threshold} of the splits. Stable predictors were merged by average linkage while their agreement (of the splits that held both, the share that put them together) exceeded ${threshold}.`,
);

const ROUTE_WORDS: Record<Route, RouteWords> = {
  consensus,
  pooled,
  vote: ofSplits(
    (threshold) =>
      `A predictor was assigned to the k-th group if it was in the k-th group in more than ${threshold} of the splits.`,
  ),
  direct: {
    kept: 'Measured',
    heading: (kept, { response }) =>
      `${counted(kept, 'predictor')} of ${response} ${was(kept)} measured on all rows, with no selection.`,
    nothing: ({ response }) => [`No predictor of ${response} could be measured.`],
    selection: () => ['No variable selection or sample splitting was done.'],
    vertex: 'Each',
    aggregation: () => [],
  },
  penalized: {
    kept: 'Selected',
    heading: (kept, analysis) => `A penalised fit of ${analysis.response} on all rows kept ${share(kept, analysis)}.`,
    nothing: ({ response }) => [`The penalised fit kept no predictor of ${response}.`],
    selection: (settings) => [`Predictors were selected on all observations by ${penalisedFit(settings)}.`],
    vertex: 'Each selected',
    strength: 'θ equal to the size of its bias-corrected standardised coefficient',
    formula: 'the sandwich covariance of the penalised fit',
    aggregation: () => [],
  },
};

export const routeWords = (settings: Settings): RouteWords => ROUTE_WORDS[routeOf(settings)];
