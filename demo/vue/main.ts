import { createApp } from 'vue';
import Mixer from './Mixer.vue';

createApp(Mixer).mount('#vue');
