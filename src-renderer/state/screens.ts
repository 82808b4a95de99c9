export const DATASET_SCREENS = ['data', 'setup'] as const;
export const RESULT_SCREENS = ['groups', 'network', 'splits', 'model'] as const;

export type ResultScreen = (typeof RESULT_SCREENS)[number];
export type Screen = 'start' | 'import' | (typeof DATASET_SCREENS)[number] | ResultScreen | 'compare' | 'studies';

export const isDatasetScreen = (screen: Screen): boolean => (DATASET_SCREENS as readonly Screen[]).includes(screen);
export const isResultScreen = (screen: Screen): screen is ResultScreen =>
  (RESULT_SCREENS as readonly Screen[]).includes(screen);
