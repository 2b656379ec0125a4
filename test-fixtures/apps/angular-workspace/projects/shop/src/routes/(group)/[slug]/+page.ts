import { Component } from '@angular/core';

@Component({ selector: 'app-page', template: `<article data-mark="route">Page</article>` })
export class Page {}
