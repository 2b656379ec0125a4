<script lang="ts">
  let { options, selected = $bindable() }: { options: string[]; selected: number } = $props();
</script>

<div role="group" aria-label="Series">
  {#each options as option, index (option)}
    <button aria-pressed={index === selected} onclick={() => (selected = index)}>{option}</button>
  {/each}
</div>

<style>
  div {
    display: flex;
    padding: 3px;
    border-radius: 9px;
    background: var(--well);
  }

  button {
    padding: 3px 9px;
    border-radius: 6px;
    color: var(--muted);
    font-size: 13px;
    font-weight: 550;
  }

  [aria-pressed='true'] {
    background: var(--card);
    color: var(--text);
    box-shadow: 0 1px 3px #0002;
  }
</style>
