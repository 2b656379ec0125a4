<script>
  import { m } from './paraglide/messages.js';
  import { setLocale } from './paraglide/runtime.js';
</script>

<main>
  <button id="ok" onclick={() => setLocale('de')}>{m.ok()}</button>
  <p id="hi">{m.hi({ name: 'Ann' })}</p>
  <p id="cups">{m.cups({ count: 2 })}</p>
</main>
