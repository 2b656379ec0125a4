import { Fragment as Group, useState } from 'react';
import Card from '../../ui/Card.jsx';
import cardSource from '../../ui/Card.jsx?raw';
import Dessert from './routes/$id/crème brûlée 日本.jsx';
import Page from './routes/(group)/[slug]/+page.jsx';

const passedOn = { type: 'button' };

function PropNames(props: Record<string, string>) {
  return <output data-mark="props">{Object.keys(props).join()}</output>;
}

export default function App() {
  const [items] = useState(['a', 'b']);
  return (
    <main data-mark="main">
      <h1 data-mark="title">Title</h1>
      <ul data-mark="list">
        {items.map((item) => (
          <Group key={item}>
            <li data-mark="item">{item}</li>
          </Group>
        ))}
      </ul>
      <Card><p data-mark="first">One</p><p data-mark="second">Two</p></Card>
      <svg data-mark="svg" viewBox="0 0 2 2" width="20">
        <circle data-mark="circle" r="1" />
      </svg>
      <my-badge data-mark="custom" />
      <button
        data-mark="spread"
        {...passedOn}
      >
        Go
      </button>
      <PropNames a="1" />
      <Page />
      <Dessert />
      <pre data-mark="raw">{cardSource}</pre>
    </main>
  );
}
