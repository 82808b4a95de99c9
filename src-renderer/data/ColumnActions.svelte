<script lang="ts">
  import type { Settings } from '@shared/settings/definitions';
  import type { ColumnSummary } from '@shared/table';
  import { useApp } from '../state/context';
  import Menu from '../ui/Menu.svelte';
  import { responseObstacle, withKind, withResponse, withRole } from './roles';
  import type { PlannedColumn } from './roles';

  let { columns, picked }: { columns: ColumnSummary[]; picked: PlannedColumn[] } = $props();

  const { setup } = useApp();

  const names = $derived(new Set(picked.map(({ name }) => name)));
  const canChoose = $derived(picked.some(({ role }) => role !== 'unusable'));
  const canRespond = $derived(picked.length === 1 && !responseObstacle(picked[0]));

  /** The response gives up its role only when it is picked alone, so that "all columns" does not unseat it. */
  const base = (): Settings =>
    picked.length === 1 && picked[0].role === 'response' ? { ...setup.settings, response: '' } : setup.settings;

  const roleItems = $derived([
    {
      label: 'Predictor',
      disabled: !canChoose,
      run: () => setup.update(withRole(columns, base(), names, 'predictor')),
    },
    { label: 'Left out', disabled: !canChoose, run: () => setup.update(withRole(columns, base(), names, 'excluded')) },
    {
      label: 'Response',
      help: canRespond ? undefined : 'Pick one column: a number, or a category with two levels.',
      disabled: !canRespond,
      divided: true,
      run: () => setup.update(withResponse(columns, setup.settings, picked[0].name)),
    },
  ]);

  const retype = (kind: 'numeric' | 'categorical' | null) => () =>
    setup.update(withKind(columns, setup.settings, names, kind));
  const kindItems = [
    { label: 'Number', help: 'Cells that hold no number count as gaps.', run: retype('numeric') },
    { label: 'Category', help: 'Each value is a level of its own.', run: retype('categorical') },
    { label: 'As detected', divided: true, run: retype(null) },
  ];
</script>

<Menu label="Set role" size="small" align="start" items={roleItems} />
<Menu label="Set type" size="small" align="start" items={kindItems} />
