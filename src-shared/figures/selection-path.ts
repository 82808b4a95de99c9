import { scaleLog } from 'd3-scale';
import type { ScaleLogarithmic } from 'd3-scale';
import type { SelectionPath } from '../results/split';
import { counted } from '../words';
import { BOTTOM_AXIS_HEIGHT, bottomAxis, formatTick, LEFT_AXIS_WIDTH, leftAxis, linearScale } from './axes';
import type { Frame } from './axes';
import { SMALL_FONT_SIZE, text, textWidth } from './labels';
import { groupColour } from './palette';
import { element, line, polyline, rect } from './svg';
import type { Figure, FigureOptions, SvgNode } from './svg';

const HEIGHT = 260;

interface PenaltyAxis {
  frame: Frame;
  x: ScaleLogarithmic<number, number>;
  nodes: SvgNode[];
  /** The index of the λ nearest to a position; −1 outside the frame. */
  indexAt(position: number): number;
}

const roughly = (value: number): string => formatTick(Number(value.toPrecision(3)));

/** λ falls from left to right, the way the models grow. The chosen one is marked. */
function penaltyAxis({ lambda, bestIndex }: SelectionPath, { width, theme }: FigureOptions): PenaltyAxis {
  const frame = { left: LEFT_AXIS_WIDTH, right: width - 16, top: 22, bottom: HEIGHT - BOTTOM_AXIS_HEIGHT };
  const x = scaleLog([lambda[0], lambda.at(-1)!], [frame.left, frame.right]);
  const ticks = x.ticks(20).filter((tick) => /^[13]/.test(tick.toExponential(0)));
  const chosen = x(lambda[bestIndex]);
  const caption = `Chosen λ = ${roughly(lambda[bestIndex])}`;
  const half = textWidth(caption, SMALL_FONT_SIZE) / 2;
  return {
    frame,
    x,
    nodes: [
      ...bottomAxis(x, frame, theme, { label: 'Penalty λ, from heavy to light', ticks, grid: false }),
      line(chosen, frame.top - 3, chosen, frame.bottom, theme.text, { 'stroke-dasharray': '3 3' }),
      text(Math.min(chosen, width - half), 9, caption, theme.muted, { anchor: 'middle', size: SMALL_FONT_SIZE }),
    ],
    indexAt: (position) => {
      const share = (position - frame.left) / (frame.right - frame.left);
      if (share < 0 || share > 1) return -1;
      const distance = (index: number): number => Math.abs(x(lambda[index]) - position);
      return lambda.reduce((best, _, index) => (distance(index) < distance(best) ? index : best), 0);
    },
  };
}

/** Whether there is a path to draw: a constant half of the rows leaves none. */
export const hasPath = ({ lambda }: SelectionPath): boolean => lambda.length > 1 && lambda.at(-1)! > 0;

export function crossValidationCurve(path: SelectionPath, options: FigureOptions): Figure {
  const { width, theme } = options;
  const { lambda, cvError, modelSize, maxModelSize, bestIndex } = path;
  const { frame, x, nodes, indexAt } = penaltyAxis(path, options);
  const y = linearScale(cvError, [frame.bottom, frame.top]);
  const points = cvError.map((error, index) => [x(lambda[index]), y(error)] as const);
  const tooLarge = lambda.slice(1).flatMap((next, index) => {
    if (modelSize[index + 1] <= maxModelSize) return [];
    const [left, right] = [x(lambda[index]), x(next)];
    const crisp = { 'shape-rendering': 'crispEdges' };
    return [rect(left, frame.top, right - left, frame.bottom - frame.top, theme.grid, crisp)];
  });
  return {
    width,
    height: HEIGHT,
    description: `Cross-validated error against the penalty. The chosen model has ${counted(modelSize[bestIndex], 'predictor')}.`,
    nodes: [
      ...tooLarge,
      ...leftAxis(y, frame, theme, { label: 'Mean squared error' }),
      ...nodes,
      polyline(points, theme.accent, { 'stroke-width': 2 }),
      element('circle', { cx: points[bestIndex][0], cy: points[bestIndex][1], r: 4, fill: theme.accent }),
    ],
    probe: (position) => {
      const index = indexAt(position);
      if (index < 0 || index >= cvError.length) return null;
      const size = counted(modelSize[index], 'predictor') + (modelSize[index] > maxModelSize ? ' (too many)' : '');
      return { text: `λ = ${roughly(lambda[index])}: error ${roughly(cvError[index])} with ${size}` };
    },
  };
}

/** `groupOf` holds the predictors that the split grouped; their lines take the group's colour. */
export function coefficientPath(path: SelectionPath, groupOf: Map<string, number>, options: FigureOptions): Figure {
  const { width, theme, selected } = options;
  const { frame, x, nodes, indexAt } = penaltyAxis(path, options);
  const y = linearScale([0, ...path.coefficients.flatMap(({ values }) => values)], [frame.bottom, frame.top]);
  const prominence = (name: string): number => (name === selected ? 2 : groupOf.get(name) ? 1 : 0);
  const curves = [...path.coefficients].sort((a, b) => prominence(a.name) - prominence(b.name));
  const dimmed = curves.some(({ name }) => name === selected);
  const lines = curves.map(({ name, values }) => {
    const points = values.map((value, index) => [x(path.lambda[index]), y(value)] as const);
    const group = groupOf.get(name);
    const colour = group ? groupColour(group) : name === selected ? theme.text : theme.axis;
    const opacity = dimmed && name !== selected ? 0.35 : undefined;
    return polyline(points, colour, { 'stroke-width': [0.75, 1.5, 3][prominence(name)], opacity });
  });
  return {
    width,
    height: HEIGHT,
    description: `The coefficients of ${counted(curves.length, 'predictor')} against the penalty.`,
    nodes: [...leftAxis(y, frame, theme, { label: 'Standardised coefficient' }), ...lines, ...nodes],
    probe: (position, height) => {
      const index = indexAt(position);
      if (index < 0 || curves.length === 0) return null;
      const distance = ({ values }: { values: number[] }): number => Math.abs(y(values[index]) - height);
      const nearest = curves.reduce((best, curve) => (distance(curve) <= distance(best) ? curve : best));
      if (distance(nearest) > 12) return null;
      const { name, values } = nearest;
      const group = groupOf.get(name) ? ` (group ${groupOf.get(name)})` : '';
      return {
        text: `${name}${group}: ${roughly(values[index])} at λ = ${roughly(path.lambda[index])}`,
        predictor: name,
      };
    },
  };
}
