// The generated app: a root that shows every component, half with inline templates and half external.

export const COMPONENTS = 300;

/** The tags of one component's template, and its host in the root's. */
export const STAMPS_PER_COMPONENT = 11;

const TEMPLATE = `<article class="panel">
  <header>
    <h2>{{ title }}</h2>
    <button (click)="open.set(!open())">Toggle</button>
  </header>
  @if (open()) {
    <ul>
      @for (item of items; track item) {
        <li><a [href]="'#' + item">{{ item }}</a></li>
      }
    </ul>
  } @else {
    <p>Closed, with <b>{{ items.length }}</b> items</p>
  }
  <input [value]="title" />
</article>
`;

/** A workspace's files, with `builder` as its dev server. */
export function appFiles(builder: string): Record<string, string> {
  const numbers = Array.from({ length: COMPONENTS }, (_, index) => index);
  return {
    'angular.json': JSON.stringify(workspace(builder)),
    'tsconfig.json': JSON.stringify(TSCONFIG),
    'src/index.html': '<!doctype html><html><head></head><body><app-root></app-root></body></html>',
    'src/main.ts': main(numbers),
    ...Object.fromEntries(numbers.flatMap((number) => Object.entries(componentFiles(number)))),
  };
}

function componentFiles(number: number): Record<string, string> {
  const external = number % 2 === 0;
  const template = external ? `templateUrl: './panel-${number}.html'` : `template: \`${TEMPLATE}\``;
  const source = `import { Component, signal } from '@angular/core';

@Component({ selector: 'app-panel-${number}', ${template} })
export class Panel${number} {
  title = 'Panel ${number}';
  items = ['one', 'two', 'three'];
  open = signal(true);
}
`;
  return {
    [`src/panel-${number}.ts`]: source,
    ...(external && { [`src/panel-${number}.html`]: TEMPLATE }),
  };
}

function main(numbers: number[]): string {
  return `import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
${numbers.map((number) => `import { Panel${number} } from './panel-${number}';`).join('\n')}

@Component({
  selector: 'app-root',
  imports: [${numbers.map((number) => `Panel${number}`).join(', ')}],
  template: \`${numbers.map((number) => `<app-panel-${number} />`).join('\n')}\`,
})
export class App {}

bootstrapApplication(App);
`;
}

/** The development settings of a new workspace. */
function workspace(builder: string): object {
  const options = {
    browser: 'src/main.ts',
    index: 'src/index.html',
    tsConfig: 'tsconfig.json',
    optimization: false,
    extractLicenses: false,
    sourceMap: true,
  };
  const architect = {
    build: { builder: '@angular/build:application', options },
    serve: { builder, options: { buildTarget: 'app:build' } },
  };
  return {
    version: 1,
    cli: { analytics: false, cache: { environment: 'all' } },
    projects: { app: { projectType: 'application', root: '', architect } },
  };
}

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2022',
    module: 'preserve',
    strict: true,
    isolatedModules: true,
    experimentalDecorators: true,
    importHelpers: true,
    skipLibCheck: true,
    types: [],
  },
  angularCompilerOptions: { strictTemplates: true },
  files: ['src/main.ts'],
};
