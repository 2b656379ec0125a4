'use client';

import { useState } from 'react';

export default function Counter({ children }) {
  const [count, setCount] = useState(0);
  return (
    <div data-mark="counter">
      <button data-mark="button" title="unloaded" onClick={() => setCount(count + 1)}>{count}</button>
      {children}
      <style jsx>{`button { color: teal; }`}</style>
    </div>
  );
}
