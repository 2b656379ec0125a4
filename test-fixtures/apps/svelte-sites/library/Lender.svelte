<script>
  const { id, borrow, body } = $props();
</script>

{#snippet own()}<em {id}></em>{/snippet}
{@render borrow?.(own)}
{@render body?.()}
