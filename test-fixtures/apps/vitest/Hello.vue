<template><p>Vue</p></template>
