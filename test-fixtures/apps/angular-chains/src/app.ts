import { Component } from '@angular/core';
import { Shelf } from './parts';
import { Editor } from './editor';

@Component({
  selector: 'app-root',
  imports: [Editor, Shelf],
  template: `
    <app-editor #editor />
    <app-shelf [shown]="editor.tools()" />
  `,
})
export class App {}
