import { STUDIES } from '@shared/results/studies';
import { computeStudy } from '../../runs/study';
import type { Handlers } from '../services';

export const jobHandlers: Handlers<'job' | 'study'> = {
  'job.list': (_, { jobs }) => jobs.list(),

  'job.cancel': ({ jobIds }, { jobs }) => jobs.cancel(({ id }) => jobIds.includes(id)),

  'study.run': (request, { jobs, pool }) =>
    jobs.add({ kind: 'study', label: `${STUDIES[request.study].title} study`, runId: null }, (control) =>
      computeStudy(pool, request, control),
    ),
};
