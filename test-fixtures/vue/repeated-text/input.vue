<!-- <b>twice</b> -->
<template lang="html"><b>twice</b></template>
