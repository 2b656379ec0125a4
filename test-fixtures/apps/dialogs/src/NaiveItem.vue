<template><span id="item">Copy</span></template>
