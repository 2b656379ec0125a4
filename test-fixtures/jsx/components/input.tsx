import React, { Fragment, Fragment as Group, Suspense } from 'react';
import * as Three from '@react-three/drei';
import { Dialog } from '@headlessui/react';
import Strict, { Part as Renamed } from 'strict-ui/parts';
import { Button } from 'strict-ui-theme';
import { Fragment as Passed } from './react-shim';

const { Required, Other: Deep = Button } = require('strict-ui');
const Alias = React.Fragment;
const Panel = Dialog.Panel;
const { Box } = await import('@react-three/drei');

export function Form({ as: Wrapper = Fragment, flat }: Props) {
  const Maybe = (flat ? Alias : 'div') as React.ElementType;
  return (
    <form>
      <Button size="s" />
      <Table<Row> />
      <motion.div />
      <Fragment /><Group /><React.Fragment /><Alias /><Passed /><Wrapper /><Maybe /><Suspense />
      <Three.Sky /><Box /><Dialog /><Panel />
      <Strict /><Renamed /><Required /><Deep />
    </form>
  );
}
