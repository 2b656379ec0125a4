<script setup>
import { Dialog, DropdownMenu } from 'reka-ui/namespaced';

const remove = () => (window.deleted = true);
</script>

<template>
  <Dialog.Root>
    <Dialog.Trigger>Open dialog</Dialog.Trigger>
    <Dialog.Portal>
      <Dialog.Overlay class="backdrop" />
      <Dialog.Content class="dialog" :aria-describedby="undefined">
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
        <DropdownMenu.Item @select="remove">Delete</DropdownMenu.Item>
      </DropdownMenu.Content>
    </DropdownMenu.Portal>
  </DropdownMenu.Root>
</template>
