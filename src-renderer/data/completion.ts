import { FUNCTIONS } from '@shared/expressions/functions';
import { quoteName } from '@shared/expressions/syntax';
import type { Span } from '@shared/expressions/syntax';

export interface Completion {
  name: string;
  label: string;
  /** Null for a column. */
  help: string | null;
  /** What is written before the caret, and after it. */
  insert: string[];
}

export interface Completions extends Span {
  /** The part of a name that has been typed. */
  typed: string;
  found: Completion[];
}

const MOST_COLUMNS = 100;
/** A quoted text, a quoted name or a plain word; the first two may still be open. */
const TOKEN = /"(?:\\.|[^"\\])*"?|'(?:\\.|[^'\\])*'?|`(?:[^`]|``)*`?|[\p{L}\p{M}\p{N}_.]+/gu;

/** The columns and functions that could stand at the caret, and the span that one of them would replace. */
export function completionsAt(text: string, caret: number, columns: readonly string[]): Completions {
  const token = [...text.matchAll(TOKEN)].find(({ 0: word, index }) => index < caret && caret <= index + word.length);
  const [word, from] = [token?.[0] ?? '', token?.index ?? caret];
  const isQuoted = word.startsWith('`');
  const isOpen = isQuoted && (word.length === 1 || !word.endsWith('`'));
  const span = { from, to: isOpen ? caret : from + word.length };
  if (/^(["']|[\d.]+$)/.test(word)) return { ...span, typed: '', found: [] };

  const typed = text.slice(from, caret).replace(/^`|`$/g, '');
  const wanted = typed.toLowerCase();
  const rank = (name: string): number => (name === typed ? 0 : name.toLowerCase().startsWith(wanted) ? 1 : 2);
  const names = columns.filter((name) => name.toLowerCase().includes(wanted)).sort((a, b) => rank(a) - rank(b));
  const functions = isQuoted
    ? []
    : FUNCTIONS.filter(({ name, aliases }) => [name, ...aliases].some((one) => one.startsWith(wanted)));
  const found = [
    ...names.slice(0, MOST_COLUMNS).map((name) => ({ name, label: name, help: null, insert: [quoteName(name), ''] })),
    ...functions.map(({ name, usage, help }) => ({
      name,
      label: usage,
      help,
      insert: text[span.to] === '(' ? [name, ''] : [`${name}(`, ')'],
    })),
  ].sort((a, b) => rank(a.name) - rank(b.name));
  return { ...span, typed, found };
}
