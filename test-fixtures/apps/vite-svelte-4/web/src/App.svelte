<script lang="ts">
  import Card from '../../ui/Card.svelte';
  import cardSource from '../../ui/Card.svelte?raw';
  import Dessert from './routes/$id/crème brûlée 日本.svelte';
  import Page from './routes/(group)/[slug]/+page.svelte';

  // Compiling the script removes these lines, which moves the markup up.
  interface Item {
    name: string;
  }

  const items: Item[] = [{ name: 'a' }, { name: 'b' }];
  const passedOn = { type: 'button' } as const;
  const heading: string = 'h2';
</script>

<style lang="scss">
  $accent: teal;

  main {
    // Not CSS, so Svelte's own parser refuses it.
    h1 {
      color: $accent;
    }
  }
</style>

<svelte:head>
  <title>Svelte</title>
</svelte:head>

<main data-mark="main">
  <h1 data-mark="title">Title</h1>
  <svelte:element data-mark="dynamic" this={heading}>Dynamic</svelte:element>
  <ul data-mark="list" title="<style>">
    {#each items as item (item.name)}
      <li data-mark="item">{item.name}</li>
    {/each}
  </ul>
  <Card><p data-mark="first">One</p><p data-mark="second">Two</p></Card>
  <svg data-mark="svg" viewBox="0 0 2 2" width="20">
    <circle data-mark="circle" r="1" />
  </svg>
  <my-badge data-mark="custom"></my-badge>
  <button
    data-mark="spread"
    {...passedOn}
  >
    Go
  </button>
  <Page />
  <Dessert />
  <pre data-mark="raw">{cardSource}</pre>
</main>
