<template>
  <div id="banner">
    <h1 data-mark="title">VitePress</h1>
    <p data-mark="text">A component in a page.</p>
  </div>
</template>
