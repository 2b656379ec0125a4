<script>
export default { data: () => ({ word: 'HTML' }) };
</script>

<template lang="html">
  <p data-mark="html"><b data-mark="html-child">{{ word }}</b></p>
</template>
