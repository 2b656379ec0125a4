<script>
  import { Dialog, DropdownMenu } from 'bits-ui';
</script>

<Dialog.Root>
  <Dialog.Trigger>Open dialog</Dialog.Trigger>
  <Dialog.Portal>
    <Dialog.Overlay class="backdrop" />
    <Dialog.Content class="dialog">
      <Dialog.Title><b id="title">Profile</b></Dialog.Title>
      <form><input id="field" value="Ada" /></form>
    </Dialog.Content>
  </Dialog.Portal>
</Dialog.Root>
<DropdownMenu.Root>
  <DropdownMenu.Trigger>Open menu</DropdownMenu.Trigger>
  <DropdownMenu.Portal>
    <DropdownMenu.Content class="menu">
      <DropdownMenu.Item><span id="item">Copy</span></DropdownMenu.Item>
      <DropdownMenu.Item onSelect={() => (window.deleted = true)}>Delete</DropdownMenu.Item>
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>
