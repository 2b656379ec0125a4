import { bootstrapApplication } from '@angular/platform-browser';
import { App } from './app';
import { providers } from './config';

bootstrapApplication(App, { providers });
