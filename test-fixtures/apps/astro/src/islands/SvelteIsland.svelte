<script>
  import { onMount } from 'svelte';

  let hydrated = $state(false);
  onMount(() => (hydrated = true));
</script>

<section data-mark="svelte">
  <h2 data-mark="svelte-title">Svelte</h2>
  {#if hydrated}<p data-mark="svelte-hydrated">Hydrated</p>{/if}
</section>
