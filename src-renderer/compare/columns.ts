import { describeSetting } from '@shared/compare/sweep';
import type { RunSummary, Sweep } from '@shared/project';
import { SETTINGS } from '@shared/settings/definitions';
import { describeValue } from '@shared/settings/text';
import { listed } from '@shared/words';
import type { MapColumn } from './figures/membership-map';

/** The sweep to which all of the runs belong, if there is one. */
export function sweepOf(runs: readonly RunSummary[], sweeps: readonly Sweep[]): Sweep | null {
  return sweeps.find((sweep) => runs.length > 1 && runs.every((run) => run.sweepId === sweep.id)) ?? null;
}

export function sweptLabels({ axes }: Sweep): string {
  return listed(axes.map((axis) => SETTINGS[axis.setting].label));
}

/** The runs' names, with the run's number added where two are the same. */
export function distinctNames(runs: readonly RunSummary[]): string[] {
  return runs.map(({ id, name }) =>
    runs.some((run) => run.name === name && run.id !== id) ? `${name} (#${id})` : name,
  );
}

/** A column for each chosen run, finished or not. A sweep's columns are headed by the swept values. */
export function mapColumns(
  chosen: readonly RunSummary[],
  finished: readonly RunSummary[],
  sweep: Sweep | null,
): MapColumn[] {
  const names = distinctNames(chosen);
  const [inner, outer] = (sweep?.axes ?? []).map((axis) => axis.setting).reverse();
  return chosen.map(({ id, settings }, at) => {
    const index = finished.findIndex((run) => run.id === id);
    return {
      name: names[at],
      label: inner ? describeValue(inner, settings[inner]) : names[at],
      block: outer && describeSetting(outer, settings[outer]),
      index: index < 0 ? null : index,
    };
  });
}
