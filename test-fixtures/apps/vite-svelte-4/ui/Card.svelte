<section data-mark="card"><slot /></section>
