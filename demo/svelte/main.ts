import { mount } from 'svelte';
import Chart from './Chart.svelte';

const series = { Commits: [8, 14, 11, 19, 15, 4, 6], Reviews: [12, 5, 9, 7, 16, 2, 3] };

mount(Chart, {
  target: document.getElementById('svelte') as HTMLElement,
  props: { title: 'This week', series },
});
