import { Component, inject } from '@angular/core';
import { MatDialog } from '@angular/material/dialog';
import { MatMenuModule } from '@angular/material/menu';
import { bootstrapApplication } from '@angular/platform-browser';

@Component({
  selector: 'app-root',
  imports: [MatMenuModule],
  styles: ':host { display: block; height: 200vh; padding-top: 120px }',
  template: `
    <button (click)="dialog.open(profile)">Open dialog</button>
    <ng-template #profile>
      <b id="title">Profile</b>
      <form><input id="field" value="Ada" /></form>
    </ng-template>
    <button [matMenuTriggerFor]="menu">Open menu</button>
    <mat-menu #menu>
      <button mat-menu-item><span id="item">Copy</span></button>
      <button mat-menu-item (click)="remove()">Delete</button>
    </mat-menu>
  `,
})
class App {
  dialog = inject(MatDialog);
  remove = () => Object.assign(window, { deleted: true });
}

bootstrapApplication(App);
