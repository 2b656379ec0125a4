<template>
  <section data-mark="card"><slot /></section>
</template>
