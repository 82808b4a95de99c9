<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Job } from '@shared/api/views';
  import { useApp } from '../state/context';
  import { cancelJobs } from '../state/run-actions';
  import IconButton from './IconButton.svelte';
  import ProgressBar from './ProgressBar.svelte';
  import { describeProgress } from './time';

  let { job }: { job: Job } = $props();

  const app = useApp();
</script>

<div class="job">
  <div class="row small">
    <span class="truncate spacer" title={job.label}>{job.label}</span>
    <span class="muted num">{describeProgress(job)}</span>
    <IconButton icon={X} label="Cancel {job.label}" onclick={() => cancelJobs(app, [job])} />
  </div>
  <ProgressBar value={job.progress} label={job.label} />
</div>

<style>
  .job {
    width: 100%;
    text-align: left;
  }
  .row {
    gap: var(--space-1);
    white-space: nowrap;
  }
</style>
