<template>
  <header data-mark="root-1">Top</header>
  <footer data-mark="root-2">Bottom</footer>
</template>
