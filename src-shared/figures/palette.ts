import type { FigureTheme } from './theme';

/**
 * Six colours of Okabe and Ito's colour-blind-safe set and four of Paul Tol's muted one: those that show on both
 * themes. Later groups use them again, which is why a group's number is always shown beside its colour.
 */
export const GROUP_COLOURS = [
  '#0072b2',
  '#e69f00',
  '#009e73',
  '#cc79a7',
  '#56b4e9',
  '#d55e00',

  '#aa4499',
  '#999933',
  '#44aa99',
  '#ddcc77',
] as const;

export const UNGROUPED_COLOUR = '#9aa0ab';

/** Groups count from 1; null and 0 mean no group. */
export function groupColour(group: number | null): string {
  return group ? GROUP_COLOURS[(group - 1) % GROUP_COLOURS.length] : UNGROUPED_COLOUR;
}

const channels = (colour: string): number[] => [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

/** Black or white, whichever has the higher WCAG contrast on a `#rrggbb` colour. */
export function inkOn(colour: string): string {
  const [red, green, blue] = channels(colour).map((value) =>
    value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue > 0.179 ? '#000000' : '#ffffff';
}

/** The colour `share` of the way from one `#rrggbb` colour to another. */
export function mix(from: string, to: string, share: number): string {
  const target = channels(to);
  const mixed = channels(from).map((value, index) => Math.round(value + (target[index] - value) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

/** Shaded in twentieths, and in no group's colour. Anything below 0 is shaded as 0. */
export function agreementShade(agreement: number, theme: FigureTheme): string {
  return mix(theme.grid, theme.name === 'dark' ? '#c5c9ff' : '#2f348f', Math.round(Math.max(0, agreement) * 20) / 20);
}
