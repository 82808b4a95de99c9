<script lang="ts">
  import type { Snippet } from 'svelte';
  import { GLOSSARY } from '../glossary';
  import type { TermName } from '../glossary';
  import Hint from './Hint.svelte';

  let { term, children }: { term: TermName; children?: Snippet } = $props();
</script>

<Hint {...GLOSSARY[term]} {children} />
