<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Figure } from '@shared/figures/svg';
  import { FIGURE_THEMES } from '@shared/figures/theme';
  import type { FigureTheme } from '@shared/figures/theme';
  import { useApp } from '../state/context';
  import Button from '../ui/Button.svelte';
  import { fileStem, pngFile, svgFile } from './figure-file';

  let { fileName, figure }: { fileName: string; figure: (theme: FigureTheme) => Figure } = $props();

  const app = useApp();
  const WRITERS = { svg: svgFile, png: pngFile };

  function save(format: keyof typeof WRITERS): void {
    const theme = FIGURE_THEMES[app.theme.current];
    void app.attempt(async () =>
      app.host.saveFile(`${fileStem(fileName)}.${format}`, await WRITERS[format](figure(theme), theme)),
    );
  }
</script>

<div>
  <Button variant="ghost" size="small" icon={Download} aria-label="Save as SVG: {fileName}" onclick={() => save('svg')}>
    SVG
  </Button>
  <Button variant="ghost" size="small" aria-label="Save as PNG: {fileName}" onclick={() => save('png')}>PNG</Button>
</div>

<style>
  div {
    display: flex;
    flex: none;
  }
</style>
