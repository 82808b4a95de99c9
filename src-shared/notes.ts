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
