import { printJson, printLines, tabulate } from '../output';
import { withProject } from '../with-project';

export function runs(path: string, { json }: { json?: boolean }): Promise<void> {
  return withProject(path, (project) => {
    const all = project.runs.list();
    if (json) return printJson(all);
    if (all.length === 0) return printLines(['The project has no runs.']);
    const datasets = new Map(project.datasets.list().map(({ id, name }) => [id, `${id} (${name})`]));
    const rows = all.map(({ id, name, status, datasetId, settings, groupSizes, createdAt }) => [
      String(id),
      name,
      status,
      datasets.get(datasetId) ?? '',
      settings.response,
      groupSizes ? groupSizes.join(' + ') || 'none' : '',
      createdAt.slice(0, 16).replace('T', ' '),
    ]);
    printLines(tabulate(['Id', 'Name', 'Status', 'Dataset', 'Response', 'Group sizes', 'Created (UTC)'], rows, ['Id']));
  });
}
