<script lang="ts">
  import Card from '../../../lib/Card.svelte';

  const word: string = 'One';
</script>

<main data-mark="main">
  <h1 data-mark="title">Title</h1>
  <Card><p data-mark="first">{word}</p><p data-mark="second">Two</p></Card>
</main>
