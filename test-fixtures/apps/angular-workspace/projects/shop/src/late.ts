import { Component } from '@angular/core';

@Component({ selector: 'app-late', template: `<aside data-mark="deferred">Late</aside>` })
export class Late {}
