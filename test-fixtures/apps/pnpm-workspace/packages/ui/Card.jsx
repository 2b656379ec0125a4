export default function Card(props) {
  return <section data-mark="card">{props.children}</section>;
}
