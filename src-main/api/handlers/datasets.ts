import { InputError } from '@shared/errors';
import { resolveSettings } from '@shared/settings/rules';
import { cellAt } from '@shared/table';
import type { Column, Table } from '@shared/table';
import { checkSetup } from '../../engine/prepare/prepare';
import { profileColumns } from '../column-profile';
import type { Handlers } from '../services';

function columnsAt(table: Table, positions: number[]): Column[] {
  return positions.map((position) => {
    if (position >= table.columns.length) throw new InputError(`The dataset has no column ${position + 1}.`);
    return table.columns[position];
  });
}

export const datasetHandlers: Handlers<'dataset' | 'setup'> = {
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
    desk.require().trash.restore('datasets', [datasetId]);
    announce();
  },

  'dataset.cells': ({ datasetId, firstRow, rowCount, columns }, { desk }) => {
    const table = desk.require().datasets.table(datasetId);
    const shown = columnsAt(table, columns);
    const length = Math.max(0, Math.min(rowCount, table.rows - firstRow));
    return Array.from({ length }, (_, offset) => shown.map((column) => cellAt(column, firstRow + offset)));
  },

  'dataset.profiles': ({ datasetId, columns, response, ...types }, { desk }) => {
    const table = desk.require().datasets.table(datasetId);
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

  'setup.check': ({ datasetId, settings }, { desk }) =>
    checkSetup(desk.require().datasets.table(datasetId), resolveSettings(settings)),
};
