<script lang="ts">
  import type { Failure } from '@shared/errors';
  import { change } from '@shared/notes';
  import { listed } from '@shared/words';
  import { absentColumns, withoutAbsent } from '../data/steps';
  import { useApp } from '../state/context';
  import { importedNames, remedying } from '../state/setup-actions';
  import Problem from '../ui/Problem.svelte';

  /** Why the set-up cannot run. A column that the table has lost has no control, so it gets a remedy of its own. */
  let { failure, onleave }: { failure: Failure; onleave?: () => void } = $props();

  const app = useApp();
  const { setup } = app;

  const { changeable, onRemedy } = $derived(remedying(app));
  const isInStep = $derived(failure.option === 'compute' || failure.option === 'where');
  const absent = $derived(isInStep ? [] : absentColumns(setup.settings, importedNames(app)));
  const forget = $derived(change(`Remove ${listed(absent, 3)} from the set-up`, {}));
</script>

<Problem
  message={failure.message}
  remedies={[...(failure.remedies ?? []), ...(absent.length > 0 ? [forget] : [])]}
  {changeable}
  onRemedy={(remedy) => {
    if (remedy === forget) return setup.update(withoutAbsent(setup.settings, importedNames(app)));
    if (remedy.option) onleave?.();
    onRemedy(remedy);
  }}
/>
