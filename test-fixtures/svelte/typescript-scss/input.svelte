<script lang="ts" context="module">
  export type Row = Array<string>;
</script>
<script lang="ts">
  enum Size { Small }
  const size: Size = Size.Small;
</script>

<div title="<style>"><b>{size}</b></div>
<!-- <script> -->
<p>{'<style lang="scss">'}</p>

<style lang="scss">
  $gap: 4px; // a comment that CSS lacks
  @mixin spaced { margin: #{$gap}; }
  div { @include spaced; }
</style>

<footer>after the style</footer>
