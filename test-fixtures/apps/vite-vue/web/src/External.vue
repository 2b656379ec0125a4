<script>
export default { data: () => ({ word: 'External' }) };
</script>

<template src="./external.html"></template>
