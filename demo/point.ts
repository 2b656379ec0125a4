import { locate } from 'locstamp';
import { hideHighlight, showHighlight } from './highlight.ts';

function point({ target }: Event): void {
  if (!(target instanceof Element)) return;
  const loc = locate(target);
  if (loc) showHighlight(target, `${loc.file}:${loc.line}:${loc.column}`);
  else hideHighlight();
}

document.addEventListener('pointerover', point);
document.addEventListener('focusin', point);
// Alt belongs to locstamp's own inspector.
document.addEventListener('keydown', ({ altKey }) => altKey && hideHighlight());
document.documentElement.addEventListener('mouseleave', hideHighlight);
