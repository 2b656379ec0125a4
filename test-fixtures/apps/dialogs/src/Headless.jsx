import { Dialog, DialogPanel, Menu, MenuButton, MenuItem, MenuItems } from '@headlessui/react';
import { useState } from 'react';

export default function Headless() {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>Open dialog</button>
      <Dialog open={open} onClose={setOpen} className="backdrop">
        <DialogPanel className="dialog">
          <b id="title">Profile</b>
          <form><input id="field" defaultValue="Ada" data-autofocus /></form>
        </DialogPanel>
      </Dialog>
      <Menu>
        <MenuButton>Open menu</MenuButton>
        <MenuItems anchor="bottom" className="menu">
          <MenuItem as="div"><span id="item">Copy</span></MenuItem>
          <MenuItem as="div" onClick={() => (window.deleted = true)}>Delete</MenuItem>
        </MenuItems>
      </Menu>
    </>
  );
}
