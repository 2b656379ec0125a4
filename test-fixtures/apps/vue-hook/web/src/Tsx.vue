<!-- A NodeTransform sees only templates, so this app has no JSX. -->
<template>
  <figure data-mark="no-tsx" />
</template>
