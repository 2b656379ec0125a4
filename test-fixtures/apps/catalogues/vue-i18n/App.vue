<script setup>
import { useI18n } from 'vue-i18n';

const { t, locale } = useI18n({ useScope: 'global' });
</script>

<template>
  <main>
    <button id="ok" @click="locale = 'de'">{{ $t('shop.ok') }}</button>
    <p id="hi">{{ t('shop.hi', { name: 'Ann' }) }}</p>
    <p id="cups">{{ t('shop.cups', 2) }}</p>
  </main>
</template>
