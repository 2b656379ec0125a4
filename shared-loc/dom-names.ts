import { htmlTagNames } from 'html-tag-names';
import { mathmlTagNames } from 'mathml-tag-names';
import { svgTagNames } from 'svg-tag-names';

/** Elements that browsers have and the list lacks. `webview` is Electron's. */
const NEWER_HTML = ['fencedframe', 'geolocation', 'model', 'selectedcontent', 'webview'];

const HTML = new Set([...htmlTagNames, ...NEWER_HTML]);
const SVG = new Set(svgTagNames);
const STANDARD = new Set([...HTML, ...SVG, ...mathmlTagNames]);

/** The three.js renderers for Vue and Angular spell their objects like custom elements. */
const SCENE_OBJECT = /^(?:tres|ngt)-(?!canvas$)/;

export function isCustomElementName(name: string): boolean {
  return name.includes('-') && !STANDARD.has(name);
}

export function isSceneObjectName(name: string): boolean {
  return SCENE_OBJECT.test(name);
}

/** Whether this is an HTML, SVG, MathML or custom element's name. */
export function isDomName(name: string): boolean {
  return (
    STANDARD.has(name) ||
    HTML.has(name.toLowerCase()) ||
    (name.includes('-') && !isSceneObjectName(name))
  );
}

export function isSvgOnlyName(name: string): boolean {
  return name === 'svg' || (SVG.has(name) && !HTML.has(name));
}

/** Whether an HTML element has no content and no closing tag. */
export function isVoidName(name: string): boolean {
  return /^(?:area|base|br|col|command|embed|hr|img|input|keygen|link|meta|param|source|track|wbr)$/.test(
    name,
  );
}
