export default function Still() {
  return <footer data-mark="still">Rendered on the server alone</footer>;
}
