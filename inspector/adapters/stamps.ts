import { decode } from '../../shared-loc/browser/decode.ts';
import type { Frame } from '../adapter.ts';
import { lineOf } from '../ancestors.ts';

/**
 * For apps that no adapter knows: each run of ancestors from one file counts as a component.
 * @param line An element and all above it.
 */
export function framesFromStamps(line: Element[], attribute: string): Frame[] {
  const stamped = line.flatMap((element) => {
    const loc = decode(element.getAttribute(attribute));
    return loc && !isOfPage(element, attribute) ? { element, loc } : [];
  });
  return stamped.flatMap(({ element, loc: { file } }, index) => {
    const above = stamped[index + 1]?.loc ?? null;
    // The tag that called it is unknown; the element that holds it is the nearest there is.
    return above?.file === file
      ? []
      : {
          name: nameOfFile(file),
          type: file,
          instance: element,
          site: () => above,
          props: () => ({}),
        };
  });
}

/** Whether its tag stands in the HTML page, which is no component, and can hold any app. */
export function isOfPage(element: Element, attribute: string): boolean {
  const fileOf = (each: Element) => decode(each.getAttribute(attribute))?.file;
  const file = fileOf(element) ?? '';
  return (
    /\.(?:html?|ejs|hbs)$/.test(file) &&
    // The templates of Angular and Vue have such names too.
    !element.parentElement?.closest('[ng-version],[data-v-app]') &&
    [...lineOf(element)].every((each) => (fileOf(each) ?? file) === file)
  );
}

export function nameOfFile(file: string): string {
  return file.replace(/^.*[\\/]|\.[^\\/]*$/g, '');
}

export function isLibraryFile(file: string | undefined): boolean {
  // Turbopack names a chunk `node_modules_next_dist_…`.
  return /\bnode_modules(?:\b|_)/.test(file ?? '');
}

/** esbuild names a class that refers to itself `_Name`, and numbers namesakes. */
export function writtenName(name: string, selectors: unknown): string {
  return name.replace(/^_|\$?\d+$/g, (added) =>
    added !== '_' && String(selectors).includes(added) ? added : '',
  );
}
