export default function Card({ children }) {
  return <article data-mark="card">{children}</article>;
}
