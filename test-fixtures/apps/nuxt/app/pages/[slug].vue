<script setup>
const route = useRoute();
</script>

<template>
  <main data-mark="main">
    <h1 data-mark="title">{{ route.params.slug }}</h1>
    <DevOnly>
      <p data-mark="dev-only">A build cuts these lines out, which moves the rest up.</p>
    </DevOnly>
    <Card><p data-mark="first">One</p><p data-mark="second">Two</p></Card>
    <ClientOnly><em data-mark="client-only">Browser</em></ClientOnly>
    <!-- The options keep stamps off these two, so they have no mark. -->
    <Excluded />
    <kbd>Key</kbd>
  </main>
</template>

<style scoped>
h1 {
  color: teal;
}
</style>
