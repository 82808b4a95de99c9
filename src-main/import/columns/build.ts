import { info } from '@shared/notes';
import type { Column } from '@shared/table';
import type { Lexicon } from '../cells/lexicon';
import { otherMark } from '../cells/numbers';
import type { Layout } from '../layout/layout';
import { nameColumns } from '../layout/names';
import { optionText, quoted } from '../reading';
import type { Reading } from '../reading';
import type { Source } from '../source';
import { takeCensus } from './census';
import type { CountedColumn } from './census';
import { ColumnNotes } from './column-notes';
import type { ColumnContext } from './context';
import { chooseDecimalMark, usesMark } from './decimal-mark';
import { judgeNumbers, judgeTexts } from './labels';
import type { Verdict } from './labels';
import { isMeasurement, readNumbers } from './numeric';
import { noteNumbers } from './numeric-notes';
import { readTexts } from './text';
import { noteDoubtfulText, noteSimilarLevels } from './text-notes';

const KIND_PHRASES = {
  identifier: 'labels, not as a predictor',
  date: 'dates, not as a predictor',
  categorical: 'categories',
};

function countTexts({ grid }: ColumnContext, { census }: CountedColumn, pattern: RegExp): number {
  let total = 0;
  for (const [position, count] of census.texts) if (pattern.test(grid.texts[position])) total += count;
  return total;
}

/** @param settled The kind, when the column's numbers or the file have already told it. */
function textColumn(context: ColumnContext, column: CountedColumn, settled: Verdict | 'declared' | null): Column {
  const { name, census } = column;
  const noWords = census.words === 0 && settled !== 'declared';
  const texts = readTexts(context, column, noWords && census.numbers > 0);
  const { levels, codes, present } = texts;
  if (present === 0) return { name, kind: 'empty', levels, codes };
  if (settled === 'declared') return { name, kind: 'categorical', levels, codes };

  const verdict = settled ?? judgeTexts(column, levels, present);
  const kind = verdict?.kind ?? 'categorical';
  if (verdict) {
    // A run names its identifiers and dates itself, so only a doubtful verdict needs to be seen beside it.
    const code = verdict.doubtful && kind !== 'categorical' ? 'numbers-as-labels' : kind;
    const remedy = settled ? ' To use its numbers, treat it as numbers (--as-numeric).' : '';
    context.notes.add(
      name,
      info(code, `${quoted(name)} was read as ${KIND_PHRASES[kind]}, because ${verdict.reason}.${remedy}`),
    );
  }
  if (!settled && kind !== 'date') noteDoubtfulText(context, column, texts);
  if (kind === 'categorical') noteSimilarLevels(context, name, levels);
  return { name, kind, levels, codes };
}

function buildColumn(context: ColumnContext, column: CountedColumn, isFirst: boolean): Column {
  const { name, census } = column;
  const foreign = otherMark(context.mark);
  if (census.numbers === 0 && (census.words > 0 || countTexts(context, column, /inf|∞/i) === 0))
    return textColumn(context, column, null);
  if (census.numbers > census.words && usesMark(census, foreign)) {
    if (column.isIndex) return textColumn(context, column, null);
    const example = quoted(context.grid.text(census.only[foreign].row, column.index));
    context.notes.warn(
      name,
      'other-decimal-mark',
      `was read as text, because ${example} is not a number with a decimal ${context.mark}. Check ` +
        `${optionText('decimal')}.`,
    );
    return textColumn(context, column, null);
  }

  const numbers = readNumbers(context, column);
  const { values, present } = numbers;
  if (census.numbers > 0 && !isMeasurement(context, column, numbers)) return textColumn(context, column, null);
  const zeroPadded = countTexts(context, column, /^0\d+$/);
  const overlong = countTexts(context, column, /^\d{16,}$/);
  const verdict = present > 0 && judgeNumbers(column, { values, present, zeroPadded, overlong, isFirst });
  if (verdict) return textColumn(context, column, verdict);
  noteNumbers(context, column, numbers);
  return { name, kind: 'numeric', values };
}

/** Names and types the columns from all of their rows. The grid is used up. */
export function buildColumns(source: Source, layout: Layout, lexicon: Lexicon, reading: Reading): Column[] {
  const { grid, rows } = layout;
  const counts = nameColumns(layout, reading).map((column) => ({
    ...column,
    census: takeCensus(grid.columns[column.index], rows, lexicon),
  }));
  const mark = chooseDecimalMark(layout, counts, reading);
  // The first rows of a preview may not show the mark, and a default must not pass for a finding.
  if (!reading.partial || counts.some(({ census }) => census.only[mark].count > 0)) reading.options.decimal = mark;
  const codeValues = lexicon.missingNumbers.map((code) =>
    Number.isNaN(code[mark]) ? code[otherMark(mark)] : code[mark],
  );
  const context: ColumnContext = {
    grid,
    rows,
    lexicon,
    mark,
    missingValues: new Set(codeValues),
    // A format with gaps of its own has no need to spell one.
    naText: reading.given.naText ?? (source.structure === 'records' ? 'category' : undefined),
    notes: new ColumnNotes(),
  };

  const columns = counts.map((column, position) => {
    const declared = grid === source.grid && source.categorical?.has(column.index);
    const built = declared ? textColumn(context, column, 'declared') : buildColumn(context, column, position === 0);
    grid.release(column.index);
    return built;
  });
  reading.notes.push(...context.notes.list());
  return columns;
}
