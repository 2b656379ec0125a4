import { NgModule } from '@angular/core';
import { BrowserModule, platformBrowser } from '@angular/platform-browser';
import { App, Badge } from './app';

@NgModule({ declarations: [App, Badge], imports: [BrowserModule], bootstrap: [App] })
export class AppModule {}

platformBrowser().bootstrapModule(AppModule);
