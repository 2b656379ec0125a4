import { NgTemplateOutlet } from '@angular/common';
import { Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { Card } from 'ui';
import { Badge, Banner, Twice } from './inline';
import { Late } from './late';

@Component({
  selector: 'app-root',
  imports: [Badge, Banner, Card, Late, NgTemplateOutlet, RouterOutlet, Twice],
  templateUrl: './app.html',
  styles: 'h1 { color: teal; }',
})
export class App {
  items = ['tea', 'milk'];
}
