<script lang="ts">
  import { link } from '../app/route.svelte';
  import Empty from '../ui/Empty.svelte';

  let { kind, reason }: { kind: string; reason: string } = $props();
</script>

<h1>This {kind} cannot be shown</h1>
<Empty title="It may have been deleted" text={reason}>
  <a class="button" href={link('library')}>Open the library</a>
</Empty>
