import { InputError } from '../errors';
import type { Note } from '../notes';
import type { FinishedRun } from '../project';
import type { Analysis } from '../results/analysis';
import { SETTING_NAMES } from '../settings/definitions';
import type { SettingName, Settings } from '../settings/definitions';
import { comparisonNotes, comparisonSummary } from '../wording/comparison';
import type { Grouping } from './matching';
import { alwaysTogether, groupingAgreement, hasMoved, memberships } from './membership';
import type { Membership } from './membership';

export interface ComparedRun {
  id: number;
  name: string;
  response: string;
  rowsUsed: number;
  /** Whether its table and its response are those of the first run. */
  sameData: boolean;
  sameResponse: boolean;
  /** In the run's own order. Groups of different runs with one `matched` number are taken to be the same group. */
  groups: { members: string[]; matched: number }[];
}

/** What `kindred compare --json` prints. Every list of values follows `runs`. */
export interface Comparison {
  summary: string;
  runs: ComparedRun[];
  differingSettings: { [Name in SettingName]?: Settings[Name][] };
  /** The adjusted Rand index of each pair of runs. */
  agreement: number[][];
  moved: string[];
  alwaysTogether: string[][];
  predictors: Membership[];
  notes: Note[];
}

/** A list of columns is a set: its order is no difference. */
function comparable(value: unknown): string {
  return JSON.stringify(Array.isArray(value) ? [...value].sort() : value);
}

function differingSettings(runs: readonly FinishedRun[]): Comparison['differingSettings'] {
  const entries = SETTING_NAMES.map((name) => [name, runs.map((run) => run.settings[name])] as const);
  return Object.fromEntries(entries.filter(([, values]) => new Set(values.map(comparable)).size > 1));
}

/** The runs of a sweep often repeat one another, so each pair of distinct groupings is worked out once. */
function agreementMatrix(groupings: readonly Grouping[]): number[][] {
  const keys = groupings.map((grouping) => JSON.stringify(grouping));
  const firsts = keys.map((key) => keys.indexOf(key));
  const known = groupings.map((): number[] => []);
  return firsts.map((a) =>
    firsts.map((b) => (known[a][b] ??= known[b][a] ?? groupingAgreement(groupings[a], groupings[b]))),
  );
}

/**
 * Each grouped signal under its first name, with the predictor that leads it in each run. Two leads are one signal if
 * either can stand in for the other in some run, or they share a stand-in. A run's own leads always stay apart.
 */
function signalLeads(analyses: readonly Analysis[]): Map<string, (string | null)[]> {
  const standIns = new Map<string, Set<string>>();
  for (const { name, standIns: others = [] } of analyses.flatMap(({ predictors }) => predictors)) {
    if (others.length > 0) standIns.set(name, new Set([name, ...others, ...(standIns.get(name) ?? [])]));
  }
  const overlap = (a: string, b: string): boolean =>
    [...(standIns.get(a) ?? [a])].some((name) => name === b || standIns.get(b)?.has(name));

  const leads = new Map<string, (string | null)[]>();
  analyses.forEach(({ groups }, run) => {
    const names = groups.flatMap(({ members }) => members);
    const [known, others] = [true, false].map((wanted) => names.filter((name) => leads.has(name) === wanted));
    for (const name of known) leads.get(name)![run] = name;
    for (const name of others) {
      const free = [...leads.values()].filter((row) => row[run] === null);
      const same = free.find((row) => row.some((lead) => lead !== null && overlap(lead, name)));
      if (same) same[run] = name;
      else
        leads.set(
          name,
          analyses.map((_, other) => (other === run ? name : null)),
        );
    }
  });
  return leads;
}

export function compareRuns(runs: readonly FinishedRun[]): Comparison {
  if (runs.length < 2) throw new InputError('A comparison needs two or more finished runs.');
  const leads = signalLeads(runs.map((run) => run.analysis));
  const groupings = runs.map(({ analysis }, run) => {
    const signalOf = new Map([...leads].map(([signal, names]) => [names[run], signal]));
    return analysis.groups.map(({ members }) => members.map((name) => signalOf.get(name)!));
  });
  const predictors = memberships(groupings).map((row) => {
    const names = leads.get(row.name)!;
    return names.every((name) => name === null || name === row.name) ? row : { ...row, leads: names };
  });
  const byName = new Map(predictors.map((row) => [row.name, row]));
  const agreement = agreementMatrix(groupings);
  return {
    summary: comparisonSummary(groupings, predictors, agreement),
    runs: runs.map((run, index) => ({
      id: run.id,
      name: run.name,
      response: run.settings.response,
      rowsUsed: run.analysis.rowsUsed,
      sameData: run.fingerprint === runs[0].fingerprint,
      sameResponse: run.settings.response === runs[0].settings.response,
      groups: run.analysis.groups.map(({ members }, group) => ({
        members,
        matched: byName.get(groupings[index][group][0])!.matched[index]!,
      })),
    })),
    differingSettings: differingSettings(runs),
    agreement,
    moved: predictors.filter(hasMoved).map((row) => row.name),
    alwaysTogether: alwaysTogether(predictors),
    predictors,
    notes: comparisonNotes(runs, predictors, agreement),
  };
}
