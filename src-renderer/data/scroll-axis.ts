/** Browsers cap an element's size. Past this length, a pixel of scrolling stands for more than a pixel of content. */
const LONGEST_TRACK = 8_000_000;

/** One direction of a virtualised view: `count` items of `size` pixels, seen through `viewport` pixels. */
export interface Axis {
  count: number;
  size: number;
  viewport: number;
}

export interface AxisWindow {
  first: number;
  /** How many items to draw. */
  length: number;
  /** How far the first item has scrolled out of view. */
  shift: number;
}

export const trackLength = ({ count, size }: Axis): number => Math.min(count * size, LONGEST_TRACK);

/** Pixels of content for each pixel of scrolling. */
export function stretch(axis: Axis): number {
  const content = axis.count * axis.size;
  return content > LONGEST_TRACK ? (content - axis.viewport) / (LONGEST_TRACK - axis.viewport) : 1;
}

export function windowAt(axis: Axis, scroll: number): AxisWindow {
  const { count, size, viewport } = axis;
  const offset = Math.max(0, Math.min(Math.round(scroll * stretch(axis)), count * size - viewport));
  const first = Math.floor(offset / size);
  const length = Math.max(0, Math.min(Math.ceil(viewport / size) + 1, count - first));
  return { first, length, shift: offset - first * size };
}

export const placesFrom = (first: number, length: number): number[] =>
  Array.from({ length }, (_, step) => first + step);

/** The scroll position nearest to `scroll` that shows the whole of an item. */
export function scrollToShow(axis: Axis, scroll: number, place: number): number {
  const start = (place * axis.size) / stretch(axis);
  const end = ((place + 1) * axis.size - axis.viewport) / stretch(axis);
  return Math.min(Math.floor(start), Math.max(Math.ceil(end), scroll));
}

/**
 * Gives each place in view the key of the element that draws it. After a short scroll, those that stay keep their
 * keys and those that leave hand theirs on. After a jump nothing stays, and the elements are refilled where they stand.
 */
export function recycler(): (first: number, length: number) => { place: number; key: number }[] {
  let lastFirst = 0;
  let turn = 0;
  return (first, length) => {
    if (Math.abs(first - lastFirst) < length) turn = (turn + length + first - lastFirst) % length;
    lastFirst = first;
    return placesFrom(first, length).map((place, slot) => ({ place, key: (slot + turn) % length }));
  };
}

/** The items from one place to another, in either order, with both ends. */
export function between<Item>(items: readonly Item[], from: number, to: number): Item[] {
  return items.slice(Math.min(from, to), Math.max(from, to) + 1);
}
