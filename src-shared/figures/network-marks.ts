import { max, sum } from 'd3-array';
import { FONT_SIZE, shorten, SMALL_FONT_SIZE } from './labels';
import {
  CARD_PADDING,
  fitted,
  HEADER_HEIGHT,
  headerLevel,
  innerEdge,
  SECTION_HEIGHT,
  largestRadius,
  nameWidth,
  NOTE_GAP,
  routeEdge,
} from './network-layout';
import type { Box, Card, Point, Route } from './network-layout';
import { EDGE_LIMIT, meanSize, RESPONSE_FONT_SIZE } from './network-scene';
import type { NetworkScene, Vertex } from './network-scene';
import { groupColour, inkOn, mix } from './palette';
import type { FigureTheme } from './theme';

interface Paint {
  fill?: string;
  stroke?: string;
  strokeWidth?: number;
  dashed?: boolean;
  opacity?: number;
}

type Shape =
  | ({ shape: 'box'; corner: number } & Box & Paint)
  | ({ shape: 'dot'; radius: number } & Point & Paint)
  | ({ shape: 'curve'; route: Route } & Paint)
  | ({ shape: 'text'; text: string; size: number; weight: number; anchor: 'start' | 'middle' | 'end' } & Point & Paint);

/** One thing to draw, the same for cytoscape and for SVG. Later marks lie over earlier ones. */
export type Mark = Shape & {
  role?: 'response' | 'band' | 'row' | 'vertex' | 'link';
  /** The predictor that it belongs to. */
  name?: string;
};

const WIDEST_BAND = 20;
const CORNER = 7;
const LEAST_RADIUS = 2.5;

function words(at: Point, text: string, fill: string, style: Partial<Mark & { shape: 'text' }> = {}): Mark {
  return { shape: 'text', x: at.x, y: at.y, text, fill, size: FONT_SIZE, weight: 400, anchor: 'start', ...style };
}

const tint = (group: number | null, share: number, theme: FigureTheme): string =>
  mix(theme.background, groupColour(group), theme.name === 'dark' ? share + 0.04 : share);

/** Where a card's names begin, and where its values end. The values stand beside the dots on either side. */
function columnsOf(card: Card, indent: number, pitch: number): { names: number; values: number } {
  const edge = innerEdge(card);
  if (card.side > 0) return { names: edge + indent, values: edge + indent - 9 };
  return { names: edge - card.width + CARD_PADDING, values: edge - largestRadius(pitch) - 7 };
}

interface Filled {
  card: Card;
  members: Vertex[];
}

/** A band from each group to the response, as wide as the group is strong. */
function bands(filled: readonly Filled[], response: Box, theme: FigureTheme): Mark[] {
  const linked = filled.filter(({ card, members }) => card.cluster.group !== null && members.length > 0);
  const strongest = max(linked, ({ members }) => meanSize(members)) || 1;
  return [-1, 1].flatMap((side) => {
    const own = linked.filter(({ card }) => card.side === side);
    const widths = own.map(({ members }) => Math.max(1.5, (WIDEST_BAND * meanSize(members)) / strongest));
    const total = sum(widths) + 2 * own.length;
    const squeeze = Math.min(1, (response.height - 2 * CORNER - 6) / total);
    let reached = -total / 2;
    return own.map(({ card }, index): Mark => {
      const from = { x: innerEdge(card), y: headerLevel(card) };
      const offset = squeeze * (reached + widths[index] / 2 + 1);
      const to = { x: (side * response.width) / 2, y: response.y + offset };
      reached += widths[index] + 2;
      // Bands that climb side by side must also turn side by side, or they would overlap.
      const steepness = Math.max(-1, Math.min(1, (to.y - from.y) / Math.abs(to.x - from.x)));
      const [bend, shift] = [0.34 * (to.x - from.x), side * offset * steepness];
      return {
        shape: 'curve',
        role: 'band',
        route: [from, { x: from.x + bend + shift, y: from.y }, { x: to.x - bend + shift, y: to.y }, to],
        stroke: groupColour(card.cluster.faded ? null : card.cluster.group),
        strokeWidth: widths[index],
        opacity: theme.name === 'dark' ? 0.62 : 0.5,
      };
    });
  });
}

function cardMarks({ card, members }: Filled, scene: NetworkScene, theme: FigureTheme): Mark[] {
  const { x, y, width, height, side, cluster } = card;
  const group = cluster.faded ? null : cluster.group;
  const { names, values } = columnsOf(card, scene.layout.indent, scene.layout.pitch);
  const level = headerLevel(card);
  const frame = { shape: 'box', x, y, width, height, corner: CORNER } as const;
  if (group === null) {
    return [
      { ...frame, fill: theme.background, stroke: theme.axis, strokeWidth: 1, dashed: true },
      words({ x: names, y: level + 2 }, cluster.heading, theme.muted, { weight: 600 }),
    ];
  }
  const size = meanSize(members);
  const mixed = members.some(({ estimate }) => estimate * members[0].estimate < 0);
  const value = mixed ? `±${scene.format(size).replace('+', '')}` : scene.format(Math.sign(members[0].estimate) * size);
  const header = { ...frame, fill: tint(group, 0.24, theme) };
  return [
    { ...frame, fill: tint(group, 0.06, theme) },
    { ...header, y: level, height: HEADER_HEIGHT },
    // Squares the header's foot, and the corner where its band leaves.
    { ...header, y: level + HEADER_HEIGHT / 4, height: HEADER_HEIGHT / 2, corner: 0 },
    { ...header, x: innerEdge(card) + side * CORNER, y: level, width: 2 * CORNER, height: HEADER_HEIGHT, corner: 0 },
    words({ x: names, y: level }, cluster.heading, theme.text, { weight: 600 }),
    words({ x: values, y: level }, value, theme.text, { weight: 600, anchor: 'end', size: SMALL_FONT_SIZE }),
  ];
}

/** Without a vertex, the name is that of a predictor which only the other run of a comparison has. */
function rowMarks(
  name: string,
  leads: boolean,
  vertex: Vertex | undefined,
  scene: NetworkScene,
  theme: FigureTheme,
): Mark[] {
  const { places, indent, pitch } = scene.layout;
  const { y, card } = places.get(name)!;
  const { label, note } = fitted(vertex ?? { name, notes: [], sign: 0 }, card, indent);
  const { names, values } = columnsOf(card, indent, pitch);
  if (!vertex) return [words({ x: names, y }, label, theme.axis)];
  const small = { size: SMALL_FONT_SIZE };
  const marks: Mark[] = [
    { shape: 'box', role: 'row', x: card.x, y, width: card.width, height: pitch, corner: 0 },
    words({ x: names, y }, label, vertex.hollow ? theme.muted : theme.text, { weight: leads ? 600 : 400 }),
    words({ x: values, y }, scene.format(vertex.estimate), theme.muted, { ...small, anchor: 'end' }),
  ];
  if (note) marks.push(words({ x: names + nameWidth(label) + NOTE_GAP, y }, note, theme.muted, small));
  return marks.map((mark) => ({ ...mark, name }));
}

function dotMarks(
  { name, group, size, hollow, hasStandIns }: Vertex,
  { layout }: NetworkScene,
  theme: FigureTheme,
): Mark[] {
  const { x, y, card } = layout.places.get(name)!;
  const colour = groupColour(group);
  // In a comparison, a predictor can stand among the members of another group. Colour alone must not say so.
  const numbered = group !== null && (group !== card.cluster.group || card.cluster.faded);
  const radius = Math.max(numbered ? 7 : LEAST_RADIUS, (largestRadius(layout.pitch) - 0.5) * Math.sqrt(size));
  const dot = { shape: 'dot', name, x, y } as const;
  const paint = hollow ? { fill: theme.background, stroke: colour, strokeWidth: 1.5 } : { fill: colour };
  const ring = { stroke: colour, strokeWidth: 1.25, radius: radius + 2.75 };
  return [
    { ...dot, fill: theme.background, ...(hasStandIns ? ring : { radius: radius + 1.25 }) },
    { ...dot, role: 'vertex', radius, ...paint },
    ...(numbered ? [words(dot, String(group), inkOn(colour), { name, size: 10, weight: 600, anchor: 'middle' })] : []),
  ];
}

function sectionMarks({ layout, sectionHeading, vertices }: NetworkScene, theme: FigureTheme): Mark[] {
  if (!sectionHeading) return [];
  const shown = layout.sections.filter(({ optional }) => !optional || vertices.some((vertex) => vertex.optional));
  return shown.flatMap(({ x, y, side, sign, width, empty }): Mark[] => {
    const left = side > 0 ? x : x - width;
    const heading = shorten(sectionHeading(sign), width - 8);
    const title = words({ x: left + 2, y }, heading, empty ? theme.muted : theme.text, { weight: 600 });
    if (!empty) return [title];
    const level = y + 2 + (SECTION_HEIGHT + HEADER_HEIGHT) / 2;
    return [
      title,
      { shape: 'box', x: left + width / 2, y: level, width, height: HEADER_HEIGHT, corner: CORNER, fill: theme.grid },
      words({ x: left + CARD_PADDING, y: level }, 'No group', theme.muted),
    ];
  });
}

function responseMarks({ layout, response: { label, caption } }: NetworkScene, theme: FigureTheme): Mark[] {
  const { x, y } = layout.response;
  const style = { anchor: 'middle', size: RESPONSE_FONT_SIZE, weight: 600 } as const;
  const small = { anchor: 'middle', size: SMALL_FONT_SIZE } as const;
  return [
    { shape: 'box', role: 'response', ...layout.response, corner: CORNER + 3, fill: theme.text },
    words({ x, y: caption ? y - 8 : y }, label, theme.background, style),
    ...(caption ? [words({ x, y: y + 10 }, caption, mix(theme.text, theme.background, 0.78), small)] : []),
  ];
}

/** All but the edges, which go between the two layers. */
export function networkMarks(scene: NetworkScene, theme: FigureTheme): { under: Mark[]; over: Mark[] } {
  const byName = new Map(scene.vertices.map((vertex) => [vertex.name, vertex]));
  const filled = scene.layout.cards
    .map((card) => ({ card, members: card.cluster.members.flatMap(({ name }) => byName.get(name) ?? []) }))
    .filter(({ card, members }) => members.length > 0 || !card.cluster.optional);
  const rows = filled.flatMap(({ card: { cluster }, members }) => {
    const strongest = max(members, ({ estimate }) => Math.abs(estimate));
    const lead = cluster.group && !cluster.faded && members.find(({ estimate }) => Math.abs(estimate) === strongest);
    return cluster.members.flatMap(({ name }) =>
      rowMarks(name, byName.get(name) === lead, byName.get(name), scene, theme),
    );
  });
  return {
    under: [
      ...bands(filled, scene.layout.response, theme),
      ...filled.flatMap((one) => cardMarks(one, scene, theme)),
      ...sectionMarks(scene, theme),
      ...rows,
    ],
    over: [...responseMarks(scene, theme), ...scene.vertices.flatMap((vertex) => dotMarks(vertex, scene, theme))],
  };
}

/** The strongest edges; or, with a predictor in focus, all of its own and only a trace of those. */
export function edgeMarks({ edges, drawn, layout }: NetworkScene, theme: FigureTheme, focus?: string | null): Mark[] {
  const focused = edges.filter(({ from, to }) => from === focus || to === focus).slice(0, EDGE_LIMIT);
  const others = edges.slice(0, Math.min(drawn, EDGE_LIMIT)).filter((edge) => !focused.includes(edge));
  const dimming = focus && layout.places.has(focus) ? 0.22 : Math.min(1, Math.max(0.3, Math.sqrt(24 / others.length)));
  return [...others, ...focused].map(({ from, to, value, emphasis }, index) => ({
    shape: 'curve',
    role: 'link',
    route: routeEdge(layout.places.get(from)!, layout.places.get(to)!, layout.response),
    dashed: value < 0,
    ...(index < others.length
      ? { stroke: theme.muted, strokeWidth: 0.6 + 0.9 * emphasis ** 2, opacity: dimming * (0.22 + 0.36 * emphasis) }
      : { stroke: theme.accent, strokeWidth: 0.6 + 2.6 * emphasis ** 2, opacity: 0.14 + 0.86 * emphasis }),
  }));
}
