import { hasTypedScript, type Language, type Modules } from '../shared-loc/language.ts';
import { resolveFrom } from '../shared-loc/load.ts';
import { readTemplateFlow, readVueFlow } from './flow/read-flow.ts';
import { readExternalTemplate, readVueOutline } from './outline.ts';
import { VUE_JSX_SCRIPT } from './queries.ts';

/**
 * It has no `modules`: a template's stamps go into the tree, by the hook.
 * @param jsx Reads the script blocks that hold JSX.
 */
export function vue(jsx: Language & { modules: Modules }): Language {
  return {
    extensions: ['.vue'],
    read(code, { path, file }) {
      const { parts, components, jsxScripts } = readVueOutline(code, path);
      // Spaces in place of the other blocks keep every offset.
      const inScripts = jsxScripts.flatMap(
        ({ start, end, lang }) =>
          jsx.read(' '.repeat(start) + code.slice(start, end), { path: `${path}.${lang}`, file })
            .parts,
      );
      return { parts: [...parts, ...inScripts], components };
    },
    readFlow: readVueFlow,
    blocks: { query: VUE_JSX_SCRIPT, read: jsx.modules.read },
    templates: {
      extensions: ['.html', '.htm', '.svg', '.pug'],
      read: (code, { path }) => readExternalTemplate(code, path),
      readFlow: readTemplateFlow,
      adopts: (path) =>
        [path, import.meta.url].some((from) => resolveFrom(from, 'vue/compiler-sfc')),
    },
    stories: { packages: ['vue3-vite', 'vue3'], isTyped: hasTypedScript },
  };
}
