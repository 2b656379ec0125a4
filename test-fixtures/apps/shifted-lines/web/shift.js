/** Stands for any plugin that adds lines, with no source map, before locstamp sees a file. */
export default {
  name: 'shift',
  enforce: 'pre',
  transform: {
    order: 'pre',
    handler(code, id) {
      if (/\/App\.(tsx|vue|svelte)$/.test(id)) return `\n\n\n${code}`;
    },
  },
};
