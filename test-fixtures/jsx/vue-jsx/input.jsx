import { defineComponent } from 'vue';

export default defineComponent(() => () => <nav><router-link to="/">Home</router-link></nav>);
