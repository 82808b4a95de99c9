import { IMPORT_OPTION_NAMES } from '@shared/import-options';
import type { DatasetSource, RunSummary } from '@shared/project';
import { SETTING_NAMES } from '@shared/settings/definitions';
import { isDefault } from '@shared/settings/rules';
import { flagOf, joinList, repeatsFlag } from '@shared/settings/text';

export type Shell = 'posix' | 'powershell';

type Value = string | number | boolean | string[];

/** The words after `kindred` that repeat a run. Settings at their default are left out, except the seed. */
export function argumentsFor(run: RunSummary, source: DatasetSource, projectPath: string): string[] {
  const settings = SETTING_NAMES.filter((name) => name === 'seed' || !isDefault(run.settings, name)).flatMap((name) =>
    flag(name, run.settings[name] ?? undefined),
  );
  if (source.path === null) return ['analyze', operand(projectPath), ...flag('dataset', run.datasetId), ...settings];
  const options = IMPORT_OPTION_NAMES.flatMap((name) => flag(name, source.options[name]));
  return ['analyze', operand(source.path), ...options, ...settings];
}

/** A command line that reproduces the run, quoted for this system's usual shell. */
export function commandFor(
  run: RunSummary,
  source: DatasetSource,
  projectPath: string,
  shell: Shell = process.platform === 'win32' ? 'powershell' : 'posix',
): string {
  const words = argumentsFor(run, source, projectPath);
  const line = (all: string[]): string => ['kindred', ...all.map(QUOTE[shell])].join(' ');
  if (shell === 'posix' || !words.some(isMangledByPowerShell)) return line(words);
  const quoted = words.map((word) => (isMangledByPowerShell(word) ? quoteForWindows(word) : word));
  // PowerShell 7.3 would quote these words a second time, unless it is told to behave as 5.1 does.
  return `& { $PSNativeCommandArgumentPassing = 'Legacy'; ${line(quoted)} }`;
}

/** PowerShell 5.1 hands a word to a program between double quotes, and escapes nothing inside them. */
const isMangledByPowerShell = (word: string): boolean => /"|\s.*\\$/s.test(word);

/** As a Windows program reads it. Doubled quotes keep every space between a pair, so PowerShell adds none of its own. */
const quoteForWindows = (word: string): string => `"${word.replace(/\\+(?="|$)/g, '$&$&').replaceAll('"', '""')}"`;

function flag(name: string, value: Value | undefined): string[] {
  if (value === undefined || value === false) return [];
  if (value === true) return [flagOf(name)];
  if (Array.isArray(value) && (value.length === 0 || repeatsFlag(name))) return value.flatMap((one) => flag(name, one));
  const text = Array.isArray(value) ? joinList(value) : String(value);
  return text.startsWith('-') ? [`${flagOf(name)}=${text}`] : [flagOf(name), text];
}

/** A path that cannot be taken for a flag. */
function operand(path: string): string {
  return path.startsWith('-') ? `./${path}` : path;
}

const CONTROL = /\p{Cc}/u;
const hex = (code: number, digits: number): string => code.toString(16).padStart(digits, '0');

// Control characters are written as escapes: pasted as they are, a terminal would act on them.
const QUOTE: Record<Shell, (word: string) => string> = {
  posix(word) {
    // zsh expands a leading "=".
    if (/^(?!=)[\w@%+=:,./-]+$/.test(word)) return word;
    if (!CONTROL.test(word)) return `'${word.replaceAll("'", `'\\''`)}'`;
    const bytes = (character: string): string => [...Buffer.from(character)].map((b) => `\\x${hex(b, 2)}`).join('');
    return `$'${word.replace(/[\p{Cc}\\'!]/gu, bytes)}'`;
  },
  powershell(word) {
    if (/^(--[a-z-]+|[a-z][\w-]*|0|[1-9]\d*)$/i.test(word)) return word;
    // PowerShell takes typographic quotes for plain ones.
    if (!CONTROL.test(word)) return `'${word.replace(/['‘’‚‛]/g, '$&$&')}'`;
    const escaped = word.replace(/[`$"“”„]/g, '`$&');
    return `"${escaped.replace(/\p{Cc}/gu, (character) => `$([char]0x${hex(character.charCodeAt(0), 2)})`)}"`;
  },
};
