import { STUDIES, TABLE_STUDY } from '@shared/results/studies';
import { resolveSettings } from '@shared/settings/rules';
import { needsTable } from '@shared/wording/studies';
import { prepareSubject } from '../../engine/studies/designs/planted';
import { computeStudy } from '../../runs/study';
import type { Handlers } from '../services';

export const jobHandlers: Handlers<'job' | 'study'> = {
  'job.list': (_, { jobs }) => jobs.list(),

  'job.cancel': ({ jobIds }, { jobs }) => jobs.cancel(({ id }) => jobIds.includes(id)),

  'study.run': ({ table, ...request }, { desk, jobs, pool }) => {
    if ((request.study === TABLE_STUDY) !== Boolean(table)) throw needsTable(request.study);
    const subject =
      table && prepareSubject(desk.require().datasets.table(table.datasetId), resolveSettings(table.settings));
    return jobs.add({ kind: 'study', label: `Study: ${STUDIES[request.study].title}`, runId: null }, (control) =>
      computeStudy(pool, { ...request, subject }, control),
    );
  },
};
