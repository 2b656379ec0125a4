import Counter from '../components/Counter';

export default function Page() {
  return (
    <div id="app">
      <p data-mark="server">A Server Component</p>
      <Counter />
    </div>
  );
}
