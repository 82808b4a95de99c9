import type { Membership } from '@shared/compare/membership';
import { memberWidth, placesOf } from '@shared/figures/network-layout';
import type { Card, Size } from '@shared/figures/network-layout';
import { clustersOf, layoutFor, measuresOf, runScene } from '@shared/figures/network-scene';
import type { NetworkScene, Subject, Vertex } from '@shared/figures/network-scene';
import { greatest } from 'd3-array';

/** A run, with its place in each Membership. */
export interface Side {
  run: Subject;
  index: number;
}

const standingOf = (group: number | null): string => (group ? `Group ${group}` : 'No group');

/**
 * The runs' networks with every predictor in the same place in each, and groups in their matched colours. The first
 * run's groups decide the places, so a predictor that moved shows as an odd colour among its old neighbours.
 */
export function matchedScenes(sides: readonly Side[], rows: readonly Membership[], view: Size): NetworkScene[] {
  const kinds = sides.map(({ run }) => measuresOf(run.analysis));
  const measure = kinds[0].find((kind) => kinds.every((others) => others.includes(kind)));
  const scenes = sides.map(({ run }) => runScene(run, { measure }));

  // Two runs can know one signal by different leads, so a place belongs to a row of the comparison.
  const byPlace = sides.map(({ index }, side) => {
    const rowOf = new Map(rows.map((row) => [row.leads?.[index] ?? row.name, row]));
    const entries = scenes[side].vertices.map((vertex): [Membership | string, Vertex] => {
      const row = rowOf.get(vertex.name);
      const group = row?.matched[index] ?? null;
      return [row ?? vertex.name, { ...vertex, group, standing: standingOf(group), optional: false }];
    });
    return new Map(entries);
  });
  const keys = [...new Set(byPlace.flatMap((vertices) => [...vertices.keys()]))];
  const holders = keys.map((key) => byPlace.map((vertices) => vertices.get(key)));
  const homes = holders.map((own) => {
    const present = own.filter((vertex) => vertex !== undefined);
    const { name, notes } = greatest(present, (vertex) => memberWidth(vertex))!;
    return { ...(present.find(({ group }) => group !== null) ?? present[0]), name, notes, holders: own };
  });
  const layout = layoutFor(scenes, clustersOf(homes), view);

  return scenes.map((scene, side) => {
    const holderOf = (member: object): Vertex | undefined => homes.find((home) => home === member)!.holders[side];
    const cards = layout.cards.map((card): Card => {
      const { group, members } = card.cluster;
      const stays = members.map((member) => holderOf(member)?.group === group);
      const faded = group !== null && !(side === 0 ? stays.some(Boolean) : stays.every(Boolean));
      const heading = faded ? `${side === 0 ? 'Becomes' : 'Was'} group ${group}` : standingOf(group);
      const own = members.map((member) => holderOf(member) ?? member);
      return { ...card, cluster: { ...card.cluster, heading, faded, members: own } };
    });
    return {
      ...scene,
      vertices: [...byPlace[side].values()],
      layout: { ...layout, cards, places: placesOf(cards, layout.pitch) },
    };
  });
}
