import { DASHES } from '@shared/figures/network-figure';
import type { Point, Route } from '@shared/figures/network-layout';
import type { Mark } from '@shared/figures/network-marks';
import type { FigureTheme } from '@shared/figures/theme';
import type { ElementDefinition, StylesheetJson } from 'cytoscape';

/** Cytoscape wants each control point as a share of the way along the chord and a distance from it. */
function controlsOf(route: Route): { weights: number[]; distances: number[] } {
  const [from, to] = [route[0], route.at(-1)!];
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.hypot(dx, dy);
  const offsets = route.slice(1, -1).map(({ x, y }) => ({ x: x - from.x, y: y - from.y }));
  return {
    weights: offsets.map(({ x, y }) => (x * dx + y * dy) / length ** 2),
    distances: offsets.map(({ x, y }) => (y * dx - x * dy) / length),
  };
}

const LAYERS = ['under', 'edges', 'over'] as const;

/** Ids are positions in a layer, so that no column name ever reaches a selector. */
export function elementsOf(marks: readonly Mark[], layer: (typeof LAYERS)[number]): ElementDefinition[] {
  return marks.flatMap((mark, index): ElementDefinition[] => {
    const { shape, role, fill, stroke, strokeWidth = 0, dashed, opacity = 1 } = mark;
    const id = `${layer}${index}`;
    const order = (LAYERS.indexOf(layer) + 1) * 1e6 + index;
    const classes = [layer, shape, role ?? '', fill ? 'filled' : '', stroke ? 'stroked' : '', dashed ? 'dashed' : ''];
    const data = { ...mark, id, order, strokeWidth, opacity };
    const at = ({ x, y }: Point): Point => ({ x, y });
    if (mark.shape === 'dot') return [{ classes, data: { ...data, diameter: 2 * mark.radius }, position: at(mark) }];
    if (mark.shape === 'text') return [{ classes: [...classes, mark.anchor], data, position: at(mark) }];
    if (mark.shape === 'box') return [{ classes, data, position: at(mark) }];
    const [source, target] = [`${id}from`, `${id}to`];
    return [
      { classes: [layer], data: { id: source, order }, position: at(mark.route[0]) },
      { classes: [layer], data: { id: target, order }, position: at(mark.route.at(-1)!) },
      { classes, data: { ...data, source, target, ...controlsOf(mark.route) } },
    ];
  });
}

export function graphStyle(theme: FigureTheme): StylesheetJson {
  const rules: Record<string, object> = {
    core: { 'active-bg-opacity': 0 },
    'node, edge': { 'z-index-compare': 'manual', 'z-index': 'data(order)', 'overlay-opacity': 0, events: 'no' },
    node: { width: 0.1, height: 0.1, 'background-opacity': 0 },
    '.box': { shape: 'round-rectangle', width: 'data(width)', height: 'data(height)', 'corner-radius': 'data(corner)' },
    '.box[corner = 0]': { shape: 'rectangle' },
    '.dot': { width: 'data(diameter)', height: 'data(diameter)' },
    '.box.filled, .dot.filled': { 'background-color': 'data(fill)', 'background-opacity': 1 },
    'node.stroked': { 'border-color': 'data(stroke)', 'border-width': 'data(strokeWidth)' },
    'node.dashed': { 'border-style': 'dashed', 'border-dash-pattern': DASHES },
    '.text': {
      label: 'data(text)',
      color: 'data(fill)',
      'font-family': 'Inter Variable, sans-serif',
      'font-size': 'data(size)',
      'font-weight': 'data(weight)',
      'text-valign': 'center',
      'text-margin-y': 0.5,
    },
    '.start': { 'text-halign': 'right' },
    '.end': { 'text-halign': 'left' },
    '.curve': {
      'curve-style': 'unbundled-bezier',
      'edge-distances': 'node-position',
      'source-endpoint': 'inside-to-node',
      'target-endpoint': 'inside-to-node',
      'control-point-weights': 'data(weights)',
      'control-point-distances': 'data(distances)',
      width: 'data(strokeWidth)',
      'line-color': 'data(stroke)',
      'line-opacity': 'data(opacity)',
    },
    'edge.dashed': { 'line-style': 'dashed', 'line-dash-pattern': DASHES },
    '.row, .vertex': { events: 'yes' },
    '.faded': { opacity: 0.25 },
    '.row.marked': { 'background-color': theme.accent, 'background-opacity': 0.2 },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style })) as StylesheetJson;
}
