import Page from './page.svx';

new Page({ target: document.querySelector('main') });
