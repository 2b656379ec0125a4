import { createApp } from 'vue';
import { createMemoryHistory, createRouter } from 'vue-router';
import App from './App.vue';

const router = createRouter({ history: createMemoryHistory(), routes: [{ path: '/', component: App }] });
createApp(App).use(router).mount('#app');
