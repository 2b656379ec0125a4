<script lang="ts">
  let { options, selected = $bindable() }: { options: string[]; selected: number } = $props();
</script>

<div class="switch" role="group" aria-label="Series">
  {#each options as option, index (option)}
    <button aria-pressed={index === selected} onclick={() => (selected = index)}>{option}</button>
  {/each}
</div>
