<script>
  let a;
</script>
<div>
  {#if a <p>
</div>
