<script lang="ts">
  let { label, value, max }: { label: string; value: number; max: number } = $props();
</script>

<li>
  <b>{value}</b>
  <div class:peak={value === max} style:height="{(value / max) * 180}px"></div>
  <span>{label}</span>
</li>

<style>
  li {
    display: flex;
    flex: 1;
    flex-direction: column;
    justify-content: end;
    gap: 5px;
    font-size: 12px;
    text-align: center;
  }

  div {
    border-radius: 8px;
    background: color-mix(in srgb, var(--accent) 32%, var(--card));
    transition:
      height 0.25s,
      background 0.25s;
  }

  .peak {
    background: var(--accent);
  }

  b {
    font-weight: 550;
  }

  span {
    color: var(--muted);
  }
</style>
