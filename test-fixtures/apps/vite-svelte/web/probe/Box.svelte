<script>
  const { children } = $props();
</script>

<div>{@render children()}</div>
