// The functions that end a file with recorded call sites. Each file has its own, since an import
// might not resolve there, and would turn a script into a module. They are hoisted, and written in
// syntax that any later compiler takes. A file can have a `Map` or a `Symbol` of its own.

import { RECORDER, SITES, type SiteTable } from '../browser/recorded-sites.ts';

/** Fills the `RecordedSites`. Called without a root, it only makes the file's table the current one. */
const FOR_REACT = oneLine(`
  function ${RECORDER}(key, root) {
    "use no memo";
    var g = globalThis, id = g.Symbol.for("${SITES}"), own = ${RECORDER}.own;
    var all = g[id] || (g[id] = { tables: new g.Map(), marks: new g.WeakMap(), made: new g.WeakMap() });
    if (!own) own = ${RECORDER}.own = OWN, all.tables.set(own.file, own.table);
    if (!root || !root.$$typeof) return root;
    own.table[key].forEach(function (tag, nth) {
      for (var element = root, step = 2; element && step < tag.length; step += 2) {
        var inner = element.props && element.props.children;
        element = tag[step] === 1 ? inner : inner && inner.length === tag[step] && inner[tag[step + 1]];
      }
      if (!element || !element.props) return;
      all.marks.set(element.props, [own.file, key, nth]);
      if (element._source) all.marks.set(element._source, [own.file, key, nth]);
    });
    var owner = root._owner || all, made = all.made.get(owner);
    if (!made || made.props !== owner.pendingProps || made.state !== owner.memoizedState)
      all.made.set(owner, made = { props: owner.pendingProps, state: owner.memoizedState, roots: new g.Map() });
    made.roots.set(own.file + key, root);
    return root;
  }
  ${RECORDER}();
`);

/** A tag always gets the same hook, or Vue would take it for a changed prop and render again. */
const FOR_VUE = oneLine(`
  function ${RECORDER}(site, name) {
    var hooks = ${RECORDER}.hooks || (${RECORDER}.hooks = {});
    return hooks[site] || (hooks[site] = globalThis.Object.assign(function () {}, { locstampSite: site, locstampTag: name }));
  }
`);

function oneLine(code: string): string {
  // ts-loader checks the types of what it is handed.
  return `\n// @ts-ignore\n${code.trim().replace(/\n\s*/g, ' ')}\n`;
}

/** @param file Tells the file from all others on the page, also those of another app. */
export function reactRecorder(file: string, table: SiteTable): string {
  return FOR_REACT.replace('OWN', () => JSON.stringify({ file, table }));
}

export function vueRecorder(): string {
  return FOR_VUE;
}
