<script lang="ts">
  import Leaf from './Leaf.svelte';

  // Compiling removes this line, and no element of this file tells of that.
  interface Props { id: string }
  const { id }: Props = $props();
</script>

<Leaf {id} count={7} />
<Leaf id="sibling" count={8} />
<Leaf id="last" count={9} />
