import type { ReactNode } from 'react';
import { Card } from './Card';

const StoreProvider = ({ children }: { children: ReactNode }) => children;
export const Star = () => <i>star</i>;

export const App = () => (
  <StoreProvider>
    {[`It's "one"`, 'Two'].map((heading) => (
      <Card
        key={heading}
        data-tone="calm"
        heading={heading}
        order={{ count: 2, tags: ['a', 'b'] }}
        when={new Date(0)}
        lookup={new Map()}
        onPick={() => {}}
      >
        A <Star />
      </Card>
    ))}
  </StoreProvider>
);
