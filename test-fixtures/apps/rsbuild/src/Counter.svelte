<script>
  let count = $state(0);
</script>

<button data-mark="counter" onclick={() => count++}>
  <b data-mark="count">{count}</b>
</button>

<style>
  b {
    color: teal;
  }
</style>
