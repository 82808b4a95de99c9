import { parseDefinition } from '../expressions/parse';
import { info, warning } from '../notes';
import type { Note } from '../notes';
import type { FinishedRun } from '../project';
import { counted, formatCount, formatFixed, listed } from '../words';
import type { Grouping } from '../compare/matching';
import { hasMoved } from '../compare/membership';
import type { Membership } from '../compare/membership';

const MOST_NAMED = 5;

export const formatAgreement = (value: number): string => formatFixed(value, 2);

/** The answer of a comparison, in words. */
export function comparisonSummary(
  groupings: readonly Grouping[],
  predictors: readonly Membership[],
  agreement: readonly number[][],
): string {
  const count = groupings.length;
  const everyRun = count === 2 ? 'Both runs' : `All ${formatCount(count)} runs`;
  if (!predictors.length)
    return count === 2 ? 'Neither run finds a group.' : `None of the ${count} runs finds a group.`;
  const moved = predictors.filter(hasMoved).map((row) => row.name);
  if (!moved.length) {
    const groups = groupings[0].length === 1 ? 'group' : counted(groupings[0].length, 'group');
    return `${everyRun} find the same ${groups}. No predictor moves.`;
  }
  const finding = groupings.filter((grouping) => grouping.length).length;
  const stayed = predictors.length - moved.length;
  if (finding < count) {
    const verb = finding === 1 ? 'finds' : 'find';
    return `Only ${finding} of the ${count} runs ${verb} a group, so no predictor keeps its group throughout.`;
  }
  const staying = stayed
    ? `${formatCount(stayed)} of ${counted(predictors.length, 'predictor')} ${stayed === 1 ? 'keeps its' : 'keep their'}`
    : 'No predictor keeps its';
  // Among more runs, no one number sums up the pairs, which have a figure of their own.
  const agreeing = agreement.length === 2 ? ` Agreement between runs is ${formatAgreement(agreement[0][1])}.` : '';
  const moving = `${moved.length > MOST_NAMED ? formatCount(moved.length) : listed(moved)} ${moved.length === 1 ? 'moves' : 'move'}`;
  return `${staying} group in ${everyRun.toLowerCase()}; ${moving}.${agreeing}`;
}

/** Computed columns that have one name but different expressions. */
function redefinedColumns(runs: readonly FinishedRun[]): string[] {
  const definitions = new Set(runs.flatMap((run) => run.settings.compute));
  const shapes = new Map<string, Set<string>>();
  for (const definition of definitions) {
    const { name } = parseDefinition(definition);
    shapes.set(name, (shapes.get(name) ?? new Set<string>()).add(definition.replace(/\s/g, '')));
  }
  return [...shapes].flatMap(([name, distinct]) => (distinct.size > 1 ? name : []));
}

/** What makes a comparison less than like for like. */
export function comparisonNotes(
  runs: readonly FinishedRun[],
  predictors: readonly Membership[],
  agreement: readonly number[][],
): Note[] {
  const distinct = (read: (run: FinishedRun) => string): string[] => [...new Set(runs.map(read))];
  const notes: Note[] = [];
  const otherData = runs.filter((run) => run.fingerprint !== runs[0].fingerprint).map((run) => `“${run.name}”`);
  if (otherData.length) {
    const message = `${listed(otherData)} used different data from “${runs[0].name}”. Predictors are matched by name only.`;
    notes.push(warning('different-data', message));
  }
  const responses = distinct((run) => run.settings.response);
  if (responses.length > 1) {
    const message = `The runs have different responses (${listed(responses)}), so their groups answer different questions.`;
    notes.push(warning('different-response', message));
  }
  const rows = distinct((run) => formatCount(run.analysis.rowsUsed));
  if (rows.length > 1 && !otherData.length) {
    const filters = distinct((run) => JSON.stringify([...run.settings.where].sort()));
    const cause = filters.length > 1 ? 'their filters differ' : 'of missing values';
    notes.push(info('different-rows', `The runs used different numbers of rows (${listed(rows)}), because ${cause}.`));
  }
  const redefined = redefinedColumns(runs);
  if (redefined.length) {
    const message = `The runs compute ${listed(redefined)} in different ways, so the same name means different things.`;
    notes.push(warning('different-computed', message));
  }
  const changes = predictors.flatMap(({ leads }) => (leads ? [...new Set(leads.filter(Boolean))].join(', or ') : []));
  if (changes.length) {
    const more = changes.length > MOST_NAMED ? `; and ${formatCount(changes.length - MOST_NAMED)} more` : '';
    const message = `Where the runs name different stand-ins of one signal, that counts as no move: ${changes.slice(0, MOST_NAMED).join('; ')}${more}.`;
    notes.push(info('changed-lead', message));
  }
  const versions = distinct((run) => run.engineVersion);
  if (versions.length > 1) {
    notes.push(info('different-engine', `The runs come from different versions of the engine (${listed(versions)}).`));
  }
  if (runs.some((run, index) => run.analysis.groups.length === 1 && agreement[index].includes(0))) {
    const message =
      'A run with a single group can have an agreement of 0 with a run that is much like it. Go by who moved.';
    notes.push(info('single-group', message));
  }
  return notes;
}
