import { InvalidArgumentError, Option } from 'commander';
import { IMPORT_OPTION_NAMES, IMPORT_OPTIONS } from '@shared/import-options';
import type { ImportOptionName, ImportOptions } from '@shared/import-options';
import { nameSchema } from '@shared/project';
import { z } from '@shared/schema';
import { PRESETS, SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
import type { Control, Setting, SettingName, Settings } from '@shared/settings/definitions';
import { whole } from '@shared/settings/fields';
import { flagOf, repeatsFlag, splitList } from '@shared/settings/text';
import { isPlainNumber } from '@shared/words';

const MOST_WORKERS = 256;

const numberOrText = (text: string): number | string => (isPlainNumber(text) ? Number(text) : text);

const addToList = (text: string, earlier: string[] = []): string[] => [...earlier, ...splitList(text)];

const addWhole = (text: string, earlier: string[] = []): string[] => [...earlier, text];

function checked(schema: z.ZodType, expects: string, value: unknown): unknown {
  if (!schema.safeParse(value).success) throw new InvalidArgumentError(`It must be ${expects}.`);
  return value;
}

export function wholeFlag(flags: string, help: string, min: number, max: number): Option {
  const { schema, expects } = whole(min, min, max);
  return new Option(flags, help).argParser((text) => checked(schema, expects, numberOrText(text)));
}

const PLACEHOLDERS: Record<Control['type'], string> = {
  column: 'name',
  columns: 'a,b',
  level: 'level',
  expressions: 'expression',
  choice: 'choice',
  number: 'number',
  'count-or-choice': 'auto|icc|K',
};

export function settingFlag(name: SettingName): Option {
  const { control, help, schema, expects, default: fallback } = SETTINGS[name] as Setting;
  const flags = `${flagOf(name)} <${PLACEHOLDERS[control.type]}>`;
  if (control.type === 'column' || control.type === 'level') return new Option(flags, help);
  if (repeatsFlag(name)) return new Option(flags, `${help} Repeat the flag for more.`).argParser(addWhole);
  if (control.type === 'columns') return new Option(flags, help).argParser(addToList);
  const choices = control.type === 'choice' ? `${Object.keys(control.choices).join(', ')}; ` : '';
  // The default is only described: a value given by commander would override a preset.
  const description = `${help} (${choices}default: ${String(fallback ?? 'off')})`;
  return new Option(flags, description).argParser((text) => checked(schema, expects, numberOrText(text)));
}

export function settingFlags(): Option[] {
  const preset = new Option(
    '--preset <name>',
    'Start from the recommended settings, or from those of the paper’s data analysis. Other flags override it.',
  );
  return [...SETTING_NAMES.map(settingFlag), preset.choices(Object.keys(PRESETS))];
}

function importFlag(name: ImportOptionName): Option {
  const { help, schema } = IMPORT_OPTIONS[name] as { help: string; schema: z.ZodType };
  const flag = flagOf(name);
  if (schema instanceof z.ZodBoolean) return new Option(flag, help);
  if (repeatsFlag(name))
    return new Option(`${flag} <column=a,b>`, `${help} Repeat the flag for more.`).argParser(addWhole);
  if (schema instanceof z.ZodArray) return new Option(`${flag} <a,b>`, help).argParser(addToList);
  if (schema instanceof z.ZodEnum) return new Option(`${flag} <choice>`, help).choices(schema.options.map(String));
  if (schema instanceof z.ZodNumber) return wholeFlag(`${flag} <number>`, help, schema.minValue ?? 0, 2 ** 31);
  return new Option(`${flag} <name>`, help).argParser((text) => checked(schema, 'a short name', text));
}

export const importFlags = (): Option[] => IMPORT_OPTION_NAMES.map(importFlag);

export const workersFlag = (): Option =>
  wholeFlag(
    '--workers <count>',
    'The most threads to compute on. Results do not depend on it. (default: every core)',
    1,
    MOST_WORKERS,
  );

export const nameFlag = (): Option =>
  new Option('--name <text>', 'The run’s name.').argParser((text) =>
    checked(nameSchema, 'a name of 1 to 200 characters', text.trim()),
  );

export const jsonFlag = (): Option => new Option('--json', 'Print one JSON value and nothing else.');

function pick<Flags extends object, Name extends keyof Flags>(flags: Flags, names: Name[]): Partial<Pick<Flags, Name>> {
  const given = names.filter((name) => flags[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, flags[name]])) as Partial<Pick<Flags, Name>>;
}

export const givenSettings = (flags: Partial<Settings>): Partial<Settings> => pick(flags, SETTING_NAMES);
export const givenImportOptions = (flags: ImportOptions): ImportOptions => pick(flags, IMPORT_OPTION_NAMES);
