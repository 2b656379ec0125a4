export default function Banner() {
  return (
    <div id="app">
      <h1 data-mark="title">Storybook</h1>
      <p data-mark="text">A component in a story.</p>
    </div>
  );
}
