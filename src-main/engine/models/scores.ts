import { maxIndex } from 'd3-array';
import type { Analysis } from '@shared/results/analysis';
import type { Settings } from '@shared/settings/definitions';
import { isPooled } from '@shared/settings/variants';
import { columnsNamed } from '../design';
import type { Design } from '../design';
import { pickAndFill, pickRows } from '../halves';
import { addMultiple, dot, median, standardize, standardizeInPlace } from '../moments';

/** A whole column, filled and standardised by what its `known` rows alone say. One that is constant there gives zeros. */
export function standardizeBy(column: Float64Array, known: Int32Array): Float64Array {
  const filled = pickAndFill(column, known);
  const standardized = filled.slice();
  const scale = standardizeInPlace(standardized);
  if (scale === 0) return new Float64Array(column.length);
  // Filling with the median leaves the median as it was.
  const fill = column.some(Number.isNaN) ? median(filled) : 0;
  // Half the distance from a known value cannot overflow, as a sum for the mean can.
  return column.map(
    (value) => standardized[0] + 2 * (((Number.isNaN(value) ? fill : value) / 2 - filled[0] / 2) / scale),
  );
}

export interface ReducedGroup {
  /** Standardised. */
  members: Float64Array[];
  /** The mean of the members, each with its sign. */
  score: Float64Array;
  /** The members whose sign is −1. */
  reversed: string[];
  /** The place of the strongest member, if the representative is much weaker. */
  overlooked: number | null;
  /** A place among the members, and that member's correlation with the score. */
  representative: { index: number; correlation: number };
}

/** Correlations closer than this are a tie, as those of the two members of a pair always are. */
const TIE = 1e-9;
/** A member with less than this share of another's estimate is much weaker. */
const WEAKER = 0.6;

/**
 * Each group as one column, by what the `known` rows alone say. The representative of a pooled run is the strongest
 * member. Otherwise, as in the paper, it is the one most correlated with the score, and the first wins a tie.
 */
export function reduceGroups(
  design: Design,
  settings: Settings,
  analysis: Analysis,
  known: Int32Array,
): ReducedGroup[] {
  const strengths = new Map(analysis.predictors.map(({ name, estimate }) => [name, Math.abs(estimate)]));
  return analysis.groups.map(({ members: names }, k) => {
    // A run saved in project format 1 has no signs.
    const signs = names.map((_, j) => analysis.model?.scores[k][j].sign ?? 1);
    const members = columnsNamed(design, names).map((column) => standardizeBy(column, known));
    const score = new Float64Array(design.response.length);
    members.forEach((member, j) => addMultiple(score, signs[j] / members.length, member));

    const unit = standardize(pickRows(score, known));
    const likeness = members.map((member, j) =>
      unit ? (signs[j] * dot(pickRows(member, known), unit)) / known.length : 0,
    );
    const strongest = maxIndex(names, (name) => strengths.get(name));
    const least = Math.max(...likeness) - TIE;
    const index = isPooled(settings) ? strongest : likeness.findIndex((one) => one > least);
    const correlation = signs[index] * Math.min(1, likeness[index]);
    const overlooked = strengths.get(names[index])! < WEAKER * strengths.get(names[strongest])! ? strongest : null;
    return {
      members,
      score,
      overlooked,
      reversed: names.filter((_, j) => signs[j] < 0),
      representative: { index, correlation },
    };
  });
}
