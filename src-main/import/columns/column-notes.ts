import { info, warning } from '@shared/notes';
import type { Note } from '@shared/notes';
import { counted, formatCount, listed } from '@shared/words';
import { quoted } from '../reading';

const MOST_NOTES_OF_A_CODE = 10;

/** Notes about single columns, kept short when thousands of columns have the same trouble. */
export class ColumnNotes {
  private readonly byCode = new Map<string, { notes: Note[]; further: string[] }>();
  private readonly gapTexts = new Map<string, number>();
  private readonly formatted = new Map<string, Set<string>>();

  add(column: string, note: Note): void {
    const entry = this.byCode.get(note.code) ?? { notes: [], further: [] };
    this.byCode.set(note.code, entry);
    if (entry.notes.length < MOST_NOTES_OF_A_CODE) entry.notes.push(note);
    else entry.further.push(column);
  }

  /** @param predicate A message, less the column's name at its start. */
  warn(column: string, code: string, predicate: string): void {
    this.add(column, warning(code, `${quoted(column)} ${predicate}`));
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
      all.push(info('gap-texts', `Read as gaps: ${listed(texts, 12)}.`));
    }
    for (const [how, columns] of this.formatted) {
      all.push(info('number-format', `${how} in ${listed([...columns].map(quoted))}.`));
    }
    for (const { notes, further } of this.byCode.values()) {
      all.push(...notes);
      if (further.length === 0) continue;
      all.push({
        ...notes[0],
        message: `The same goes for ${formatCount(further.length)} more: ${listed(further.map(quoted), 20)}.`,
      });
    }
    return all;
  }
}
