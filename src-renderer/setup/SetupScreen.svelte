<script lang="ts">
  import type { Dataset } from '@shared/project';
  import { SETTINGS } from '@shared/settings/definitions';
  import ResponsePicker from '../data/ResponsePicker.svelte';
  import { planColumns, withResponse, withRole } from '../data/roles';
  import { useApp } from '../state/context';
  import Card from '../ui/Card.svelte';
  import Page from '../ui/Page.svelte';
  import AdvancedSettings from './AdvancedSettings.svelte';
  import PredictorPicker from './PredictorPicker.svelte';
  import RunPlan from './RunPlan.svelte';

  let { dataset }: { dataset: Dataset } = $props();

  const { setup } = useApp();

  const columns = $derived(planColumns(dataset.columns, setup.settings));
</script>

<Page>
  <div class="layout">
    <div class="form">
      <Card>
        <div class="row response">
          <div class="spacer">
            <h2>{SETTINGS.response.label}</h2>
            <p class="muted small">{SETTINGS.response.help}</p>
          </div>
          <div class="picker">
            <ResponsePicker
              {columns}
              onchange={(name) => setup.update(withResponse(dataset.columns, setup.settings, name))}
            />
          </div>
        </div>
      </Card>
      <PredictorPicker
        {columns}
        onchange={(names, role) => setup.update(withRole(dataset.columns, setup.settings, names, role))}
      />
      <AdvancedSettings />
    </div>
    <div class="plan"><RunPlan {dataset} /></div>
  </div>
</Page>

<style>
  .layout {
    display: grid;
    grid-template-columns: minmax(0, 1fr) clamp(260px, 31%, 340px);
    align-items: start;
    gap: var(--space-4);
  }
  .form {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-4);
  }
  .response {
    gap: var(--space-4);
  }
  .picker {
    width: min(240px, 50%);
  }
  .plan {
    position: sticky;
    top: var(--space-5);
    max-height: calc(100vh - 130px);
    overflow-y: auto;
  }
</style>
