<template>
  <aside>Excluded</aside>
</template>
