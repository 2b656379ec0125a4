export default function Dessert() {
  return <p data-mark="dessert">🍮 é <b data-mark="after-emoji">sweet</b></p>;
}
