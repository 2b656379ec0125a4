export default function Plain() {
  return <p data-mark="plain">🍮 é <b data-mark="plain-child">JSX in a .js file</b></p>;
}
