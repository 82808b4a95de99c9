import { byHistory, shareTogether } from '@shared/compare/membership';
import type { Membership } from '@shared/compare/membership';
import { formatAgreement } from '@shared/wording/comparison';
import type { Figure, FigureOptions } from '@shared/figures/svg';
import { formatShare, listed } from '@shared/words';
import { pairMatrix } from './pair-matrix';

/** "R", "R and H", "R and 6 more". Two long names would be cut beyond reading. */
export function setLabel(names: readonly string[]): string {
  return listed(names, names.length > 2 || names.join('').length > 24 ? 1 : 2);
}

export function agreementMatrix(
  agreement: readonly number[][],
  names: readonly string[],
  options: FigureOptions,
): Figure {
  const describeCell = (row: number, column: number): string =>
    `“${names[row]}” and “${names[column]}”: ${formatAgreement(agreement[row][column])}`;
  return pairMatrix(
    {
      items: names.map((label) => ({ label })),
      valueAt: (row, column) => agreement[row][column],
      format: formatAgreement,
      describeCell,
      description: `The agreement between each pair of ${names.length} runs. ${describeCell(0, names.length - 1)}.`,
    },
    options,
  );
}

/** How often predictors share a group. Those that no run tells apart share a row. */
export function togetherMatrix(rows: readonly Membership[], options: FigureOptions): Figure {
  const sets = byHistory(rows);
  const items = sets.map((set) => {
    const predictors = set.map((row) => row.name);
    return { predictors, label: setLabel(predictors), detail: listed(predictors, 40) };
  });
  const valueAt = (row: number, column: number): number => shareTogether(sets[row][0], sets[column][0]);
  const subject = (row: number, column: number): string =>
    row === column ? `${listed(items[row].predictors)}: grouped` : `${items[row].label}, with ${items[column].label}:`;
  return pairMatrix(
    {
      items,
      valueAt,
      format: formatShare,
      describeCell: (row, column) => `${subject(row, column)} in ${formatShare(valueAt(row, column))} of the runs`,
      description: 'The share of the runs in which each pair of predictors is in one group.',
    },
    options,
  );
}
