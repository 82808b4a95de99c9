<script lang="ts">
  import Calendar from '@lucide/svelte/icons/calendar';
  import CircleDashed from '@lucide/svelte/icons/circle-dashed';
  import Hash from '@lucide/svelte/icons/hash';
  import KeyRound from '@lucide/svelte/icons/key-round';
  import Tag from '@lucide/svelte/icons/tag';
  import type { ColumnKind } from '@shared/table';

  const ICONS = { numeric: Hash, categorical: Tag, identifier: KeyRound, date: Calendar, empty: CircleDashed };

  let { kind }: { kind: ColumnKind } = $props();

  const Glyph = $derived(ICONS[kind]);
</script>

<Glyph size={12} color="var(--text-faint)" />
