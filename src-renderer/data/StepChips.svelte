<script lang="ts">
  import { SETTINGS } from '@shared/settings/definitions';
  import type { Snippet } from 'svelte';
  import { useApp } from '../state/context';
  import { removeStep } from '../state/setup-actions';
  import Chips from '../ui/Chips.svelte';
  import type { StepKind } from './steps';

  let { kind, children }: { kind: StepKind; children?: Snippet } = $props();

  const app = useApp();
</script>

<Chips
  label={SETTINGS[kind].label}
  items={app.setup.settings[kind]}
  onedit={(at) => app.editStep(kind, at)}
  onremove={(at) => removeStep(app, { kind, at })}
  {children}
/>
