import { FONT_SIZE, shorten, textWidth } from './labels';

export interface Point {
  x: number;
  y: number;
}

/** A rectangle, by its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

export interface Place extends Point {
  /** The name, shortened if it is long. */
  label: string;
  /** Where the label stands. */
  side: 'left' | 'right' | 'top';
}

/** Predictors that are drawn together. */
export interface Cluster {
  heading: string;
  group: number | null;
  members: readonly string[];
}

export interface Island extends Box {
  heading: string;
  group: number | null;
}

export interface NetworkLayout {
  places: Map<string, Place>;
  islands: Island[];
  response: Box & { name: string; label: string };
  bounds: Box;
}

export const VERTEX_RADIUS = { least: 7, most: 12 } as const;
export const LABEL_GAP = 5;
const HEADING_HEIGHT = 24;
/** The height of a ring's rows. A small network takes the roomiest that fits its view. */
const ROW_PITCHES = [54, 44, 35, 27];

const LABEL_LIMIT = 180;
const PADDING = 10;
const ISLAND_GAP = 22;
const RESPONSE_GAP = 44;

function enclose(boxes: readonly Box[], padding: number): Box {
  const left = Math.min(...boxes.map(({ x, width }) => x - width / 2)) - padding;
  const right = Math.max(...boxes.map(({ x, width }) => x + width / 2)) + padding;
  const top = Math.min(...boxes.map(({ y, height }) => y - height / 2)) - padding;
  const bottom = Math.max(...boxes.map(({ y, height }) => y + height / 2)) + padding;
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

export const headingPlace = ({ x, y, height }: Island): Point => ({ x, y: y - height / 2 + HEADING_HEIGHT / 2 + 2 });

/** The height of the smallest view of this shape that holds a box. */
const heightToShow = ({ width, height }: Box, aspect: number): number => Math.max(width / aspect, height);

export function overlap(a: Box, b: Box, gap = 0): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 + gap && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + gap;
}

/** The room that a vertex of the largest size takes with its label. */
export function footprint({ x, y, label, side }: Place): Box {
  const diameter = 2 * VERTEX_RADIUS.most;
  const width = textWidth(label) + LABEL_GAP;
  const height = FONT_SIZE + LABEL_GAP;
  if (side === 'top') return { x, y: y - height / 2, width: Math.max(width, diameter), height: diameter + height };
  return { x: x + (side === 'left' ? -width : width) / 2, y, width: width + diameter, height: diameter };
}

/** A ring whose vertices are evenly spaced in height, so that level labels on its outside cannot meet. */
function ring(members: readonly string[], pitch: number): Place[] {
  const labels = members.map((name) => shorten(name, LABEL_LIMIT));
  if (members.length === 1) return [{ x: 0, y: 0, label: labels[0], side: 'right' }];
  const rows = Math.floor(members.length / 2);
  const crowned = members.length % 2;
  const rowAt = (row: number): number => (row - (rows - 1) / 2) * pitch;
  const [top, bottom] = [rowAt(crowned ? -1 : -0.25), rowAt(rows - 0.75)];
  const halfWidth = Math.min(pitch * (0.5 + 0.42 * rows), 130);
  return labels.map((label, index) => {
    if (index < crowned) return { x: 0, y: top, label, side: 'top' };
    const onLeft = index - crowned < rows;
    const y = rowAt((index - crowned) % rows);
    const x = Math.max(0.7 * pitch, (2 * halfWidth * Math.sqrt((y - top) * (bottom - y))) / (bottom - top));
    return { x: onLeft ? -x : x, y, label, side: onLeft ? 'left' : 'right' };
  });
}

/** Each box moves out from the response along its own ray until it is clear of those before it. */
function orbit(sizes: readonly Box[], response: Box, firstAngle: number, aspect: number): Box[] {
  const shares = sizes.map(({ width, height }) => Math.sqrt(width * height));
  const total = shares.reduce((sum, share) => sum + share, 0);
  const placed: Box[] = [];
  let angle = firstAngle;
  sizes.forEach((size, index) => {
    if (index > 0) angle += (Math.PI * (shares[index - 1] + shares[index])) / total;
    const box = { ...size, x: 0, y: 0 };
    while (overlap(box, response, RESPONSE_GAP) || placed.some((other) => overlap(box, other, ISLAND_GAP))) {
      box.x += 4 * aspect * Math.cos(angle);
      box.y += 4 * Math.sin(angle);
    }
    placed.push(box);
  });
  return placed;
}

/** Of several turns of the orbit, the one that can be drawn largest in a view of this shape. */
function tightestOrbit(sizes: readonly Box[], response: Box, aspect: number, viewHeight: number): Box[] {
  const turns = sizes.length > 40 ? 1 : 24;
  const candidates = Array.from({ length: turns }, (_, turn) => {
    const boxes = orbit(sizes, response, Math.PI * (1 + (2 * turn) / turns), aspect);
    const height = heightToShow(enclose([response, ...boxes], 0), aspect);
    // Among turns that fit, the first wins, with group 1 on the left.
    return { boxes, extent: Math.max(height, 0.95 * viewHeight) * (1 + turn / 400) };
  });
  return candidates.reduce((best, next) => (next.extent < best.extent ? next : best)).boxes;
}

function layoutAt(
  pitch: number,
  responseName: string,
  clusters: readonly Cluster[],
  aspect: number,
  viewHeight: number,
): NetworkLayout {
  const label = shorten(responseName, LABEL_LIMIT, 13);
  const response = { name: responseName, label, x: 0, y: 0, width: textWidth(label, 13) + 32, height: 34 };
  const filled = clusters.filter(({ members }) => members.length > 0);
  const rings = filled.map(({ members }) => ring(members, pitch));
  const frames = rings.map((places, index) => {
    const { x, y, width, height } = enclose(places.map(footprint), PADDING);
    const headingWidth = textWidth(filled[index].heading) + 2 * PADDING;
    const headroom = HEADING_HEIGHT - PADDING / 2;
    return { x, y: y - headroom / 2, width: Math.max(width, headingWidth), height: height + headroom };
  });
  const boxes = tightestOrbit(frames, response, aspect, viewHeight);
  const places = new Map<string, Place>();
  filled.forEach(({ members }, index) => {
    const [dx, dy] = [boxes[index].x - frames[index].x, boxes[index].y - frames[index].y];
    rings[index].forEach((place, at) => places.set(members[at], { ...place, x: place.x + dx, y: place.y + dy }));
  });
  const islands = filled.map(({ heading, group }, index) => ({ ...boxes[index], heading, group }));
  return { places, islands, response, bounds: enclose([response, ...islands], 4) };
}

/**
 * The network is complete, so a force layout would give a hairball. Instead each cluster is a ring on an island of
 * its own, and the islands go clockwise around the response. `aspect` is the view's width over its height.
 */
export function layoutNetwork(
  response: string,
  clusters: readonly Cluster[],
  aspect = 1.5,
  viewHeight = 520,
): NetworkLayout {
  const layouts = ROW_PITCHES.map((pitch) => layoutAt(pitch, response, clusters, aspect, viewHeight));
  return layouts.find(({ bounds }) => heightToShow(bounds, aspect) <= viewHeight) ?? layouts.at(-1)!;
}
