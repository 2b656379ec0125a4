'use client';

import { useState } from 'react';

export default function Counter() {
  const [count, setCount] = useState(0);
  return (
    <section data-mark="counter">
      <h1 data-mark="title">Next</h1>
      <button data-mark="button" onClick={() => setCount(count + 1)}>{count}</button>
    </section>
  );
}
