import { IMPORT_OPTION_NAMES, IMPORT_OPTIONS } from '@shared/import-options';
import type { Dataset, FinishedRun } from '@shared/project';
import { SETTING_NAMES, SETTINGS } from '@shared/settings/definitions';
import { applies, isDefault } from '@shared/settings/rules';
import { describeValue } from '@shared/settings/text';
import { counted } from '@shared/words';

export interface Fact {
  label: string;
  value: string;
  /** A setting that is not at its default. */
  changed?: boolean;
}

/** The settings that had an effect. Lists are given in full, since this is the record. */
export function settingFacts({ settings }: FinishedRun): Fact[] {
  return SETTING_NAMES.filter((name) => applies(settings, name)).map((name) => {
    const value = settings[name];
    return {
      label: SETTINGS[name].label,
      value: Array.isArray(value) && value.length > 0 ? value.join(', ') : describeValue(name, value),
      changed: name !== 'response' && !isDefault(settings, name),
    };
  });
}

/** Where the result came from. The file's folder is left out, as exports are for handing on. */
export function provenanceFacts(run: FinishedRun, dataset: Dataset): Fact[] {
  const { fileName, options } = dataset.source;
  const given = IMPORT_OPTION_NAMES.filter((name) => options[name] !== undefined);
  return [
    { label: 'Run', value: run.name },
    { label: 'Started', value: `${run.createdAt.slice(0, 16).replace('T', ' ')} UTC` },
    { label: 'Dataset', value: dataset.name },
    { label: 'File', value: fileName },
    ...given.map((name) => ({ label: IMPORT_OPTIONS[name].label, value: [options[name]].flat().join(', ') })),
    { label: 'Size', value: `${counted(dataset.rows, 'row')}, ${counted(dataset.columnCount, 'column')}` },
    { label: 'Engine version', value: run.engineVersion },
    { label: 'Data fingerprint', value: run.fingerprint },
  ];
}
