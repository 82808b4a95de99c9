<script lang="ts">
  import type { Dataset } from '@shared/project';
  import { SETTINGS } from '@shared/settings/definitions';
  import { familyOf } from '@shared/settings/variants';
  import { useApp } from '../state/context';
  import { readAgain } from '../state/project-actions';
  import { chooseEvent, chooseResponse, setRole, takeLogarithms } from '../state/setup-actions';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { obstacleOf, ROLE_LABELS, withKind, withOutcome, withRole } from './roles';
  import type { PlannedColumn, SharedRole } from './roles';

  let { dataset, picked, ondone }: { dataset: Dataset; picked: PlannedColumn[]; ondone: () => void } = $props();

  const app = useApp();
  const { setup } = app;

  const names = $derived(new Set(picked.map(({ name }) => name)));
  const only = $derived(picked.length === 1 && !obstacleOf(picked[0]) ? picked[0] : null);
  /** A count, a time or a class must keep its own scale. */
  const isModelled = ({ role }: PlannedColumn): boolean =>
    role === 'event' || (role === 'response' && familyOf(setup.settings).response !== 'number');
  const hasLogarithm = $derived(
    picked.every((column) => column.kind === 'numeric' && !column.retyped && !isModelled(column)),
  );

  /** The response or the event gives up its role only when it is picked alone, so that "all columns" does not unseat it. */
  function share(role: SharedRole): void {
    const { table, settings } = setup;
    if (only?.role !== 'response' && only?.role !== 'event') return setRole(app, names, role);
    setup.ask(withRole(table.columns, withOutcome(table.columns, settings, only.role, ''), names, role));
  }

  const roleItems = $derived([
    ...(['predictor', 'covariate', 'excluded'] as const).map((role) => ({
      label: ROLE_LABELS[role],
      help: role === 'covariate' ? 'Held fixed in every model, and never selected or grouped.' : undefined,
      disabled: picked.every((column) => column.role === 'unusable'),
      run: () => share(role),
    })),
    {
      label: ROLE_LABELS.response,
      help: only ? undefined : 'Pick one column: a number or a category.',
      disabled: !only,
      divided: true,
      run: () => chooseResponse(app, only!.name),
    },
    { label: ROLE_LABELS.event, help: SETTINGS.event.help, disabled: !only, run: () => chooseEvent(app, only!.name) },
  ]);

  const retype = (kind: 'numeric' | 'categorical' | null) => () =>
    setup.update(withKind(setup.table.columns, setup.settings, names, kind));
  const kindItems = $derived([
    {
      label: 'Number',
      help: picked.some(({ hasNumbers }) => hasNumbers)
        ? 'Uses the numbers behind the labels: the codes of a scale, or 12 for “12 kg”.'
        : 'Cells that hold no number count as missing.',
      run: retype('numeric'),
    },
    { label: 'Category', help: 'Each value is a level of its own.', run: retype('categorical') },
    { label: 'As detected', run: retype(null) },
    {
      label: 'Order of a scale, or missing codes…',
      help: `Reads ${dataset.source.fileName} again, where each column has these options.`,
      divided: true,
      disabled: app.readOnly,
      run: () => readAgain(app, dataset),
    },
  ]);
</script>

<Menu label="Set role" size="small" align="start" items={roleItems} />
<Menu label="Set type" size="small" align="start" items={kindItems} />
{#if hasLogarithm}
  <Button size="small" onclick={() => takeLogarithms(app, picked).then(ondone)}>Take the logarithm</Button>
{/if}
{#if only}
  <Button size="small" onclick={() => (app.dialog = { kind: 'levels', column: only.name })}>
    Keep {only.kind === 'numeric' ? 'values' : 'levels'}…
  </Button>
{/if}
