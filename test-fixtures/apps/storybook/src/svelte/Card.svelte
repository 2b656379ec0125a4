<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    heading: string;
    order: { count: number; tags: string[] };
    when: Date;
    lookup?: Map<string, string>;
    onPick(heading: string): void;
    children: Snippet;
    'data-tone': string;
  }
  const { heading, order, when, onPick, children, 'data-tone': tone }: Props = $props();
</script>

<article data-tone={tone}>
  <h2>{heading}</h2>
  <p>{order.count + 1} {order.tags.join('+')} {when.toISOString()}</p>
  <button onclick={() => onPick(heading)}>Pick</button>
  <footer>{@render children()}</footer>
</article>
