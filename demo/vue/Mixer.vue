<script setup lang="ts">
import { ref } from 'vue';
import { language, setLanguage, t } from './i18n.ts';
import Slider from './Slider.vue';
import Swatch from './Swatch.vue';

const shades = [86, 72, 56, 36, 22];
const hue = ref(156);
const saturation = ref(52);
</script>

<template>
  <div class="widget" :lang="language">
    <header>
      <h2>{{ t('title') }}</h2>
      <div class="switch" role="group" aria-label="Language">
        <button :aria-pressed="language === 'en'" @click="setLanguage('en')">English</button>
        <button :aria-pressed="language === 'de'" @click="setLanguage('de')">Deutsch</button>
      </div>
    </header>
    <ul>
      <Swatch v-for="lightness in shades" :key="lightness" :hue :saturation :lightness />
    </ul>
    <Slider v-model="hue" :label="t('hue')" :max="360" unit="°" />
    <Slider v-model="saturation" :label="t('saturation')" :max="100" unit="%" />
    <button class="action" @click="hue = (hue + 67) % 360">{{ t('next') }}</button>
  </div>
</template>

<style scoped>
ul {
  display: flex;
  flex: 1;
  gap: 6px;
  min-height: 84px;
  padding: 0;
  list-style: none;
}
</style>
