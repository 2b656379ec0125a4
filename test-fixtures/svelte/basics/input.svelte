<script>
  import Child from './Child.svelte';
  export let items = [];
  export let promise;
  export let tag = 'h2';
  const text = '<div>not a tag</div>';
</script>

<svelte:head>
  <title>Page</title>
  <meta name="description" content="A page" />
  <script src="/a.js"></script>
</svelte:head>
<svelte:window on:resize={() => {}} />

<!-- <p>commented out</p> -->
<main class="page" {...$$restProps}>
  {#if items.length > 1}<b>many</b>{:else if items.length}<i>one</i>{:else}<u>none</u>{/if}
  {#each items as item}<p class:on={item}>{item}</p>{:else}<hr>{/each}
  {#await promise}<em>wait</em>{:then value}<q>{value}</q>{:catch}<s>{text}</s>{/await}
  {#key tag}<svelte:element this={tag}>dynamic</svelte:element>{/key}
  <svelte:element class="a" this={tag} />
  <Child><span slot="note">note</span><svelte:fragment slot="more"><br/></svelte:fragment></Child>
  <slot><small>fallback</small></slot>
  <input value=plain disabled>
  <svg><title>Icon</title><path d="M0 0" /></svg>
  <my-widget></my-widget>
  <p data-loc="kept.svelte:1:1">already stamped</p>
</main>

<style>
  .page { color: red; }
</style>
