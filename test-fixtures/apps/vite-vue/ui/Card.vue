<template>
  <section data-mark="card"><slot /></section>
</template>

<style scoped>
section {
  border: 1px solid;
}
</style>
