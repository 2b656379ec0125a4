import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering } from '@angular/platform-server';
import { App } from './app';
import { providers } from './config';

export default (context: BootstrapContext) =>
  bootstrapApplication(App, { providers: [providers, provideServerRendering()] }, context);
