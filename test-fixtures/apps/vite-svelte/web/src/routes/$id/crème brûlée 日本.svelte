<p data-mark="dessert">🍮 é <b data-mark="after-emoji">sweet</b></p>
