import { appNamed } from '../../conformance/apps.ts';
import { LIBRARY } from '../tree.ts';
import type { Writer } from '../write.ts';

const selectorOf = (name: string) => name.replace(/(?<=.)[A-Z\d]/g, '-$&').toLowerCase();

const KIT = ['KitLabel', ...LIBRARY];
const TEMPLATES: Record<string, string> = {
  KitLabel: '<span><ng-content /></span>',
  KitButton: '<nav><kit-label><ng-content /></kit-label></nav>',
};

/** As ng-packagr publishes a component: declared, for the app's build to link. */
function declared(name: string): string {
  const inner = '{ kind: "component", type: KitLabel, selector: "kit-label" }';
  return `export class ${name} {
  static ɵfac = () => new ${name}();
  static ɵcmp = i0.ɵɵngDeclareComponent({
    minVersion: "17.0.0", version: "20.0.0", ngImport: i0, type: ${name}, isStandalone: true,
    selector: "${selectorOf(name)}", template: "${TEMPLATES[name] ?? '<ng-content />'}",
    isInline: true, dependencies: [${name === 'KitButton' ? inner : ''}],
  });
}`;
}

const typed = (name: string) => `export declare class ${name} {
  static ɵfac: i0.ɵɵFactoryDeclaration<${name}, never>;
  static ɵcmp: i0.ɵɵComponentDeclaration<${name}, "${selectorOf(name)}", never, {}, {}, never, ["*"], true, never>;
}`;

const kitFile = (write: (name: string) => string) =>
  ["import * as i0 from '@angular/core';", ...KIT.map(write)].join('\n');

export const angular: Writer = {
  app: appNamed('angular-ngmodule'),
  fixed: {
    'src/app.ts': 'export {};',
    'src/index.html': `<html><head><link rel="icon" href="data:," /></head>
<body><part-0 id="app"></part-0></body></html>`,
    'src/main.ts': `import { bootstrapApplication } from '@angular/platform-browser';
import { Part0 } from './Part0';
bootstrapApplication(Part0);`,
    'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0", "type": "module" }',
    'node_modules/kit/index.js': kitFile(declared),
    'node_modules/kit/index.d.ts': kitFile(typed),
  },
  hasPortals: false,
  life: '[attr.data-life]="life"',
  html: '[innerHTML]="html"',
  files({ name, flavour, linesAbove }, markup, callees) {
    const names = callees.map((callee) => callee.name);
    // Lines above a class would reload the page.
    const template = '\n'.repeat(linesAbove) + markup;
    const isInline = flavour === 'memo' || flavour === 'lazy';
    const text = `import { Component } from '@angular/core';
import { ${LIBRARY.join(', ')} } from 'kit';
${names.map((callee) => `import { ${callee} } from './${callee}';`).join('\n')}

@Component({
  selector: '${selectorOf(name)}',
  imports: [${[...LIBRARY, ...names].join(', ')}],
  ${isInline ? `template: \`${template}\`` : `templateUrl: './${name}.html'`},
})
export class ${name} {
  life = Math.random();
  on = true;
  off = false;
  html = '<u></u>';
}
`;
    const script: [string, string] = [`src/${name}.ts`, text];
    return isInline ? [script] : [[`src/${name}.html`, template], script];
  },
  call(name, gap, children, extra) {
    const projected = extra ? `<ng-container ngProjectAs="extra">${extra.text}</ng-container>` : '';
    return `<${selectorOf(name)}${gap}>${children}${projected}</${selectorOf(name)}>`;
  },
  condition: (variable, { text }) => `@if (${variable}) {${text}}`,
  list: ({ text }) => `@for (n of [1, 2]; track n) {${text}}`,
  outlet: (name) => (name === 'extra' ? '<ng-content select="extra" />' : '<ng-content />'),
};
