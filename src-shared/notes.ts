import { z } from './schema';

/** A way out that settings or import options offer. The terminal shows it as flags, and a screen as a button. */
const remedySchema = z.object({
  /** An order without a full stop, such as "Take the logarithm of price". */
  label: z.string(),
  /** Values by the name of the setting or option. A list is added to the present one. */
  changes: z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.array(z.string())]).nullable()),
  /** A setting or option whose value only the user can choose. */
  option: z.string().optional(),
});
export type Remedy = z.infer<typeof remedySchema>;

export const change = (label: string, changes: Remedy['changes']): Remedy => ({ label, changes });
export const choose = (label: string, option: string): Remedy => ({ label, changes: {}, option });

/** The settings or options after a remedy's changes. */
export function withRemedy<Values extends object>(values: Values, { changes }: Remedy): Values {
  const changed = Object.entries(changes).map(([name, value]) => {
    const present: unknown = values[name as keyof Values];
    return [name, Array.isArray(value) && Array.isArray(present) ? [...new Set([...present, ...value])] : value];
  });
  return { ...values, ...Object.fromEntries(changed) };
}

/** Something Kindred guessed, left out or noticed. `code` is stable for scripts; `message` is for people. */
export const noteSchema = z.object({
  code: z.string(),
  level: z.enum(['info', 'warning']),
  message: z.string(),
  remedies: z.array(remedySchema).optional(),
});
export type Note = z.infer<typeof noteSchema>;

const noteAt =
  (level: Note['level']) =>
  (code: string, message: string, ...remedies: Remedy[]): Note => ({
    code,
    level,
    message,
    ...(remedies.length > 0 && { remedies }),
  });
export const info = noteAt('info');
export const warning = noteAt('warning');

/** Import notes that a run repeats when it leaves those columns out. */
const REPEATED_BY_RUNS = ['identifier', 'date'];

/** A run's notes, and then what reading its table guessed or noticed. */
export function withImportNotes(runNotes: readonly Note[], importNotes: readonly Note[]): Note[] {
  return [...runNotes, ...importNotes.filter(({ code }) => !REPEATED_BY_RUNS.includes(code))];
}

/** Without repeats: two steps that read one column say the same of it. */
export const distinctNotes = (notes: readonly Note[]): Note[] => [
  ...new Map(notes.map((note) => [note.message, note])).values(),
];
