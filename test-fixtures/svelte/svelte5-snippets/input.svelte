{#snippet row(name: string)}
  <li onclick={() => (picked = name as string)} {@attach () => {}}>{name}</li>
{/snippet}

<svelte:boundary>
  <ul>{@render row('a')}</ul>
  {#snippet failed()}<p>failed</p>{/snippet}
</svelte:boundary>

<script lang="ts" generics="T extends Array<string>">
  let picked = $state('');
</script>
