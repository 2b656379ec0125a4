<script lang="ts">
  import Box from './Box.svelte';
  import Leaf from './Leaf.svelte';
  import Outer from './Outer.svelte';

  // Compiling the script removes these lines, which moves the markup up.
  interface Unused {
    name: string;
  }

  let count: number = $state(0);
</script>

<main>
  <button id="more" onclick={() => count++}>More</button>
  <p><Leaf id="one" count={5} /><Leaf id="two" {count} /></p>
  <Outer id="wrapped" />
  <Box size="big"><b id="slotted">Slotted</b><Leaf id="boxed" count={1} /></Box>
</main>
