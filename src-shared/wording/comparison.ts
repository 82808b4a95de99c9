import { info, warning } from '../notes';
import type { Note } from '../notes';
import type { FinishedRun } from '../project';
import { counted, formatCount, formatNumber, listed } from '../words';
import type { Grouping } from '../compare/matching';
import { hasMoved } from '../compare/membership';
import type { Membership } from '../compare/membership';

const MOST_NAMED = 5;

function agreementRange(agreement: readonly number[][]): string {
  const values = agreement.flatMap((row, index) => row.slice(index + 1)).sort((a, b) => a - b);
  const [low, high] = [values[0], values[values.length - 1]].map(formatAgreement);
  return low === high ? low : `${low} to ${high}`;
}

/** Two decimals, with no exponent for a value near zero. */
export function formatAgreement(value: number): string {
  return formatNumber(Math.round(value * 100) / 100, 2);
}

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
  const agreeing = `Agreement between runs is ${agreementRange(agreement)}.`;
  const moving = `${moved.length > MOST_NAMED ? formatCount(moved.length) : listed(moved)} ${moved.length === 1 ? 'moves' : 'move'}`;
  return `${staying} group in ${everyRun.toLowerCase()}; ${moving}. ${agreeing}`;
}

/** What makes a comparison less than like for like. */
export function comparisonNotes(runs: readonly FinishedRun[], agreement: readonly number[][]): Note[] {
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
    notes.push(
      info('different-rows', `The runs used different numbers of rows (${listed(rows)}), because of missing values.`),
    );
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
