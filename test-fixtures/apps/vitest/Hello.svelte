<p>Svelte</p>
