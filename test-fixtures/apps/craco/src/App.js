export default function App() {
  return (
    <main data-mark="main">
      <h1 data-mark="title">Create React App</h1>
    </main>
  );
}
