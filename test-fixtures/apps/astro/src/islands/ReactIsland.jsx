import { useEffect, useState } from 'react';

export default function ReactIsland() {
  const [hydrated, setHydrated] = useState(false);
  useEffect(() => setHydrated(true), []);
  return (
    <section data-mark="react">
      <h1 data-mark="react-title">React</h1>
      {hydrated && <p data-mark="react-hydrated">Hydrated</p>}
    </section>
  );
}
