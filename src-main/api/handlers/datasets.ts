import { InputError } from '@shared/errors';
import type { Steps } from '@shared/expressions/syntax';
import { resolveSettings } from '@shared/settings/rules';
import { cellAt, summarizeColumn } from '@shared/table';
import type { Column, Table } from '@shared/table';
import { deriveTable, previewExpression } from '../../engine/derive/derive';
import { checkSetup } from '../../engine/prepare/prepare';
import { settingsFor } from '../../engine/prepare/response';
import { levelsOf, profileColumns } from '../column-profile';
import type { Desk } from '../desk';
import type { Handlers } from '../services';

/** The grid asks for many blocks of one table, so the last result for each table is kept. */
function remembered<Input, Value>(work: (table: Table, input: Input) => Value): typeof work {
  const last = new WeakMap<Table, { key: string; value: Value }>();
  return (table, input) => {
    const key = JSON.stringify(input);
    if (last.get(table)?.key !== key) last.set(table, { key, value: work(table, input) });
    return last.get(table)!.value;
  };
}

const withComputed = remembered((table, compute: string[]) => deriveTable(table, { compute, where: [] }).table);

const filtered = remembered(deriveTable);

const keptRows = remembered((table, steps: Steps) => {
  const { sourceRows } = filtered(table, steps);
  const isKept = new Uint8Array(table.rows).fill(Number(!sourceRows));
  for (const row of sourceRows ?? []) isKept[row] = 1;
  return isKept;
});

const tableOf = (desk: Desk, datasetId: number): Table => desk.require().datasets.table(datasetId);

function columnsAt(table: Table, positions: number[]): Column[] {
  return positions.map((position) => {
    if (position >= table.columns.length) throw new InputError(`The dataset has no column ${position + 1}.`);
    return table.columns[position];
  });
}

export const datasetHandlers: Omit<Handlers<'dataset' | 'setup'>, 'dataset.update'> = {
  'dataset.get': ({ datasetId }, { desk }) => desk.require().datasets.get(datasetId),

  'dataset.rename': ({ datasetId, name }, { desk, announce }) => {
    desk.require().datasets.rename(datasetId, name);
    announce();
  },

  'dataset.delete': ({ datasetId }, { desk, jobs, announce }) => {
    const project = desk.require();
    const runs = project.runs.list().filter((run) => run.datasetId === datasetId);
    project.trash.delete('datasets', [datasetId]);
    jobs.cancel(({ runId }) => runs.some(({ id }) => id === runId));
    announce();
  },

  'dataset.restore': ({ datasetId }, { desk, announce }) => {
    const { trash, datasets } = desk.require();
    trash.restore('datasets', [datasetId]);
    datasets.settleName(datasetId);
    announce();
  },

  'dataset.columns': ({ datasetId, compute }, { desk }) =>
    withComputed(tableOf(desk, datasetId), compute).columns.map(summarizeColumn),

  'dataset.levels': ({ datasetId, compute, column }, { desk }) => {
    const found = withComputed(tableOf(desk, datasetId), compute).columns.find(({ name }) => name === column);
    if (!found) throw new InputError(`The dataset has no column “${column}”.`);
    return levelsOf(found);
  },

  'dataset.kept': ({ datasetId, firstRow, rowCount, ...steps }, { desk }) =>
    Array.from(keptRows(tableOf(desk, datasetId), steps).subarray(firstRow, firstRow + rowCount), Boolean),

  'dataset.cells': ({ datasetId, compute, firstRow, rowCount, columns }, { desk }) => {
    const table = withComputed(tableOf(desk, datasetId), compute);
    const shown = columnsAt(table, columns);
    const length = Math.max(0, Math.min(rowCount, table.rows - firstRow));
    return Array.from({ length }, (_, offset) => shown.map((column) => cellAt(column, firstRow + offset)));
  },

  'dataset.profiles': ({ datasetId, compute, where, columns, response, ...types }, { desk }) => {
    const { table } = filtered(tableOf(desk, datasetId), { compute, where });
    return profileColumns(
      columnsAt(table, columns),
      table.columns.find(({ name }) => name === response),
      types,
    );
  },

  'setup.save': ({ datasetId, settings }, { desk }) => {
    const project = desk.require();
    // Trying settings in a read-only project is harmless, and the window already says that nothing is saved.
    if (!project.file.readOnly) project.datasets.saveSetup(datasetId, settings);
  },

  'setup.check': ({ datasetId, settings }, { desk }) => checkSetup(tableOf(desk, datasetId), resolveSettings(settings)),

  'setup.recommend': ({ datasetId, settings }, { desk }) =>
    settingsFor(tableOf(desk, datasetId), settings, 'recommended'),

  'setup.preview': ({ datasetId, kind, text, ...steps }, { desk }) =>
    previewExpression(tableOf(desk, datasetId), steps, kind, text),
};
