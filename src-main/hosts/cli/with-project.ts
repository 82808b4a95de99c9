import { InputError } from '@shared/errors';
import type { FinishedRun } from '@shared/project';
import { listed } from '@shared/words';
import { Project } from '../../project/project';

export async function withProject<Value>(
  path: string,
  work: (project: Project) => Value | Promise<Value>,
): Promise<Value> {
  const project = new Project(path);
  try {
    return await work(project);
  } finally {
    project.close();
  }
}

export function listIds(items: { id: number; name: string }[]): string {
  const labels = items.map(({ id, name }) => `${id} (${name})`);
  return listed(labels, 10) || 'none';
}

/** The id of the item that the user named by id or by name. An id wins. */
export function findId(items: { id: number; name: string }[], reference: string, kind: 'run' | 'dataset'): number {
  const byId = items.filter(({ id }) => String(id) === reference);
  const found = byId.length > 0 ? byId : items.filter(({ name }) => name === reference);
  if (found.length === 1) return found[0].id;
  if (found.length > 1) {
    const ids = listed(
      found.map(({ id }) => String(id)),
      10,
      'or',
    );
    throw new InputError(`Several ${kind}s are called “${reference}”. Give an id: ${ids}.`);
  }
  throw new InputError(`The project has no ${kind} “${reference}”. It has ${listIds(items)}.`);
}

export function findFinishedRun(project: Project, reference: string): FinishedRun {
  return project.results.finishedRun(findId(project.runs.list(), reference, 'run'));
}
