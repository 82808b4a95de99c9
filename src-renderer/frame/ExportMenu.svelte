<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { EXPORT_FORMATS, FILE_FORMATS } from '@shared/export-formats';
  import type { ExportFormat } from '@shared/export-formats';
  import { useApp } from '../state/context';
  import { copyCommand, exportRun } from '../state/run-actions';
  import Menu from '../ui/Menu.svelte';

  let { runId }: { runId: number } = $props();

  const app = useApp();

  const formats = app.host.kind === 'desktop' ? (Object.keys(EXPORT_FORMATS) as ExportFormat[]) : FILE_FORMATS;
  const items = [
    ...formats.map((format) => {
      const { label, help, extension } = EXPORT_FORMATS[format];
      return { label, help, shortcut: `.${extension}`, run: () => exportRun(app, runId, format) };
    }),
    {
      label: 'Copy as command',
      help: 'A command line that reproduces this run exactly.',
      divided: true,
      run: () => copyCommand(app, runId),
    },
  ];
</script>

<Menu label="Export" icon={Download} size="small" {items} disabled={!app.run} bind:open={app.exportMenuOpen} />
