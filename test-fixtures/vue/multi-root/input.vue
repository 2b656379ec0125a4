<template>
  <header>one</header>
  <Pair />
  <footer>two</footer>
</template>
