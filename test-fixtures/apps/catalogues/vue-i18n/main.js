import messages from '@intlify/unplugin-vue-i18n/messages';
import { createApp } from 'vue';
import { createI18n } from 'vue-i18n';
import App from './App.vue';

createApp(App).use(createI18n({ legacy: false, locale: 'en', messages })).mount('#app');
