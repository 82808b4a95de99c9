import { counted } from '../words';
import { labelWidth, SMALL_FONT_SIZE, text } from './labels';
import { piecesOf } from './network-layout';
import type { Point } from './network-layout';
import { edgeMarks, networkMarks } from './network-marks';
import type { Mark } from './network-marks';
import type { NetworkScene } from './network-scene';
import { element, rect, round, title } from './svg';
import type { Figure, FigureOptions, SvgNode } from './svg';

export const DASHES = [4, 3];
const KEY_PITCH = 16;

export function describeScene({ vertices, response }: NetworkScene): string {
  const groups = new Set(vertices.flatMap(({ group }) => (group ? [group] : []))).size;
  return `Network of ${counted(vertices.length, 'predictor')} of ${response.name}, in ${counted(groups, 'group')}.`;
}

const pair = ({ x, y }: Point): string => `${round(x)} ${round(y)}`;

function draw(mark: Mark): SvgNode {
  const { fill = 'none', stroke, strokeWidth, dashed, opacity } = mark;
  const dashes = dashed ? DASHES.join(' ') : undefined;
  const paint = { fill, stroke, 'stroke-width': strokeWidth, 'stroke-dasharray': dashes, opacity };
  switch (mark.shape) {
    case 'box': {
      const { x, y, width, height, corner } = mark;
      return rect(x - width / 2, y - height / 2, width, height, fill, { ...paint, rx: corner });
    }
    case 'dot':
      return element('circle', { cx: mark.x, cy: mark.y, r: mark.radius, ...paint });
    case 'curve': {
      const pieces = piecesOf(mark.route).map(([, control, end]) => `Q${pair(control)} ${pair(end)}`);
      return element('path', { d: `M${pair(mark.route[0])}${pieces.join('')}`, ...paint });
    }
    case 'text':
      return text(mark.x, mark.y, mark.text, fill, mark);
  }
}

/** The bounds of what shows. */
function shownBounds({ layout, vertices }: NetworkScene): NetworkScene['layout']['bounds'] {
  return vertices.some(({ optional }) => optional) ? layout.bounds : layout.core;
}

/** The network on paper, over its key: at its natural size, or smaller if that is wider than `width`. */
export function networkFigure(scene: NetworkScene, options: Omit<FigureOptions, 'width'> & { width?: number }): Figure {
  const bounds = shownBounds(scene);
  const keyWidth = labelWidth(scene.key, Infinity, SMALL_FONT_SIZE);
  const { theme, selected, width = Math.ceil(Math.max(bounds.width, keyWidth)) } = options;
  const { under, over } = networkMarks(scene, theme);
  const zoom = Math.min(1, Math.floor((1000 * width) / bounds.width) / 1000);
  const shift = { x: width / 2 - zoom * bounds.x, y: zoom * (bounds.height / 2 - bounds.y) };
  const drawing = element('g', { transform: `translate(${pair(shift)}) scale(${zoom})` });
  const marks = [...under, ...edgeMarks(scene, theme, selected), ...over];
  drawing.children = [
    ...marks.filter(({ name }) => name === undefined).map(draw),
    ...scene.vertices.map(({ name, detail }) =>
      element(
        'g',
        { 'data-predictor': name },
        title(`${name}. ${detail}`),
        ...marks.filter((mark) => mark.name === name).map(draw),
      ),
    ),
  ];
  const keyTop = Math.ceil(zoom * bounds.height) + 10;
  const style = { size: SMALL_FONT_SIZE, anchor: 'middle', maxWidth: width } as const;
  const key = scene.key.map((line, at) => text(width / 2, keyTop + (at + 0.5) * KEY_PITCH, line, theme.muted, style));
  return {
    width,
    height: keyTop + key.length * KEY_PITCH,
    description: describeScene(scene),
    nodes: [drawing, ...key],
  };
}
