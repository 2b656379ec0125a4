<script module>
  export { default as h2 } from './Heading.svelte';
</script>

<slot />
