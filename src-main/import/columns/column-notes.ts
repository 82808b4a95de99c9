import { change, info, warning, withRemedy } from '@shared/notes';
import type { Note, Remedy } from '@shared/notes';
import { counted, formatCount, listed } from '@shared/words';
import { quoted } from '../reading';

const MOST_NOTES_OF_A_CODE = 10;
const MOST_JOINED = 20;

/** One remedy for all the notes, if their first ones are alike and few enough to type. */
function joinRemedies(notes: Note[]): Remedy[] {
  const first = notes[0].remedies?.[0];
  if (!first || notes.length > MOST_JOINED || notes.some(({ remedies }) => remedies?.[0].label !== first.label))
    return [];
  return [
    { ...first, changes: notes.reduce((changes, { remedies }) => withRemedy(changes, remedies![0]), first.changes) },
  ];
}

/** Notes about single columns, kept short when thousands of columns have the same trouble. */
export class ColumnNotes {
  private readonly byCode = new Map<string, { notes: Note[]; further: [string, Note][] }>();
  private readonly gapTexts = new Map<string, number>();
  /** Columns that hold one value and blanks. */
  readonly ticked: string[] = [];
  private readonly formatted = new Map<string, Set<string>>();

  add(column: string, note: Note): void {
    const entry = this.byCode.get(note.code) ?? { notes: [], further: [] };
    this.byCode.set(note.code, entry);
    if (entry.notes.length < MOST_NOTES_OF_A_CODE) entry.notes.push(note);
    else entry.further.push([column, note]);
  }

  /** @param predicate A message, less the column's name at its start. */
  warn(column: string, code: string, predicate: string, ...remedies: Remedy[]): void {
    this.add(column, warning(code, `${quoted(column)} ${predicate}`, ...remedies));
  }

  countGaps(text: string, count: number): void {
    if (count > 0) this.gapTexts.set(text, (this.gapTexts.get(text) ?? 0) + count);
  }

  /** @param how A sentence, less its "in these columns". */
  addFormat(column: string, how: string): void {
    this.formatted.set(how, (this.formatted.get(how) ?? new Set<string>()).add(column));
  }

  list(): Note[] {
    const all: Note[] = [];
    if (this.gapTexts.size > 0) {
      const texts = [...this.gapTexts].map(([text, count]) => `${quoted(text)} (${counted(count, 'cell')})`);
      all.push(info('gap-texts', `Read as missing values: ${listed(texts, 12)}.`));
    }
    for (const [how, columns] of this.formatted) {
      all.push(info('number-format', `${how} in ${listed([...columns].map(quoted))}.`));
    }
    if (this.ticked.length > 0) {
      all.push(
        info(
          'tick-or-blank',
          `Only one value and blanks stand in ${listed(this.ticked.map(quoted))}. The blanks were read as missing values.`,
          change('If a blank means no, read yes and no', { ticks: this.ticked }),
        ),
      );
    }
    for (const { notes, further } of this.byCode.values()) {
      all.push(...notes);
      if (further.length === 0) continue;
      const names = listed(
        further.map(([column]) => quoted(column)),
        20,
      );
      const { code, level } = notes[0];
      const tell = level === 'info' ? info : warning;
      all.push(
        tell(
          code,
          `The same goes for ${formatCount(further.length)} more: ${names}.`,
          ...joinRemedies(further.map(([, note]) => note)),
        ),
      );
    }
    return all;
  }
}
