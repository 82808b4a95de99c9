import type { Analysis } from '../results/analysis';
import type { SplitRecord } from '../results/split';
import { responseLabel } from '../wording/findings';
import { formatShare } from '../words';
import { layoutNetwork, VERTEX_RADIUS } from './network-layout';
import type { Cluster, NetworkLayout } from './network-layout';
import { formatFor, sharedFormat } from './numbers';
import { groupColour } from './palette';

export interface Vertex {
  name: string;
  group: number | null;
  colour: string;
  radius: number;
  /** A near miss, drawn as an outline. */
  hollow: boolean;
  /** A line about it, for a tooltip. */
  detail: string;
}

export interface Edge {
  from: string;
  to: string;
  value: number;
  /** From 0 for the thinnest line to 1 for the thickest. */
  emphasis: number;
}

/** What a view of the network draws, on screen or on paper. */
export interface NetworkScene {
  vertices: Vertex[];
  /** The strongest first. */
  edges: Edge[];
  layout: NetworkLayout;
}

export type EdgeMeasure = 'weight' | 'agreement';

/** More lines than this are a solid wash, and slow to draw. */
export const EDGE_LIMIT = 1200;

/** Where each value lies between the least and the greatest, from 0 to 1. */
function spread(values: readonly number[]): (value: number) => number {
  const low = values.reduce((a, b) => Math.min(a, b), Infinity);
  const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
  return (value) => (high > low ? (value - low) / (high - low) : 0.5);
}

function radii(metrics: readonly number[]): number[] {
  const { least, most } = VERTEX_RADIUS;
  return metrics.map(spread(metrics)).map((share) => least + (most - least) * share);
}

function edgesOf(names: readonly string[], valueOf: (i: number, j: number) => number | null, scaled: boolean): Edge[] {
  const pairs = names.flatMap((from, i) =>
    names.slice(0, i).flatMap((to, j) => {
      const value = valueOf(i, j);
      return value === null ? [] : [{ from, to, value }];
    }),
  );
  const emphasis = scaled ? spread(pairs.map(({ value }) => value)) : (value: number): number => value;
  return pairs.map((pair) => ({ ...pair, emphasis: emphasis(pair.value) })).sort((a, b) => b.value - a.value);
}

/** `estimates` follows `vertices`. */
function clustersOf(vertices: readonly Vertex[], estimates: readonly number[]): Cluster[] {
  const format = sharedFormat(estimates, 2);
  const meanOf = (group: number): string => {
    const own = estimates.filter((_, index) => vertices[index].group === group);
    if (own.some((value) => value > 0) && own.some((value) => value < 0)) return 'mixed signs';
    return format(own.reduce((sum, estimate) => sum + estimate, 0) / own.length);
  };
  const groups = [...new Set(vertices.flatMap(({ group }) => (group ? [group] : [])))].sort((a, b) => a - b);
  const cluster = (heading: string, group: number | null, hollow = false): Cluster => ({
    heading,
    group,
    members: vertices.filter((vertex) => vertex.group === group && vertex.hollow === hollow).map(({ name }) => name),
  });
  return [
    ...groups.map((group) => cluster(`Group ${group} (${meanOf(group)})`, group)),
    cluster('Ungrouped', null),
    cluster('Near misses', null, true),
  ];
}

export interface SceneOptions {
  /** By default agreement, or weight where there was only one pass over the rows. */
  measure?: EdgeMeasure;
  /** By default they show only when nothing is stable. */
  nearMisses?: boolean;
  /** The view's width over its height. */
  aspect?: number;
}

export const defaultMeasure = ({ splitCount }: Analysis): EdgeMeasure => (splitCount > 1 ? 'agreement' : 'weight');

/** The answer of a run as a network, with every edge: thin them with `withEdgesFrom`. */
export function consensusScene(analysis: Analysis, options: SceneOptions = {}): NetworkScene {
  const { predictors, pairs, splitCount } = analysis;
  const { measure = defaultMeasure(analysis), nearMisses = !predictors.some(({ stable }) => stable) } = options;
  const rowOf = new Map(pairs.names.map((name, row) => [name, row]));
  const shown = predictors.filter(({ name, stable }) => rowOf.has(name) && (stable || nearMisses));
  const sizes = radii(shown.map(({ metric }) => metric));
  const [formatEstimate, formatMetric] = [formatFor(analysis), formatFor(analysis, 'metric')];
  const vertices = shown.map(({ name, group, stable, estimate, metric, selectedShare }, index) => ({
    name,
    group,
    colour: groupColour(group),
    radius: sizes[index],
    hollow: !stable && group === null,
    detail:
      `Estimate ${formatEstimate(estimate)}, metric ${formatMetric(metric)}` +
      (splitCount > 1 ? `, selected in ${formatShare(selectedShare)} of splits` : ''),
  }));
  const names = shown.map(({ name }) => name);
  const rows = names.map((name) => rowOf.get(name)!);
  return {
    vertices,
    edges: edgesOf(names, (i, j) => pairs[measure][rows[i]][rows[j]], measure === 'weight'),
    layout: layoutNetwork(
      responseLabel(analysis),
      clustersOf(
        vertices,
        shown.map(({ estimate }) => estimate),
      ),
      options.aspect,
    ),
  };
}

/** One split's own network and groups. Within a split, agreement is all or nothing. */
export function splitScene(
  response: string,
  { network, grouping }: SplitRecord,
  { measure = 'weight', aspect }: SceneOptions = {},
): NetworkScene {
  const { names, metric, estimate, edgeWeights } = network;
  const sizes = radii(metric);
  const [formatEstimate, formatMetric] = [sharedFormat(estimate), sharedFormat(metric)];
  const vertices = names.map((name, index) => ({
    name,
    group: grouping.labels[index] || null,
    colour: groupColour(grouping.labels[index]),
    radius: sizes[index],
    hollow: false,
    detail: `Estimate ${formatEstimate(estimate[index])}, metric ${formatMetric(metric[index])}`,
  }));
  const weight = (i: number, j: number): number => edgeWeights[i * names.length + j];
  const together = (i: number, j: number): number =>
    Number(vertices[i].group !== null && vertices[i].group === vertices[j].group);
  return {
    vertices,
    edges: edgesOf(names, measure === 'weight' ? weight : together, measure === 'weight'),
    layout: layoutNetwork(response, clustersOf(vertices, estimate), aspect),
  };
}

/** A threshold that shows the structure: pairs that are usually together, or the heaviest few edges per vertex. */
export function defaultThreshold({ edges, vertices }: NetworkScene, measure: EdgeMeasure): number {
  if (measure === 'agreement') return 0.5;
  return (
    edges
      .slice(0, 2 * vertices.length)
      .filter(({ emphasis }) => emphasis >= 0.05)
      .at(-1)?.value ?? 0
  );
}

export function withEdgesFrom(scene: NetworkScene, threshold: number): NetworkScene {
  return { ...scene, edges: scene.edges.filter(({ value }) => value >= threshold).slice(0, EDGE_LIMIT) };
}

/** The consensus with its default edges, as the Network screen first shows it. */
export function defaultScene(analysis: Analysis, options: SceneOptions = {}): NetworkScene {
  const scene = consensusScene(analysis, options);
  return withEdgesFrom(scene, defaultThreshold(scene, options.measure ?? defaultMeasure(analysis)));
}
