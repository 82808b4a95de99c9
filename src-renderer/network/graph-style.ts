import { FONT_SIZE } from '@shared/figures/labels';
import { backdrop, edgeLooks, islandColours } from '@shared/figures/network-figure';
import { headingPlace, LABEL_GAP } from '@shared/figures/network-layout';
import type { NetworkScene } from '@shared/figures/network-scene';
import { inkOn } from '@shared/figures/palette';
import type { FigureTheme } from '@shared/figures/theme';
import type { ElementDefinition, StylesheetJson } from 'cytoscape';

/** Ids are positions in the scene, so that no column name ever reaches a selector. */
const vertexId = (index: number): string => `vertex${index}`;

/** A node has one label, so a vertex's number is a node of its own. So is an island's heading, to lie above the edges. */
export function nodeElements({ vertices, layout }: NetworkScene, theme: FigureTheme): ElementDefinition[] {
  const { response, islands, places } = layout;
  const { label, width, height } = response;
  return [
    { classes: 'response', data: { id: 'response', label, width, height }, position: { x: response.x, y: response.y } },
    ...islands.flatMap((island, index) => [
      {
        classes: 'island',
        data: {
          id: `island${index}`,
          label: '',
          width: island.width,
          height: island.height,
          ...islandColours(island, theme),
        },
        position: { x: island.x, y: island.y },
      },
      {
        classes: 'heading',
        data: { label: island.heading, backdrop: islandColours(island, theme).fill },
        position: headingPlace(island),
      },
      { classes: 'spoke', data: { source: 'response', target: `island${index}` } },
    ]),
    ...vertices.flatMap(({ name, group, colour, radius, hollow }, index) => {
      const place = places.get(name)!;
      const { x, y, label, side } = place;
      const vertex = {
        classes: ['vertex', side, hollow ? 'hollow' : 'solid'],
        data: { id: vertexId(index), name, label, colour, size: 2 * radius, backdrop: backdrop(place, layout, theme) },
        position: { x, y },
      };
      const number = {
        classes: 'number',
        data: { name, label: String(group), ink: inkOn(colour) },
        position: { x, y },
      };
      return group ? [vertex, number] : [vertex];
    }),
  ];
}

export function edgeElements(scene: NetworkScene, theme: FigureTheme): ElementDefinition[] {
  const idOf = new Map(scene.vertices.map(({ name }, index) => [name, vertexId(index)]));
  const lookOf = edgeLooks(scene, theme);
  return scene.edges.map((edge) => ({
    classes: 'link',
    data: { source: idOf.get(edge.from), target: idOf.get(edge.to), ...lookOf(edge) },
  }));
}

export function graphStyle(theme: FigureTheme): StylesheetJson {
  const layer = (index: number): object => ({ 'z-index-compare': 'manual', 'z-index': index });
  const box = { shape: 'round-rectangle', width: 'data(width)', height: 'data(height)', 'font-weight': 600 };
  const labelOnly = { width: 1, height: 1, 'background-opacity': 0, 'font-weight': 600 };
  const rules: Record<string, object> = {
    core: { 'active-bg-opacity': 0 },
    node: {
      label: 'data(label)',
      color: theme.text,
      'font-family': 'Inter Variable, sans-serif',
      'font-size': FONT_SIZE,
      'text-valign': 'center',
      'overlay-opacity': 0,
      events: 'no',
    },
    edge: { 'curve-style': 'straight', events: 'no' },
    '.spoke': { ...layer(0), width: 1, 'line-color': theme.axis, 'line-style': 'dashed', 'line-dash-pattern': [2, 4] },
    '.island': {
      ...layer(1),
      ...box,
      'corner-radius': '10',
      'background-color': 'data(fill)',
      'border-color': 'data(stroke)',
      'border-width': 1,
    },
    '.link': { ...layer(2), width: 'data(width)', 'line-color': 'data(colour)', opacity: 'data(opacity)' },
    '.heading': {
      ...layer(3),
      ...labelOnly,
      color: theme.muted,
      'text-outline-color': 'data(backdrop)',
      'text-outline-width': 3,
    },
    '.response': { ...layer(3), ...box, color: theme.background, 'background-color': theme.text, 'font-size': 13 },
    '.vertex': {
      ...layer(4),
      width: 'data(size)',
      height: 'data(size)',
      'background-color': 'data(colour)',
      events: 'yes',
      'text-events': 'yes',
      'text-outline-color': 'data(backdrop)',
      'text-outline-width': 2,
    },
    '.hollow': { 'background-color': theme.background, 'border-color': 'data(colour)', 'border-width': 2 },
    '.left': { 'text-halign': 'left', 'text-margin-x': -LABEL_GAP },
    '.right': { 'text-halign': 'right', 'text-margin-x': LABEL_GAP },
    '.top': { 'text-valign': 'top', 'text-margin-y': -LABEL_GAP },
    '.number': { ...layer(5), ...labelOnly, color: 'data(ink)', 'font-size': 10, 'text-margin-y': 0.5 },
    'node.faded': { opacity: 0.3 },
    'edge.faded': { opacity: 0.1 },
    'edge.marked': { opacity: 0.9 },
    '.vertex.marked': { color: theme.accent, 'outline-color': theme.accent, 'outline-width': 2, 'outline-offset': 1 },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style })) as StylesheetJson;
}
