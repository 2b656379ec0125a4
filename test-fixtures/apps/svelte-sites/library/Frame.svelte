<script>
  import Paper from './Paper.svelte';

  export let id;
</script>

<Paper><section {id}><slot /></section></Paper>
