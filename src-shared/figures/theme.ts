export interface FigureTheme {
  name: 'light' | 'dark';
  background: string;
  text: string;
  muted: string;
  axis: string;
  grid: string;
  accent: string;
  warning: string;
  /** Behind the selected predictor. */
  highlight: string;
}

export const LIGHT: FigureTheme = {
  name: 'light',
  background: '#ffffff',
  text: '#1c1d22',
  muted: '#565966',
  axis: '#a3a9b5',
  grid: '#eceef2',
  accent: '#4f55d6',
  warning: '#b92533',
  highlight: '#e9ecfd',
};

export const DARK: FigureTheme = {
  name: 'dark',
  background: '#1a1b1f',
  text: '#e9eaee',
  muted: '#a6a9b6',
  axis: '#626977',
  grid: '#2a2d36',
  accent: '#a3a8ff',
  warning: '#ff8f97',
  highlight: '#2c3153',
};

export const FIGURE_THEMES = { light: LIGHT, dark: DARK } as const;
