export const STUDIES = {
  planted: {
    title: 'Your table',
    question: 'What could my table have shown?',
    replicates: 50,
  },
  recovery: {
    title: 'Recovery',
    question: 'How often are three planted groups found among noise predictors?',
    replicates: 500,
  },
  baselines: {
    title: 'Baselines',
    question: 'How do K-means and spectral clustering compare as groups grow more correlated?',
    replicates: 500,
  },
  'wrong-count': {
    title: 'Wrong count',
    question: 'What happens when you ask for too few or too many groups?',
    replicates: 500,
  },
  'group-count': {
    title: 'Group count',
    question: 'How often does the intraclass correlation pick the true number of groups?',
    replicates: 500,
  },
  bias: {
    title: 'Bias',
    question: 'Are the metrics centred on their true values, and close to normal?',
    replicates: 1000,
  },
  covariance: {
    title: 'Covariance',
    question: 'How do the plug-in and bootstrap covariances compare in error and time?',
    replicates: 200,
  },
  defaults: {
    title: 'Defaults',
    question: 'How often do the recommended and the default settings find exactly the right groups?',
    replicates: 50,
  },
  grouping: {
    title: 'Grouping',
    question: 'How often do joint and sequential grouping get every group right?',
    replicates: 500,
  },
} as const;
export type StudyName = keyof typeof STUDIES;
export const STUDY_NAMES = Object.keys(STUDIES) as StudyName[];

/** The study that works on a user's table. The others make their own. */
export const TABLE_STUDY = 'planted' satisfies StudyName;

/** How many predictors are given each effect. */
export type EffectCounts = [strong: number, weakPositive: number, weakNegative: number];

export interface StudyRow {
  /** Unique in its study: the series and the condition together. */
  label: string;
  /** What is measured, such as a method. */
  series: string;
  /** Under what, such as "p = 20". */
  condition: string;
  unit: 'share' | 'value' | 'milliseconds';
  measured: number;
  /** The Monte Carlo error of `measured`. */
  standardError: number;
  /** Null where the paper has no figure. */
  published: number | null;
}

export interface StudyHistogram {
  label: string;
  /** One more than `counts`. */
  edges: number[];
  counts: number[];
  truth: number;
}

export interface StudyResult {
  study: StudyName;
  replicates: number;
  seed: number;
  rows: StudyRow[];
  histograms: StudyHistogram[];
  /** For planted effects: the partial correlation that a strong and a weak one have, if any were planted. */
  sizes?: { strong?: number; weak?: number };
  /** The design, and what a reader needs in order to compare the figures. */
  remarks: string[];
}
