<script lang="ts">
  import Bar from './Bar.svelte';
  import Switch from './Switch.svelte';
  import { days, series } from './week.ts';

  let selected = $state(0);
  const values = $derived(series[selected].values);
</script>

<div class="widget">
  <header>
    <h2>This week</h2>
    <Switch options={series.map(({ name }) => name)} bind:selected />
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
