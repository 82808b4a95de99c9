<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { useApp } from '../state/context';
  import { chooseProject, chooseTable, runExample } from '../state/project-actions';
  import Button from '../ui/Button.svelte';
  import Page from '../ui/Page.svelte';
  import ExampleCard from './ExampleCard.svelte';
  import RecentProjects from './RecentProjects.svelte';
  import Sketch from './Sketch.svelte';

  const app = useApp();

  let starting = $state<string | null>(null);

  async function start(exampleId: string): Promise<void> {
    if (starting) return;
    starting = exampleId;
    await runExample(app, exampleId);
    starting = null;
  }
</script>

<Page>
  <div class="start">
    <div class="hero">
      <div class="spacer">
        <h1>Find the predictors that matter, and which of them act alike</h1>
        <p class="muted lead">
          Open a table and choose a response. Kindred sorts the predictors into groups by their effect on it, and shows
          how stable each group is.
        </p>
        <div class="row">
          <Button variant="primary" icon={FileUp} onclick={() => chooseTable(app)}>Import a table…</Button>
          <Button icon={FolderOpen} onclick={() => chooseProject(app)}>Open a project…</Button>
        </div>
        <p class="muted small hint">
          Or drop a file anywhere, or paste cells. CSV, Excel, ODS, Parquet, SPSS, Stata and R files are read, also in a
          zip.
        </p>
      </div>
      <div class="sketch"><Sketch /></div>
    </div>

    {#if app.workspace.recents.length}
      <section>
        <h2>Recent projects</h2>
        <RecentProjects />
      </section>
    {/if}

    <section>
      <h2>Examples <span class="muted">One click runs the analysis.</span></h2>
      <div class="examples">
        {#each app.workspace.examples as example (example.id)}
          <ExampleCard {example} busy={starting === example.id} onclick={() => start(example.id)} />
        {/each}
      </div>
    </section>
  </div>
</Page>

<style>
  .start {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-6);
    width: 100%;
    max-width: 880px;
    margin: clamp(0px, 16vh - 96px, 120px) auto 0;
  }
  .hero {
    display: flex;
    align-items: center;
    gap: var(--space-6);
  }
  h1 {
    max-width: 480px;
    font-size: 28px;
    letter-spacing: -0.025em;
    line-height: 1.2;
  }
  .lead {
    max-width: 480px;
    margin: var(--space-3) 0 20px;
    font-size: 14px;
  }
  .hint {
    margin-top: var(--space-3);
  }
  h2 {
    margin-bottom: 10px;
  }
  h2 span {
    margin-left: 6px;
    font-weight: 400;
  }
  .examples {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(320px, 1fr));
    gap: var(--space-3);
  }
  @container (max-width: 760px) {
    .sketch {
      display: none;
    }
  }
</style>
