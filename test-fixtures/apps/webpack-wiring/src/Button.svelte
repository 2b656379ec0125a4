<button data-mark="svelte">Go</button>
