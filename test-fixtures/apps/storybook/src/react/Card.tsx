import type { ReactNode } from 'react';

interface Props {
  heading: string;
  order: { count: number; tags: string[] };
  when: Date;
  lookup?: Map<string, string>;
  onPick(heading: string): void;
  children: ReactNode;
}

export function Card({ heading, order, when, onPick, children, lookup, ...rest }: Props) {
  return (
    <article {...rest}>
      <h2>{heading}</h2>
      <p>{`${order.count + 1} ${order.tags.join('+')} ${when.toISOString()}`}</p>
      <button onClick={() => onPick(heading)}>Pick</button>
      <footer>{children}</footer>
    </article>
  );
}
