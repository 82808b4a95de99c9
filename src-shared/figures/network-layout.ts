import { max, mean, sum } from 'd3-array';
import { FONT_SIZE, shorten, SMALL_FONT_SIZE, textWidth } from './labels';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

/** A rectangle, by its centre. */
export type Box = Point & Size;

/** −1 for the left of the response, 1 for the right. */
export type Side = -1 | 1;

export interface Member {
  name: string;
  /** The end of the name that outlasts the rest when it is shortened, in characters. */
  spare?: number;
  /** Follows the name, such as "or disp". The first wording that fits is taken. */
  notes: string[];
  /** Which way it goes with the response: −1, 1, or 0 for neither. */
  sign: number;
}

/** Predictors that share a card, the strongest first. */
export interface Cluster {
  heading: string;
  /** Null for predictors that only share a standing. Those may be divided between the two sides. */
  group: number | null;
  sign: number;
  members: Member[];
  /** It can be hidden, and the rest must not move when it is. */
  optional?: boolean;
  /** In a comparison: its members are not one group in this run. */
  faded?: boolean;
}

export interface Card extends Box {
  cluster: Cluster;
  side: Side;
}

/** A predictor's dot, on the inner edge of its card. */
export interface Place extends Point {
  card: Card;
}

export interface NetworkLayout {
  places: Map<string, Place>;
  cards: Card[];
  /** The heading over cards of one sign, by the middle of its inner end. An empty side has one too. */
  sections: (Point & { side: Side; sign: number; width: number; empty: boolean; optional?: boolean })[];
  response: Box;
  /** The height of a row. */
  pitch: number;
  /** From the edge of a card to where its values end and its names begin. */
  indent: number;
  bounds: Box;
  /** The bounds without the optional cards. */
  core: Box;
}

export interface LayoutOptions {
  /** The room in which it will be seen. */
  view: Size;
  responseWidth: number;
  valueWidth: number;
  /** The widest section heading; 0 where there are no signs, and so no sections. */
  sectionWidth: number;
}

export const HEADER_HEIGHT = 24;
export const CARD_PADDING = 11;
export const NOTE_GAP = 5;
export const SECTION_HEIGHT = 26;
const PITCHES = [34, 29, 25, 21, 18];
const CROWDED_PITCH = 16;
/** Between the response and the cards. */
const GAP = { least: 76, most: 130 };
/** Names are shortened only if the picture would otherwise shrink below this. */
const LEAST_SCALE = 0.72;
/** Edges pass above and below the response in this room. */
const PASSAGE = 34;
/** A group's lead is set in heavier type. */
const LEAD_WIDENING = 1.02;

export function overlap(a: Box, b: Box, gap = 0): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 + gap && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + gap;
}

function enclose(boxes: readonly Box[], padding: number): Box {
  const left = Math.min(...boxes.map(({ x, width }) => x - width / 2)) - padding;
  const right = Math.max(...boxes.map(({ x, width }) => x + width / 2)) + padding;
  const top = Math.min(...boxes.map(({ y, height }) => y - height / 2)) - padding;
  const bottom = Math.max(...boxes.map(({ y, height }) => y + height / 2)) + padding;
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

export const largestRadius = (pitch: number): number => Math.min(13, pitch / 2 - 0.5);
export const nameWidth = (label: string): number => LEAD_WIDENING * textWidth(label, FONT_SIZE);
const noteWidth = (note = ''): number => (note ? NOTE_GAP + textWidth(note, SMALL_FONT_SIZE) : 0);

export const memberWidth = ({ name, notes }: Member, note = 0): number => nameWidth(name) + noteWidth(notes.at(note));

/** As much of a name and its note as a card has room for. The note gives way first. */
export function fitted({ name, spare, notes }: Member, card: Card, indent: number): { label: string; note: string } {
  const room = card.width - indent - CARD_PADDING + 0.01;
  const note = notes.find((one) => nameWidth(name) + noteWidth(one) <= room) ?? notes.at(-1) ?? '';
  return { label: shorten(name, (room - noteWidth(note)) / LEAD_WIDENING, FONT_SIZE, spare), note };
}

type Columns = [left: Cluster[], right: Cluster[]];

/** Gives each cluster to the side of its sign if `bySign` says so, and else to the shorter side. */
function deal(clusters: readonly Cluster[], bySign: (cluster: Cluster) => boolean): Columns {
  const columns: Columns = [[], []];
  const length = (column: Cluster[]): number => sum(column, ({ members }) => members.length + 1.5);
  const parts = clusters.flatMap((cluster) => {
    if (cluster.group !== null || !bySign(cluster)) return [cluster];
    return [-1, 1, 0].map((sign) => ({ ...cluster, sign, members: cluster.members.filter((m) => m.sign === sign) }));
  });
  const rank = ({ group, sign, optional }: Cluster): number => (optional ? 4 : group === null ? 2 : 0) + Number(!sign);
  for (const cluster of parts.filter(({ members }) => members.length > 0).sort((a, b) => rank(a) - rank(b))) {
    const spare = length(columns[0]) - length(columns[1]);
    const onRight = (bySign(cluster) && cluster.sign) || spare === 0 ? cluster.sign >= 0 : spare > 0;
    columns[Number(onRight)].push(cluster);
  }
  return columns;
}

/** Where each card and section heading of a column lies. */
interface Stack {
  sections: { y: number; sign: number; empty: boolean; optional?: boolean }[];
  spans: { top: number; height: number }[];
  height: number;
}

function stack(
  column: Cluster[],
  side: Side,
  pitch: number,
  { sectionWidth }: LayoutOptions,
  keepsSides: boolean,
): Stack {
  const sections: Stack['sections'] = [];
  let bottom = 0;
  const open = (sign: number, empty: boolean, optional?: boolean): void => {
    sections.push({ y: bottom + SECTION_HEIGHT / 2 - 2, sign, empty, optional });
    bottom += SECTION_HEIGHT + (empty ? HEADER_HEIGHT + 0.42 * pitch : 0);
  };
  if (sectionWidth > 0 && keepsSides) open(side, column[0]?.sign !== side || column[0].group === null);
  const spans = column.map(({ group, sign, members, optional }) => {
    const strays = sign !== sections.at(-1)?.sign;
    if (sectionWidth > 0 && strays && (group !== null || sections.length > 0)) open(sign, false, optional);
    const span = { top: bottom, height: HEADER_HEIGHT + members.length * pitch + 6 };
    bottom += span.height + 0.42 * pitch;
    return span;
  });
  return { sections, spans, height: bottom };
}

export const headerLevel = ({ y, height }: Card): number => y - height / 2 + HEADER_HEIGHT / 2;
export const innerEdge = ({ x, side, width }: Card): number => Math.round(x - (side * width) / 2);

export function placesOf(cards: readonly Card[], pitch: number): Map<string, Place> {
  const places = new Map<string, Place>();
  for (const card of cards) {
    const top = card.y - card.height / 2 + HEADER_HEIGHT + 3;
    card.cluster.members.forEach(({ name }, row) =>
      places.set(name, { x: innerEdge(card), y: top + (row + 0.5) * pitch, card }),
    );
  }
  return places;
}

interface Arrangement {
  columns: Columns;
  pitch: number;
  stacks: Stack[];
  height: number;
}

/** The first that fits the view: with sides kept strictly and rows far apart if it can. If none fits, the lowest. */
function arrange(clusters: readonly Cluster[], options: LayoutOptions): Arrangement {
  const signs = new Set(clusters.flatMap(({ group, sign }) => (group !== null && sign ? [sign] : [])));
  const deals = [
    { columns: deal(clusters, () => true), keepsSides: signs.size > 0 },
    { columns: deal(clusters, ({ group }) => group !== null), keepsSides: signs.size > 0 },
    ...(signs.size < 2 ? [{ columns: deal(clusters, () => false), keepsSides: false }] : []),
  ];
  const at = (pitches: number[]): Arrangement[] =>
    deals.flatMap(({ columns, keepsSides }) =>
      pitches.map((pitch) => {
        const stacks = columns.map((column, right) => stack(column, right ? 1 : -1, pitch, options, keepsSides));
        return { columns, pitch, stacks, height: Math.max(stacks[0].height, stacks[1].height) };
      }),
    );
  return (
    at(PITCHES).find(({ height }) => height <= options.view.height) ??
    at([CROWDED_PITCH]).reduce((best, next) => (next.height < 0.97 * best.height ? next : best))
  );
}

/** The widths of the two sides and of the middle. As room runs out, symmetry goes first, then notes, then names. */
function widthsOf(
  columns: Columns,
  indent: number,
  height: number,
  options: LayoutOptions,
): { widths: number[]; gutter: number } {
  const { view, responseWidth, sectionWidth } = options;
  const [full, brief] = [0, -1].map((note) =>
    columns.map((column) => {
      const rows = column.flatMap(({ members }) => members.map((member) => memberWidth(member, note)));
      const headings = column.map(({ heading }) => nameWidth(heading));
      return Math.max(indent + (max([...rows, ...headings, 90]) ?? 0) + CARD_PADDING, sectionWidth);
    }),
  );
  const gap = Math.max(GAP.least, Math.min(GAP.most, (view.width - responseWidth - sum(full)) / 2 - 12));
  const gutter = 2 * Math.round(responseWidth / 2 + gap);
  const fitting = [full.map(() => Math.max(...full)), full].find((widths) => sum(widths) + gutter <= view.width);
  const widest = view.width * Math.max(1 / LEAST_SCALE, height / view.height);
  const room = Math.max(2 * (indent + 120), widest - gutter);
  const shared = brief.map((width, at) => Math.min(width, Math.max(room / 2, room - brief[1 - at])));
  return { widths: fitting ?? shared, gutter };
}

/**
 * The network is complete, so a force layout would give a hairball. Instead the groups that lower the response stand
 * to its left and those that raise it to its right, the strongest on top. Dots face the middle, where all the edges
 * run, so that no edge meets a name.
 */
export function layoutNetwork(clusters: readonly Cluster[], options: LayoutOptions): NetworkLayout {
  const { view, responseWidth, valueWidth } = options;
  const { columns, pitch, stacks, height } = arrange(clusters, options);
  const indent = largestRadius(pitch) + 7 + valueWidth + 9;
  const { widths, gutter } = widthsOf(columns, indent, height, options);
  const cards = columns.flatMap((column, at) =>
    column.map((cluster, index): Card => {
      const [side, width, { top, height }] = [(at ? 1 : -1) as Side, widths[at], stacks[at].spans[index]];
      return { cluster, side, x: (side * (gutter + width)) / 2, y: top + height / 2, width, height };
    }),
  );
  const sections = stacks.flatMap((column, at) => {
    const side: Side = at ? 1 : -1;
    return column.sections.map((section) => ({ ...section, side, x: (side * gutter) / 2, width: widths[at] }));
  });

  const linked = cards.filter(({ cluster }) => cluster.group !== null);
  const busiest = Math.max(...[-1, 1].map((side) => linked.filter((card) => card.side === side).length));
  const middle = mean(linked, headerLevel) ?? height / 2;
  const response = {
    x: 0,
    y: Math.min(middle, view.height / 2),
    width: responseWidth,
    height: Math.min(96, Math.max(52, 20 + 13 * busiest)),
  };
  const fixed = [
    { ...response, height: response.height + 2 * PASSAGE },
    ...sections
      .filter(({ optional }) => !optional)
      .map(({ x, y, side, width, empty }) => ({
        x: x + (side * width) / 2,
        y: y + (empty ? SECTION_HEIGHT / 2 : 0),
        width,
        height: SECTION_HEIGHT * (empty ? 2 : 1),
      })),
  ];
  const core = enclose([...fixed, ...cards.filter(({ cluster }) => !cluster.optional)], 2);
  const bounds = enclose([...fixed, ...cards], 2);
  return { places: placesOf(cards, pitch), cards, sections, response, pitch, indent, core, bounds };
}

/** Its ends, with the control points of a quadratic spline between them. Cytoscape draws the same curve as SVG. */
export type Route = Point[];

const between = (a: Point, b: Point, share = 0.5): Point => ({
  x: a.x + (b.x - a.x) * share,
  y: a.y + (b.y - a.y) * share,
});

/** Each piece of a route: its start, control point and end. */
export function piecesOf(route: Route): [Point, Point, Point][] {
  const last = route.length - 3;
  return route.slice(1, -1).map((control, at) => {
    const [before, after] = [route[at], route[at + 2]];
    return [at === 0 ? before : between(before, control), control, at === last ? after : between(control, after)];
  });
}

function touches(route: Route, box: Box, gap: number): boolean {
  const STEPS = 24;
  return piecesOf(route).some(([start, control, end]) =>
    Array.from({ length: STEPS + 1 }, (_, step) => step / STEPS).some((t) => {
      const point = between(between(start, control, t), between(control, end, t), t);
      return overlap({ ...point, width: 0, height: 0 }, box, gap);
    }),
  );
}

/** An arc between two dots of one side. An edge across the middle bends around the response. */
export function routeEdge(from: Point, to: Point, response: Box): Route {
  const inward = -Math.sign(from.x);
  const gap = Math.abs(from.x) - response.width / 2;
  if (from.x === to.x) {
    const distance = Math.abs(to.y - from.y);
    const x = from.x + inward * (14 + ((gap - 24) * distance) / (distance + 170));
    return [from, { x, y: from.y }, { x, y: to.y }, to];
  }
  const direct = [from, { x: 0.4 * from.x, y: from.y }, { x: 0.4 * to.x, y: to.y }, to];
  const middle = (from.y + to.y) / 2 - response.y;
  // Edges that start further out pass further out, so that they do not merge into one line.
  const clearance = 7 + Math.min(12, Math.abs(middle) / 6);
  const reach = response.width / 2 + gap / 2;
  let route = direct;
  for (let bend = 0; touches(route, response, clearance); bend += 4) {
    const via = [from, to].map((end) => {
      const y = between(end, { x: 0, y: response.y + middle }).y + (middle < -clearance ? -bend : bend);
      return { x: Math.sign(end.x) * reach, y };
    });
    route = [from, ...via, to];
  }
  return route;
}
