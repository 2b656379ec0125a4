import { bomLength } from '../../shared-loc/positions.ts';
import { addToList, configObjects, edit, exportedValue } from './config-syntax.ts';

const PLUGIN = 'locstamp/babel';
const EXPORT = 'export default ';

/** Adds the plugin to any Babel config, or to the `babel` key of a package.json. */
export function addToBabel(text: string, file: string): string {
  if (/\.[cm]?[jt]s$/.test(file)) {
    const isDouble = text.split('"').length > text.split("'").length;
    return add(text, file, ['plugins'], isDouble ? `"${PLUGIN}"` : `'${PLUGIN}'`);
  }
  // Babel reads its JSON files as JSON5, which is JavaScript.
  const start = bomLength(text);
  const path = file === 'package.json' ? ['babel', 'plugins'] : ['plugins'];
  const code = add(EXPORT + text.slice(start), 'json.js', path, `"${PLUGIN}"`, JSON.stringify);
  return text.slice(0, start) + code.slice(EXPORT.length);
}

function add(
  text: string,
  file: string,
  path: string[],
  item: string,
  spell?: (key: string) => string,
): string {
  return edit(text, file, (module) =>
    configObjects(module, exportedValue(module).value).flatMap((object) =>
      addToList(module, object, path, item, spell),
    ),
  );
}
