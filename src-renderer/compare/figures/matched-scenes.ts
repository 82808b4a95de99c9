import type { Membership } from '@shared/compare/membership';
import { layoutNetwork } from '@shared/figures/network-layout';
import type { Island } from '@shared/figures/network-layout';
import { defaultScene } from '@shared/figures/network-scene';
import type { Edge, NetworkScene } from '@shared/figures/network-scene';
import { groupColour } from '@shared/figures/palette';
import type { Analysis } from '@shared/results/analysis';

/** A run's result, with its place in each Membership. */
export interface Side {
  analysis: Analysis;
  index: number;
}

const VIEW_HEIGHT = 360;

/** Lines between islands run over the labels, so each predictor keeps at most one, the strongest first. */
function thinCrossings(edges: readonly Edge[], homeOf: (name: string) => number | null): Edge[] {
  const reached = new Set<string>();
  return edges.filter((edge) => {
    if (homeOf(edge.from) === homeOf(edge.to)) return true;
    if (reached.has(edge.from) || reached.has(edge.to)) return false;
    reached.add(edge.from).add(edge.to);
    return true;
  });
}

/**
 * The runs' networks with every predictor in the same place in each, and groups in their matched colours. The first
 * run's groups decide the places, so a predictor that moved shows as an odd colour among its old neighbours.
 */
export function matchedScenes(sides: readonly Side[], rows: readonly Membership[], aspect: number): NetworkScene[] {
  const scenes = sides.map(({ analysis }) => defaultScene(analysis));
  const matches = new Map(rows.map((row) => [row.name, sides.map(({ index }) => row.matched[index])]));
  const homeOf = (name: string): number | null => matches.get(name)?.find((match) => match !== null) ?? null;
  const names = [...new Set(scenes.flatMap((scene) => scene.vertices.map((vertex) => vertex.name)))];
  const homes = [...new Set(names.map(homeOf))].sort((a, b) => (a ?? Infinity) - (b ?? Infinity));
  const inFirst = new Set(scenes[0].vertices.map((vertex) => matches.get(vertex.name)?.[0]));
  const membersOf = (home: number | null): string[] => names.filter((name) => homeOf(name) === home);
  /** An island keeps its name and tint in a run that has all of its members in that group. */
  const caption = (home: number | null, side: number): Pick<Island, 'heading' | 'group'> => {
    const holds = (name: string): boolean => matches.get(name)?.[side] === home;
    const isIntact = home !== null && (side ? membersOf(home).every(holds) : inFirst.has(home));
    if (isIntact) return { heading: `Group ${home}`, group: home };
    return { heading: home !== null && side ? `Was group ${home}` : 'No group', group: null };
  };
  const clusters = homes.map((group) => ({ heading: caption(group, 1).heading, group, members: membersOf(group) }));
  // The longest response sets the room for all, so that a different one shifts nothing.
  const responses = scenes.map((scene) => scene.layout.response);
  const layout = layoutNetwork(
    responses.reduce((a, b) => (b.width > a.width ? b : a)).name,
    clusters,
    aspect,
    VIEW_HEIGHT,
  );
  return scenes.map((scene, side) => {
    const vertices = scene.vertices.map((vertex) => {
      const group = matches.get(vertex.name)?.[side] ?? null;
      return { ...vertex, group, colour: groupColour(group) };
    });
    const islands = layout.islands.map((island) => ({ ...island, ...caption(island.group, side) }));
    return {
      vertices,
      edges: thinCrossings(scene.edges, homeOf),
      layout: { ...layout, islands, response: responses[side] },
    };
  });
}
