<script>
  const { children } = $props();
</script>

<section data-mark="card">{@render children()}</section>
