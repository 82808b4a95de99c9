import { change, info, warning } from '@shared/notes';
import { GAP_CODE } from '@shared/table';
import { parseNumber } from '../cells/numbers';
import { BLANK, TEXT } from '../grid';
import { quoted } from '../reading';
import type { CountedColumn } from './census';
import type { ColumnContext } from './context';

export interface Texts {
  levels: string[];
  codes: Int32Array;
  present: number;
}

/** Among country or region codes, NA is Namibia or North America. Among American states it is a missing value. */
function looksLikePlaces(others: string[]): boolean {
  if (others.some((text) => /^(EU|EMEA|APAC|LATAM)$/.test(text))) return true;
  const pairs = others.filter((text) => /^[A-Z]{2}$/.test(text));
  if (pairs.length < Math.max(2, 0.6 * others.length)) return false;
  const countries = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  return pairs.filter((code) => countries.of(code)).length >= 0.9 * pairs.length;
}

function keepsNa({ grid, lexicon, naText, notes }: ColumnContext, { name, census }: CountedColumn): boolean {
  const positions = [...census.texts.keys()];
  if (lexicon.isDeclared('NA') || !positions.some((position) => grid.texts[position] === 'NA')) return false;
  const others = positions
    .filter((position) => lexicon.meaning(position) !== 'gap')
    .map((position) => grid.texts[position]);
  if (others.length === 0 || census.words === 0) return false;
  if (naText) return naText === 'category';
  const kept = looksLikePlaces(others);
  notes.add(
    name,
    kept
      ? warning(
          'na-category',
          `"NA" in ${quoted(name)} was kept as a category, since it stands among codes such as ` +
            `${quoted(others[0])}.`,
          change('Treat as missing', { naText: 'gap' }),
        )
      : info(
          'na-gap',
          `"NA" in ${quoted(name)} was read as a missing value.`,
          change('If it is a category, keep it', { naText: 'category' }),
        ),
  );
  return kept;
}

/** A column's cells as they were written, with levels in order of first appearance. */
export function readTexts(context: ColumnContext, column: CountedColumn, amongNumbers: boolean): Texts {
  const { grid, rows, lexicon, mark, missingValues, notes } = context;
  const { values, forms } = grid.columns[column.index];
  const naIsCategory = keepsNa(context, column);
  const codeOf = new Map<string, number>();
  const codes = new Int32Array(rows.length).fill(GAP_CODE);
  let present = 0;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    if (forms[row] === BLANK) continue;
    const text = grid.text(row, column.index);
    const meaning = forms[row] === TEXT ? lexicon.meaning(values[row]) : null;
    const isGap = meaning === 'gap' ? !(naIsCategory && text === 'NA') : amongNumbers && meaning === 'numeric-gap';
    const isCode = (): boolean => missingValues.has(column.labels?.get(text) ?? parseNumber(text)?.[mark] ?? NaN);
    if (isGap || (missingValues.size > 0 && isCode())) {
      notes.countGaps(text, 1);
      continue;
    }
    let code = codeOf.get(text);
    if (code === undefined) codeOf.set(text, (code = codeOf.size));
    codes[at] = code;
    present++;
  }
  return { levels: [...codeOf.keys()], codes, present };
}
