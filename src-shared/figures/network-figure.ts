import { counted } from '../words';
import { FONT_SIZE, groupMark, text, textWidth } from './labels';
import { headingPlace, LABEL_GAP, overlap } from './network-layout';
import type { Island, NetworkLayout, Place } from './network-layout';
import type { Edge, NetworkScene, Vertex } from './network-scene';
import { groupColour, mix } from './palette';
import { element, line, rect, round, title } from './svg';
import type { Figure, FigureOptions, SvgNode } from './svg';
import type { FigureTheme } from './theme';

export function islandColours({ group }: Island, theme: FigureTheme): { fill: string; stroke: string } {
  const tint = (share: number): string => mix(theme.background, groupColour(group), share);
  return { fill: tint(theme.name === 'dark' ? 0.12 : 0.07), stroke: tint(0.4) };
}

/** The colour behind a label, which hides the edges that pass under it. */
export function backdrop(place: Place, { islands }: NetworkLayout, theme: FigureTheme): string {
  const island = islands.find((box) => overlap(box, { ...place, width: 0, height: 0 }));
  return island ? islandColours(island, theme).fill : theme.background;
}

export interface EdgeLook {
  colour: string;
  width: number;
  opacity: number;
}

/** An edge within a group takes the group's colour. Lines thin out as they get more numerous. */
export function edgeLooks({ vertices, edges }: NetworkScene, theme: FigureTheme): (edge: Edge) => EdgeLook {
  const byName = new Map(vertices.map((vertex) => [vertex.name, vertex]));
  const sparseness = Math.min(1, Math.max(0.35, Math.sqrt(60 / edges.length)));
  return ({ from, to, emphasis }) => {
    const { group, colour } = byName.get(from)!;
    const within = group !== null && group === byName.get(to)!.group;
    return {
      colour: within ? colour : theme.axis,
      width: 0.6 + 1.8 * emphasis * sparseness,
      opacity: 0.2 + (within ? 0.45 : 0.25) * emphasis * sparseness,
    };
  };
}

export function describeScene({ vertices, layout }: NetworkScene): string {
  const groups = new Set(vertices.flatMap(({ group }) => (group ? [group] : []))).size;
  return `Network of ${counted(vertices.length, 'predictor')} of ${layout.response.name}, in ${counted(groups, 'group')}.`;
}

function drawIsland(island: Island, theme: FigureTheme): SvgNode {
  const { x, y, width, height } = island;
  const { fill, stroke } = islandColours(island, theme);
  return rect(x - width / 2, y - height / 2, width, height, fill, { rx: 10, stroke });
}

function drawHeading(island: Island, theme: FigureTheme): SvgNode[] {
  const { x, y } = headingPlace(island);
  const width = textWidth(island.heading);
  return [
    rect(x - width / 2, y - 7, width, 14, islandColours(island, theme).fill, { rx: 4, opacity: 0.75 }),
    text(x, y, island.heading, theme.muted, { anchor: 'middle', weight: 600 }),
  ];
}

function drawVertex(vertex: Vertex, layout: NetworkLayout, { theme, selected }: FigureOptions): SvgNode {
  const { name, radius, colour } = vertex;
  const place = layout.places.get(name)!;
  const { x, y, side, label } = place;
  const reach = radius + LABEL_GAP;
  const [labelX, labelY, anchor] = (
    {
      left: [x - reach, y, 'end'],
      right: [x + reach, y, 'start'],
      top: [x, y - reach - FONT_SIZE / 2, 'middle'],
    } as const
  )[side];
  const width = textWidth(label);
  const labelLeft = labelX - width * { start: 0, middle: 0.5, end: 1 }[anchor];
  const outline = { cx: x, cy: y, 'stroke-width': 2 };
  return element(
    'g',
    { 'data-predictor': name },
    title(`${name}. ${vertex.detail}`),
    name === selected && element('circle', { ...outline, r: radius + 2, fill: 'none', stroke: theme.accent }),
    vertex.hollow
      ? element('circle', { ...outline, r: radius - 1, fill: theme.background, stroke: colour })
      : groupMark(x, y, vertex.group, radius, colour),
    rect(labelLeft, labelY - 7, width, 14, backdrop(place, layout, theme), { rx: 4, opacity: 0.75 }),
    text(labelX, labelY, label, theme.text, { anchor }),
  );
}

/** The network on paper: at its natural size, or smaller if that is wider than `width`. */
export function networkFigure(scene: NetworkScene, options: FigureOptions): Figure {
  const { theme, width } = options;
  const { places, islands, response, bounds } = scene.layout;
  const lookOf = edgeLooks(scene, theme);
  const drawing = element('g');
  const zoom = Math.min(1, Math.floor((1000 * width) / bounds.width) / 1000);
  const [shiftX, shiftY] = [width / 2 - zoom * bounds.x, zoom * (bounds.height / 2 - bounds.y)];
  drawing.attributes.transform = `translate(${round(shiftX)} ${round(shiftY)}) scale(${zoom})`;
  drawing.children = [
    ...islands.map(({ x, y }) => line(response.x, response.y, x, y, theme.axis, { 'stroke-dasharray': '2 4' })),
    ...islands.map((island) => drawIsland(island, theme)),
    ...scene.edges.map((edge) => {
      const [from, to, look] = [places.get(edge.from)!, places.get(edge.to)!, lookOf(edge)];
      return line(from.x, from.y, to.x, to.y, look.colour, { 'stroke-width': look.width, opacity: look.opacity });
    }),
    ...islands.flatMap((island) => drawHeading(island, theme)),
    rect(-response.width / 2, -response.height / 2, response.width, response.height, theme.text, { rx: 8 }),
    element(
      'g',
      {},
      title(`The response, ${response.name}`),
      text(0, 0, response.label, theme.background, { anchor: 'middle', size: 13, weight: 600 }),
    ),
    ...scene.vertices.map((vertex) => drawVertex(vertex, scene.layout, options)),
  ];
  return { width, height: Math.ceil(zoom * bounds.height), description: describeScene(scene), nodes: [drawing] };
}
