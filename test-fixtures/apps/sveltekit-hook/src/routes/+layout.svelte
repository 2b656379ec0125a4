<script>
  const { children } = $props();
</script>

<!-- The checks look in here, which leaves out the announcer that SvelteKit adds. -->
<div id="app">{@render children()}</div>
