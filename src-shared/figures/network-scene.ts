import { max, mean } from 'd3-array';
import type { FinishedRun } from '../project';
import type { Analysis } from '../results/analysis';
import type { SplitRecord } from '../results/split';
import { weightOf } from '../settings/variants';
import { includesZero, responseLabel, standing } from '../wording/findings';
import { fitFigure } from '../wording/models';
import { networkReading, sectionHeading, vertexDetail, vertexNotes } from '../wording/plots';
import { labelWidth, levelLength, shorten, SMALL_FONT_SIZE, textWidth } from './labels';
import { layoutNetwork } from './network-layout';
import type { Cluster, Member, NetworkLayout, Size } from './network-layout';
import { formatFor, sharedFormat } from './numbers';
import { leadingPredictors } from './rows';

export interface Vertex extends Member {
  group: number | null;
  /** Its card's heading. */
  standing: string;
  estimate: number;
  /** The area of its dot, from 0 to 1. */
  size: number;
  /** Not part of the answer, and drawn as an outline. */
  hollow: boolean;
  /** A near miss, which is drawn only on request. */
  optional: boolean;
  hasStandIns: boolean;
  /** Its interval includes zero. */
  unclear: boolean;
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

export type EdgeMeasure = 'correlation' | 'agreement' | 'weight';
export type SizeMeasure = 'estimate' | 'metric';

/** What a view of the network draws, on screen or on paper. */
export interface NetworkScene {
  response: { name: string; label: string; caption: string };
  vertices: Vertex[];
  /** All that have a value, the strongest first. */
  edges: Edge[];
  /** How many of the edges are drawn while no predictor is selected. */
  drawn: number;
  /** Writes an estimate, with its sign if it has one. */
  format: (estimate: number) => string;
  /** By sign; null where estimates have none. */
  sectionHeading: ((sign: number) => string) | null;
  /** How to read it, in sentences. */
  key: string[];
  layout: NetworkLayout;
}

export interface SceneOptions {
  measure?: EdgeMeasure;
  size?: SizeMeasure;
  /** By default they show only when nothing else does. */
  nearMisses?: boolean;
  view?: Size;
}

export type Subject = Pick<FinishedRun, 'analysis' | 'settings'>;

export const RESPONSE_FONT_SIZE = 14;
/** More lines than this are a solid wash, and slow to draw. */
export const EDGE_LIMIT = 500;
/** At first so many edges are drawn, if their emphasis is notable. */
const FEW_EDGES = 8;
const NOTABLE: Record<EdgeMeasure, number> = { correlation: 0.4, agreement: 0.5, weight: 0.5 };
const VIEW = { width: 1000, height: 540 };

/** The kinds of edge that a run has, the most telling first. */
export function measuresOf({ pairs, splitCount }: Analysis): EdgeMeasure[] {
  const has = { correlation: pairs.correlation !== undefined, agreement: splitCount > 1, weight: true };
  return (['correlation', 'agreement', 'weight'] as const).filter((measure) => has[measure]);
}

/** Where each value lies between the least and the greatest, from 0 to 1. */
function spread(values: readonly number[]): (value: number) => number {
  const low = values.reduce((a, b) => Math.min(a, b), Infinity);
  const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
  return (value) => (high > low ? (value - low) / (high - low) : 0.5);
}

function sizesOf(values: readonly number[], size: SizeMeasure): number[] {
  const largest = max(values, Math.abs) || 1;
  return size === 'metric' ? values.map(spread(values)) : values.map((value) => Math.abs(value) / largest);
}

/** Edges of near misses come last, so that showing them displaces none. Among equals, neighbouring rows come first. */
function edgesOf(
  vertices: readonly Vertex[],
  valueOf: (from: string, to: string) => number | null,
  measure: EdgeMeasure,
): Pick<NetworkScene, 'edges' | 'drawn'> {
  const pairs = vertices.flatMap(({ name: from, optional }, i) =>
    vertices.slice(0, i).flatMap(({ name: to }, j) => {
      const value = valueOf(from, to);
      return value ? [{ from, to, value, apart: i - j, late: optional && !vertices[0].optional }] : [];
    }),
  );
  const emphasis = measure === 'weight' ? spread(pairs.map(({ value }) => value)) : Math.abs;
  const edges = pairs
    .sort((a, b) => Number(a.late) - Number(b.late) || emphasis(b.value) - emphasis(a.value) || a.apart - b.apart)
    .map(({ from, to, value }) => ({ from, to, value, emphasis: emphasis(value) }));
  const notable = pairs.filter(({ value, late }) => !late && emphasis(value) >= NOTABLE[measure]);
  return { edges, drawn: Math.min(FEW_EDGES, notable.length) };
}

export const meanSize = (members: readonly Vertex[]): number => mean(members, (m) => Math.abs(m.estimate)) ?? 0;

/** The sign that the members share, if any of them is clear of zero. */
function sharedSign(members: readonly Vertex[]): number {
  const alike = members.every(({ sign }) => sign === members[0].sign);
  return alike && members.some(({ unclear }) => !unclear) ? members[0].sign : 0;
}

/** The groups by strength, then the others by standing. */
export function clustersOf(vertices: readonly Vertex[]): (Cluster & { members: Vertex[] })[] {
  const rank = ({ group, hollow, optional }: Vertex): number => Number(!group) + Number(hollow) + Number(optional);
  return [...new Set(vertices.map(({ standing }) => standing))]
    .map((heading) => {
      const members = vertices.filter(({ standing }) => standing === heading);
      members.sort((a, b) => Math.abs(b.estimate) - Math.abs(a.estimate));
      const [{ group, optional }] = members;
      return { heading, group, optional, members, sign: group ? sharedSign(members) : 0 };
    })
    .sort((a, b) => rank(a.members[0]) - rank(b.members[0]) || meanSize(b.members) - meanSize(a.members));
}

type Unplaced = Omit<NetworkScene, 'layout'>;

/** One layout with room for the words of all the scenes. */
export function layoutFor(scenes: readonly Unplaced[], clusters: readonly Cluster[], view: Size): NetworkLayout {
  const responseWidths = scenes.flatMap(({ response }) => [
    1.04 * textWidth(response.label, RESPONSE_FONT_SIZE),
    textWidth(response.caption, SMALL_FONT_SIZE),
  ]);
  const values = scenes.flatMap(({ vertices, format }) => vertices.map(({ estimate }) => format(estimate)));
  const headings = scenes.flatMap(({ sectionHeading }) => (sectionHeading ? [-1, 1].map(sectionHeading) : []));
  return layoutNetwork(clusters, {
    view,
    responseWidth: Math.max(56, ...responseWidths) + 28,
    valueWidth: labelWidth(values, Infinity, SMALL_FONT_SIZE),
    sectionWidth: headings.length > 0 ? labelWidth(headings, 400) + 24 : 0,
  });
}

function sceneOf(
  { analysis, settings }: Subject,
  all: Vertex[],
  valueOf: (from: string, to: string) => number | null,
  caption: string,
  { measure, size, nearMisses, view }: Required<SceneOptions>,
): NetworkScene {
  const signed = weightOf(settings).sign !== 'none';
  const clusters = clustersOf(signed ? all : all.map((vertex) => ({ ...vertex, sign: 0 })));
  const everyone = clusters.flatMap(({ members }): Vertex[] => members);
  const vertices = everyone.filter(({ optional }) => nearMisses || !optional);
  const plain = sharedFormat(
    all.map(({ estimate }) => estimate),
    2,
  );
  const name = responseLabel(analysis);
  const scene = {
    response: { name, label: shorten(name, 260, RESPONSE_FONT_SIZE), caption },
    vertices,
    ...edgesOf(vertices, valueOf, measure),
    format: (estimate: number) =>
      plain(Math.abs(estimate)) === plain(0) ? plain(0) : (signed && estimate > 0 ? '+' : '') + plain(estimate),
    sectionHeading: signed ? (sign: number) => sectionHeading(analysis, sign) : null,
    key: networkReading(settings, {
      measure,
      size,
      grouped: all.some(({ group }) => group !== null),
      standIns: all.some(({ hasStandIns }) => hasStandIns),
    }),
  };
  // Near misses have their place whether or not they show.
  return { ...scene, layout: layoutFor([{ ...scene, vertices: everyone }], clusters, view) };
}

/** The answer of a run as a network. */
export function runScene(run: Subject, options: SceneOptions = {}): NetworkScene {
  const { analysis, settings } = run;
  const predictors = leadingPredictors(analysis);
  const isNearMiss = predictors.map((one) => !one.stable && !one.group && one.standing !== 'possible');
  const { measure = measuresOf(analysis)[0], size = 'estimate', view = VIEW } = options;
  const { nearMisses = isNearMiss.every(Boolean) } = options;
  const sizes = sizesOf(
    predictors.map((predictor) => predictor[size]),
    size,
  );
  const formats = { estimate: formatFor(analysis), metric: formatFor(analysis, 'metric') };
  const vertices = predictors.map((predictor, index): Vertex => {
    const { name, group, stable, estimate, standIns = [], term } = predictor;
    const optional = isNearMiss[index];
    return {
      name,
      spare: levelLength(term),
      notes: vertexNotes(predictor),
      hasStandIns: standIns.length > 0,
      sign: Math.sign(estimate),
      group,
      standing: optional ? 'Near misses' : standing(predictor, analysis),
      estimate,
      size: sizes[index],
      hollow: !stable && !group,
      optional,
      unclear: includesZero(predictor),
      detail: vertexDetail(predictor, analysis, settings, formats),
    };
  });
  const rowOf = new Map(analysis.pairs.names.map((name, row) => [name, row]));
  const valueOf = (from: string, to: string): number | null =>
    analysis.pairs[measure]?.[rowOf.get(from)!][rowOf.get(to)!] ?? null;
  return sceneOf(run, vertices, valueOf, analysis.fit ? fitFigure(analysis.fit) : '', {
    measure,
    size,
    nearMisses,
    view,
  });
}

/** One split's own network and groups. Within a split, agreement is all or nothing. */
export function splitScene(run: Subject, { network, grouping }: SplitRecord, options: SceneOptions = {}): NetworkScene {
  const { measure = 'weight', size = 'estimate', view = VIEW } = options;
  const { names, metric, estimate, standardError, edgeWeights } = network;
  const { labels } = grouping;
  const sizes = sizesOf(network[size], size);
  const [formatEstimate, formatMetric] = [sharedFormat(estimate), sharedFormat(metric)];
  const vertices = names.map((name, index): Vertex => ({
    name,
    notes: [],
    hasStandIns: false,
    sign: Math.sign(estimate[index]),
    group: labels[index] || null,
    standing: labels[index] ? `Group ${labels[index]}` : 'Ungrouped',
    estimate: estimate[index],
    size: sizes[index],
    hollow: false,
    optional: false,
    unclear: Math.abs(estimate[index]) < 1.96 * standardError[index],
    detail: `Estimate ${formatEstimate(estimate[index])}, metric ${formatMetric(metric[index])}.`,
  }));
  const rowOf = new Map(names.map((name, row) => [name, row]));
  function valueOf(from: string, to: string): number {
    const [i, j] = [rowOf.get(from)!, rowOf.get(to)!];
    return measure === 'weight' ? edgeWeights[i * names.length + j] : Number(labels[i] > 0 && labels[i] === labels[j]);
  }
  return sceneOf(run, vertices, valueOf, '', { measure, size, nearMisses: false, view });
}
