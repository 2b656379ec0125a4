<style>
  /* Svelte's own positions count without the lines that the preprocessors take away. */


  main { display: block }
</style>

<script lang="ts">
  import { Button, Dialog } from 'bits-ui';
  import Frame from 'library/Frame.svelte';
  import Lender from 'library/Lender.svelte';
  import { createRawSnippet } from 'svelte';
  import Bare from './Bare.svelte';
  import Notes from './Notes.md';

  interface Unused {
    name: string;
  }

  const Chosen: unknown = $state(Button.Root);
  const raw = createRawSnippet(() => ({ render: () => '<u id="raw">Raw</u>' }));
</script>

<main>
  <p><Button.Root id="left" /><b></b><Button.Root id="right" /></p>
  <Button.Root
    id="tall"
  />
  {#each [1] as each}{@render row()}{/each}
  {#snippet row()}<Button.Root id="in-snippet" />{/snippet}
  <Chosen id="dynamic" />
  <!-- svelte-ignore svelte_component_deprecated -->
  <svelte:component this={Chosen} id="by-this" />
  <Dialog.Root open>
    <Dialog.Trigger>
      {#snippet child({ props })}<Button.Root {...props} id="as-child" />{/snippet}
    </Dialog.Trigger>
    <Dialog.Portal>
      <Dialog.Content id="in-portal"><Dialog.Title id="title">Title</Dialog.Title></Dialog.Content>
    </Dialog.Portal>
  </Dialog.Root>
  <Frame id="outer"><Frame id="inner" /></Frame>
  <Frame id="host">{@html '<s id="html"><s id="deep-html"></s></s>'}</Frame>
  <Lender id="shows-raw" body={raw} />
  <Lender id="lent">
    {#snippet borrow(lent)}<Lender id="unused">{#snippet borrow()}{@render lent()}{/snippet}</Lender>{/snippet}
  </Lender>
  <Bare />
  <Notes />
</main>
