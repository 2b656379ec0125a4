import { Disclosure, DisclosureButton, DisclosurePanel } from '@headlessui/react';
import Button from '@mui/material/Button';
import Card from '@shop/ui';
import { Fragment, useState } from 'react';
import Scene from './Scene.jsx';

export default function App() {
  const [sceneProps, setSceneProps] = useState();
  return (
    <main data-mark="main">
      <h1 data-mark="title">Title</h1>
      <Card>
        <Button data-mark="mui-button">Buy</Button>
      </Card>
      <Disclosure as={Fragment} defaultOpen>
        <DisclosureButton as={Fragment}>
          <button data-mark="headless-button">More</button>
        </DisclosureButton>
        <DisclosurePanel>
          <p data-mark="headless-content">Details</p>
        </DisclosurePanel>
      </Disclosure>
      <svg data-mark="svg" viewBox="0 0 2 2" width="20">
        <line data-mark="svg-line" x2="2" y2="2" stroke="teal" />
      </svg>
      <Scene onReady={setSceneProps} />
      {sceneProps && <output data-mark="scene-props">{sceneProps}</output>}
    </main>
  );
}
