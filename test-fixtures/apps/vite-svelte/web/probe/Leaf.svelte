<script>
  const { id, count } = $props();
</script>

<i {id}>{count}</i>
