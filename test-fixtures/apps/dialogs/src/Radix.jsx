import { Dialog, DropdownMenu } from 'radix-ui';

export default () => (
  <>
    <Dialog.Root>
      <Dialog.Trigger>Open dialog</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="backdrop" />
        <Dialog.Content className="dialog" aria-describedby={undefined}>
          <Dialog.Title><b id="title">Profile</b></Dialog.Title>
          <form><input id="field" defaultValue="Ada" /></form>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>Open menu</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content className="menu">
          <DropdownMenu.Item><span id="item">Copy</span></DropdownMenu.Item>
          <DropdownMenu.Item onSelect={() => (window.deleted = true)}>Delete</DropdownMenu.Item>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  </>
);
