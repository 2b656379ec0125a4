<script lang="ts">
  import { setContext } from 'svelte';
  import Card from './Card.svelte';

  setContext('store', {});
  const order = $state({ count: 2, tags: ['a', 'b'] });
</script>

{#each [`It's "one"`, 'Two'] as heading}
  <Card data-tone="calm" {heading} {order} when={new Date(0)} lookup={new Map()} onPick={() => {}}>
    A star
  </Card>
{/each}
