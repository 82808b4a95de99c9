import { basename, resolve } from 'node:path';
import { InputError } from '@shared/errors';
import type { ImportOptions } from '@shared/import-options';
import { resolveSettings } from '@shared/settings/rules';
import type { NewDataset } from '../../project/datasets';
import { unwritable } from '../../project/problems';
import { previewInWorker, readInWorker } from '../../runs/read-file';
import { updateDataset } from '../../services/datasets';
import type { Handlers, Services } from '../services';
import { startRun } from './runs';

function read(
  { jobs, startWorker }: Services,
  name: string,
  path: string,
  options: ImportOptions,
): ReturnType<typeof readInWorker> {
  const job = { kind: 'import', label: `Importing ${name}`, runId: null } as const;
  return jobs.add(job, (control) => readInWorker(startWorker, path, options, control));
}

async function readDataset(
  services: Services,
  name: string,
  path: string,
  options: ImportOptions,
): Promise<NewDataset> {
  const { desk, scratch } = services;
  if (desk.project?.file.readOnly) throw unwritable(desk.project.file.path);
  const source = { path: scratch.holds(path) ? null : resolve(path), fileName: basename(path), options };
  return { ...(await read(services, name, path, options)), name, source };
}

export const importHandlers: Handlers<'import' | 'example'> & Pick<Handlers, 'dataset.update'> = {
  'import.preview': ({ path, options }, { startWorker }) => previewInWorker(startWorker, path, options),

  'import.commit': async ({ path, options, name }, services) => {
    const { desk } = services;
    const dataset = await readDataset(services, name, path, options);
    const datasetId = (desk.project ?? desk.startUntitled(name)).datasets.add(dataset);
    services.announce();
    services.pool.warmUp();
    return { datasetId };
  },

  'dataset.update': async ({ datasetId, path, options }, services) => {
    const project = services.desk.require();
    const newer = await readDataset(services, project.datasets.summary(datasetId).name, path, options);
    const outcome = updateDataset(project, datasetId, newer);
    services.announce();
    return outcome;
  },

  'example.run': async ({ exampleId }, services) => {
    const { desk, examples } = services;
    const example = examples.find(({ id }) => id === exampleId);
    if (!example) throw new InputError(`There is no example called “${exampleId}”.`);
    const { title, file, options = {} } = example;
    const setup = resolveSettings(example.settings);
    const content = await read(services, title, file, options);
    const project = desk.project && !desk.project.file.readOnly ? desk.project : desk.startUntitled(title);
    // The file may lie inside the app's archive, so commands must name the project's copy.
    const source = { path: null, fileName: basename(file), options };
    const datasetId = project.datasets.findOrAdd({ ...content, name: title, source, setup });
    return { datasetId, runId: startRun(services, datasetId, setup) };
  },
};
