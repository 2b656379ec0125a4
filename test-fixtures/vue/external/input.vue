<template src="./parts/view.html"></template>
