/** The members of each of a run's groups. Group k is at index k − 1. */
export type Grouping = readonly (readonly string[])[];

/** A group, followed from run to run under one number. */
interface Sighting {
  match: number;
  members: ReadonlySet<string>;
}

interface Overlap {
  group: number;
  match: number;
  share: number;
  shared: string[];
}

/** The closest first. Ties go by name, never by a group's number, so that renumbering changes nothing. */
function byCloseness(a: Overlap, b: Overlap): number {
  const byName = Number(a.shared[0] > b.shared[0]) - Number(a.shared[0] < b.shared[0]);
  return b.share - a.share || b.shared.length - a.shared.length || byName;
}

function overlaps(grouping: Grouping, earlier: readonly Sighting[]): Overlap[] {
  return grouping.flatMap((members, group) =>
    earlier.flatMap((sighting) => {
      const shared = members.filter((name) => sighting.members.has(name)).sort();
      const share = shared.length / (members.length + sighting.members.size - shared.length);
      return shared.length ? [{ group, match: sighting.match, share, shared }] : [];
    }),
  );
}

/**
 * For each run, the matched number of each of its groups. The first run keeps its own numbers. A later group takes the
 * number of the earlier group that it overlaps most (by Jaccard index), or a new one when that is taken or none does.
 */
export function matchGroups(groupings: readonly Grouping[]): number[][] {
  const earlier: Sighting[] = [];
  const settled = new Map<string, number>();
  let matchCount = 0;
  return groupings.map((grouping) => {
    const keys = grouping.map((members) => JSON.stringify([...members].sort()));
    const whole = JSON.stringify([...keys].sort());
    const matches = new Map<number, number>();
    const taken = new Set<number>();
    for (const { group, match } of overlaps(grouping, earlier).sort(byCloseness)) {
      if (matches.has(group) || taken.has(match)) continue;
      matches.set(group, match);
      taken.add(match);
    }
    return grouping.map((members, group) => {
      // A grouping seen before is numbered as it was then, whatever came between.
      const known = settled.get(whole + keys[group]);
      if (known !== undefined) return known;
      const match = matches.get(group) ?? ++matchCount;
      settled.set(whole + keys[group], match);
      earlier.push({ match, members: new Set(members) });
      return match;
    });
  });
}
