import { locate, type Location } from 'locstamp';
import { locateText } from 'locstamp/inspector';
import { hideHighlight, showHighlight, showWords } from './highlight.ts';

const format = ({ file, line, column }: Location) => `${file}:${line}:${column}`;
let latest: Element | undefined;

async function point({ target }: Event): Promise<void> {
  if (!(target instanceof Element)) return;
  latest = target;
  // The page's background has a stamp too, and a box round all would only distract.
  const tag = !target.matches('html, body') && locate(target);
  if (!tag) return hideHighlight();
  showHighlight(target, format(tag));
  // A container would answer with the first words inside it.
  if (target.childElementCount > 0) return;
  const { loc } = await locateText(target);
  if (loc && latest === target) showWords(format(loc));
}

document.addEventListener('pointerover', point);
document.addEventListener('focusin', point);
// Alt belongs to locstamp's own inspector.
document.addEventListener('keydown', ({ altKey }) => altKey && hideHighlight());
document.documentElement.addEventListener('mouseleave', hideHighlight);
