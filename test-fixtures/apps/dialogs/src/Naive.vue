<script setup>
import { NDropdown, NModal } from 'naive-ui';
import { h, ref } from 'vue';
import Item from './NaiveItem.vue';

const show = ref(false);
const options = [
  { key: 'copy', label: () => h(Item) },
  { key: 'delete', label: 'Delete' },
];
const select = (key) => (window.deleted = key === 'delete');
</script>

<template>
  <button @click="show = true">Open dialog</button>
  <NModal v-model:show="show">
    <div class="dialog">
      <b id="title">Profile</b>
      <form><input id="field" value="Ada" /></form>
    </div>
  </NModal>
  <NDropdown trigger="click" :options="options" @select="select">
    <button>Open menu</button>
  </NDropdown>
</template>
