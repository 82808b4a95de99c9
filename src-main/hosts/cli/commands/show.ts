import { printRun } from '../print-run';
import { findFinishedRun, withProject } from '../with-project';

export function show(path: string, reference: string, { json }: { json?: boolean }): Promise<void> {
  return withProject(path, (project) => {
    const run = findFinishedRun(project, reference);
    printRun(run, project.datasets.get(run.datasetId).notes, json);
  });
}
