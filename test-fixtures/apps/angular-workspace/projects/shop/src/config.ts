import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { Page } from './routes/(group)/[slug]/+page';

export const providers = [provideRouter([{ path: '', component: Page }]), provideClientHydration()];
