<template lang="pug">
mixin item
  li one
ul
  +item
  +item
</template>
