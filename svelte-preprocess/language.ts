import { hasTypedScript, type Language } from '../shared-loc/language.ts';
import { SINGLE_BRACES } from '../shared-loc/markup/dialect.ts';
import { bracedValue } from '../shared-loc/markup/read.ts';
import { markupSyntax } from '../shared-loc/markup/syntax.ts';
import { wholeFileComponent } from '../shared-loc/outline.ts';
import type { Tag } from '../shared-loc/tag.ts';
import { readSvelteFlow } from './flow/read-flow.ts';
import { readSvelteTags } from './read-tags.ts';
import { hasCssProps } from './saved-calls.ts';

const syntax = markupSyntax({
  expressions: SINGLE_BRACES,
  dynamicText: /[<{]/,
  directives: /^(?:on|bind|class|style|use|in|out|let|animate|transition):/,
  readValue: bracedValue,
});

const withTracking = (tag: Tag) => Object.assign(tag, { isUntracked: hasCssProps(tag) });

export const svelte: Language = {
  extensions: ['.svelte'],
  read: (code, source) => ({
    parts: [{ syntax, tags: readSvelteTags(code, source).map(withTracking) }],
    components: [wholeFileComponent(code, source.path)],
  }),
  readFlow: readSvelteFlow,
  modules: { read: readSvelteTags },
  stories: {
    packages: ['sveltekit', 'svelte-vite', 'svelte'],
    isTyped: hasTypedScript,
    extension: '.svelte',
  },
};
