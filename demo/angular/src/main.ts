import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app.ts';

void bootstrapApplication(App);
// The checkout's package.json says `"sideEffects": false`, so the bundler would drop a bare import.
void import('../../point.ts');
