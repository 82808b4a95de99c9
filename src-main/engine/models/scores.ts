import { pickAndFill } from '../halves';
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

/** A group's score: the mean of its standardised members. */
export function groupScore(members: Float64Array[]): Float64Array {
  const score = new Float64Array(members[0].length);
  for (const member of members) addMultiple(score, 1 / members.length, member);
  return score;
}

/** Correlations closer than this are a tie, as the two members of a pair always are. The first member wins it. */
const TIE = 1e-9;

/** Of a group's members, standardised by the `known` rows, the one most correlated with its score on those rows. */
export function representative(members: Float64Array[], known: Int32Array): { index: number; correlation: number } {
  const score = standardize(pickAndFill(groupScore(members), known));
  const correlations = members.map((member) => (score ? dot(pickAndFill(member, known), score) / known.length : 0));
  const highest = Math.max(...correlations);
  const index = correlations.findIndex((correlation) => correlation > highest - TIE);
  return { index, correlation: Math.min(1, correlations[index]) };
}
