import * as fc from 'fast-check';

// Random components, written in any language, that know where each of their elements starts.

export type Dialect = 'jsx' | 'svelte' | 'vue' | 'angular' | 'astro' | 'lit' | 'html';

export type Node =
  | { kind: 'text' | 'comment' | 'expression'; text: string }
  | { kind: 'element'; name: string; attributes: number[]; gap: string; children: Node[] }
  | { kind: 'void'; attributes: number[]; gap: string }
  | { kind: 'wrapper' | 'condition'; children: Node[] };

interface Syntax {
  comment(text: string): string;
  expression(text: string): string;
  wrapper: [string, string];
  condition: [string, string];
  attributes: string[];
}

const STATIC = ['hidden', 'title="a > b"', "lang='<p>'", 'class = "é 😀"'];
const html = (text: string) => `<!-- ${text} -->`;
const braces = ['value={a < b ? "}" : "<i>"}', '{...rest}', 'alt={/["}]/.source /* } */}'];

const SYNTAX: Record<Dialect, Syntax> = {
  jsx: {
    comment: (text) => `{/* ${text} */}`,
    expression: (text) => `{"${text}"}`,
    wrapper: ['<Card>', '</Card>'],
    condition: ['{a > 1 && <>', '</>}'],
    attributes: [...STATIC, ...braces],
  },
  svelte: {
    comment: html,
    expression: (text) => `{\`${text}\${a / 2}\`}`,
    wrapper: ['<Card>', '</Card>'],
    condition: ['{#if a > 1}', '{:else}no{/if}'],
    attributes: [...STATIC, ...braces, 'dir="x {a ? "y" : \'z\'}"'],
  },
  astro: {
    comment: html,
    expression: (text) => `{"${text}"}`,
    wrapper: ['<Card>', '</Card>'],
    condition: ['{a > 1 && <Fragment>', '</Fragment>}'],
    attributes: [...STATIC, 'value={a < b ? "}" : "<i>"}', '{...rest}', 'alt=`a ${b}`'],
  },
  vue: {
    comment: html,
    expression: (text) => `{{ "${text.replaceAll('}', '')}" }}`,
    wrapper: ['<Card>', '</Card>'],
    condition: ['<template v-if="a > 1">', '</template>'],
    attributes: [...STATIC, ':value="a < b"', 'v-bind="rest"', '@click.stop'],
  },
  lit: {
    comment: html,
    expression: (text) => `\${\`${text}\${a / 2}\`}`,
    wrapper: ['${repeat(a, () => html`', '`)}'],
    condition: ['${a > 1 ? html`', '` : "<i>"}'],
    attributes: [...STATIC, '.value=${a < b ? "}" : "<i>"}', '${ref(a)}', 'alt="\\u0061 ${a}\\n"'],
  },
  angular: {
    comment: html,
    expression: (text) => `{{ "${text.replace(/[<{}]/g, '')}" }}`,
    wrapper: ['<ng-container>', '</ng-container>'],
    condition: ['@if (a > 1) {', '} @else {no}'],
    attributes: [...STATIC, '[value]="a < b"', '*ngIf="a"', '(click)="go()"'],
  },
  html: {
    comment: html,
    expression: (text) => `<%= "${text}" %>`,
    wrapper: ['<template>', '</template>'],
    condition: ['{{#if a}}', '{{else}}no{{/if}}'],
    attributes: [...STATIC, 'value=<%= a > b %>', 'alt="%VITE_ALT%"', '{{ rest }}'],
  },
};

const oneOf = fc.constantFrom;
const joined = (...pieces: string[]) =>
  fc.array(oneOf(...pieces), { maxLength: 4 }).map((list) => list.join(''));
const attributes = fc.uniqueArray(fc.nat(6), { maxLength: 3 });
const gap = oneOf(' ', '\t', '\n  ', '\r\n', '\r');
const lookalike = joined('<b>', '</div>', '<style>', 'é', '😀', ' ', '}', "'");

export const components: fc.Arbitrary<Node[]> = fc.letrec<{ node: Node; nodes: Node[] }>((tie) => ({
  nodes: fc.array(tie('node'), { maxLength: 4 }),
  node: fc.oneof(
    { maxDepth: 4 },
    fc.record({
      kind: oneOf('text'),
      text: joined(
        'a',
        ' ',
        '\n',
        '\r\n',
        '\r',
        '\t',
        '漢',
        '😀',
        '\u2028',
        '&amp;',
        "'",
        '"',
        ':)',
      ),
    }),
    fc.record({ kind: oneOf('comment', 'expression'), text: lookalike }),
    fc.record({ kind: oneOf('void'), attributes, gap }),
    fc.record({
      kind: oneOf('element'),
      name: oneOf('div', 'span', 'section', 'b'),
      attributes,
      gap,
      children: tie('nodes'),
    }),
    fc.record({ kind: oneOf('wrapper', 'condition'), children: tie('nodes') }),
  ),
})).nodes;

/** Each element gets a unique `id` as its first attribute, by which its stamp can be told. */
export function write(nodes: Node[], dialect: Dialect): string {
  const syntax = SYNTAX[dialect];
  let count = 0;
  const opening = (name: string, node: { attributes: number[]; gap: string }) =>
    [
      `<${name}`,
      `id="e${count++}"`,
      ...node.attributes.map((index) => syntax.attributes.at(-index)),
    ].join(node.gap);
  const writeAll = (list: Node[]): string => list.map(writeOne).join('');
  const writeOne = (node: Node): string => {
    switch (node.kind) {
      case 'text':
        return node.text;
      case 'comment':
      case 'expression':
        return syntax[node.kind](node.text);
      case 'void':
        return `${opening('input', node)}${node.gap}/>`;
      case 'element':
        return `${opening(node.name, node)}>${writeAll(node.children)}</${node.name}>`;
      default:
        return syntax[node.kind][0] + writeAll(node.children) + syntax[node.kind][1];
    }
  };
  return writeAll(nodes);
}

/** The same cases on every run. PROPERTY_RUNS and PROPERTY_SEED search further. */
export const SEEDED = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 100),
};
