<script lang="ts">
  import Bar from './Bar.svelte';
  import Switch from './Switch.svelte';

  let { title, series }: { title: string; series: Record<string, number[]> } = $props();

  const days = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'];
  const names = $derived(Object.keys(series));
  let selected = $state(0);
  const values = $derived(series[names[selected]]);
</script>

<div class="widget">
  <header>
    <h2>{title}</h2>
    <Switch options={names} bind:selected />
  </header>
  <ol>
    {#each days as day, index (day)}
      <Bar label={day} value={values[index]} max={Math.max(...values)} />
    {/each}
  </ol>
</div>

<style>
  ol {
    display: flex;
    flex: 1;
    gap: 8px;
    min-height: 220px;
    padding: 0;
    list-style: none;
  }
</style>
