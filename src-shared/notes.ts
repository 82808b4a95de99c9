import { z } from './schema';

/** Something Kindred guessed, left out or noticed. `code` is stable for scripts; `message` is for people. */
export const noteSchema = z.object({
  code: z.string(),
  level: z.enum(['info', 'warning']),
  message: z.string(),
});
export type Note = z.infer<typeof noteSchema>;

export const info = (code: string, message: string): Note => ({ code, level: 'info', message });
export const warning = (code: string, message: string): Note => ({ code, level: 'warning', message });

/** Import notes that a run repeats when it leaves those columns out. */
const REPEATED_BY_RUNS = ['identifier', 'date'];

/** A run's notes, and then what reading its table guessed or noticed. */
export function withImportNotes(runNotes: readonly Note[], importNotes: readonly Note[]): Note[] {
  return [...runNotes, ...importNotes.filter(({ code }) => !REPEATED_BY_RUNS.includes(code))];
}
