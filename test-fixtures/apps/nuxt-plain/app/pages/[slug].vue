<!-- For a config with no options, and no `#app` of its own. -->
<template>
  <div id="app">
    <Card><p data-mark="first">One</p></Card>
  </div>
</template>
