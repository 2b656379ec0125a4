import { Component, inject, TemplateRef, viewChild } from '@angular/core';
import { MatButtonModule } from '@angular/material/button';
import { MatDialog } from '@angular/material/dialog';
import { MatMenuModule } from '@angular/material/menu';
import { Badge, Confirm, Constant, Frame } from './parts';

@Component({
  selector: 'app-editor',
  imports: [Badge, Constant, Frame, MatButtonModule, MatMenuModule],
  templateUrl: './editor.html',
})
export class Editor {
  tools = viewChild<TemplateRef<unknown>>('tools');
  status = 'Draft';
  dialog = inject(MatDialog);
  confirm = () => this.dialog.open(Confirm);
  move = (element: Element) => document.body.append(element);
}
