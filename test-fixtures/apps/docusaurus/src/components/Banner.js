export default function Banner() {
  return (
    <div id="app">
      <h1 data-mark="title">Docusaurus</h1>
      <p data-mark="text">A component in a page.</p>
    </div>
  );
}
