<script>
  let { children, ...rest } = $props();
</script>

<h2 title={Object.keys(rest).join()}>{@render children()}</h2>
