import { IMPORT_OPTIONS } from '@shared/import-options';
import { SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
import { flagOf } from '@shared/settings/text';

const SETTING_OF_FLAG = new Map(SETTING_NAMES.map((name) => [flagOf(name), SETTINGS[name]]));
const FLAG = `(?:${[...SETTING_NAMES, ...Object.keys(IMPORT_OPTIONS)].map(flagOf).join('|')})(?![\\w-])`;

/** The back end words a remedy for the command line too. On a screen, each flag gives way to its control's label. */
export function withoutFlags(message: string): string {
  return message
    .replace(new RegExp(` \\((${FLAG}[^)]*)\\)`, 'g'), (_, aside: string) => {
      const values = aside.replace(new RegExp(`${FLAG} ?`, 'g'), '');
      return values && ` (${values})`;
    })
    .replace(new RegExp(`(?<= )(${FLAG})( [a-z][\\w-]*)?`, 'g'), (whole, flag: string, next: string = '') => {
      const setting = SETTING_OF_FLAG.get(flag);
      if (!setting) return whole;
      const choices = 'choices' in setting.control ? setting.control.choices : {};
      const value = next.trim();
      return Object.hasOwn(choices, value)
        ? `“${setting.label}: ${choices[value].label}”`
        : `“${setting.label}”${next}`;
    });
}
