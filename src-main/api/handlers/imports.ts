import { basename, resolve } from 'node:path';
import { InputError } from '@shared/errors';
import type { ImportOptions } from '@shared/import-options';
import { resolveSettings } from '@shared/settings/rules';
import { unwritable } from '../../project/problems';
import { previewInWorker, readInWorker } from '../../runs/read-file';
import { startRun } from '../enqueue-run';
import type { Handlers, Services } from '../services';

function read(
  { jobs, startWorker }: Services,
  name: string,
  path: string,
  options: ImportOptions,
): ReturnType<typeof readInWorker> {
  const job = { kind: 'import', label: `Importing ${name}`, runId: null } as const;
  return jobs.add(job, (control) => readInWorker(startWorker, path, options, control));
}

export const importHandlers: Handlers<'import' | 'example'> = {
  'import.preview': ({ path, options }, { startWorker }) => previewInWorker(startWorker, path, options),

  'import.commit': async ({ path, options, name }, services) => {
    const { desk, scratch } = services;
    if (desk.project?.file.readOnly) throw unwritable(desk.project.file.path);
    const content = await read(services, name, path, options);
    const source = { path: scratch.holds(path) ? null : resolve(path), fileName: basename(path), options };
    const datasetId = (desk.project ?? desk.startUntitled(name)).datasets.add({ ...content, name, source });
    services.announce();
    services.pool.warmUp();
    return { datasetId };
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
