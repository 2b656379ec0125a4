export const STYLES = `
:host { all: initial !important; position: fixed !important; inset: 0 !important; pointer-events: none !important; z-index: 2147483647 !important }
:host::backdrop { display: none !important }
.layer {
  color-scheme: light dark;
  --back: light-dark(#fff, #202124); --raised: light-dark(#f1f3f4, #2d2e31); --line: light-dark(#dadce0, #45474b);
  --text: light-dark(#202124, #e8eaed); --faint: light-dark(#5f6368, #9aa0a6); --accent: light-dark(#1967d2, #8ab4f8);
  --tag: light-dark(#881280, #d7a3f5); --value: light-dark(#a8370b, #f2a27c); --bad: light-dark(#c5221f, #f28b82);
  --mark: light-dark(#d9e7fd, #2b4267);
  font: 12px/1.5 system-ui, sans-serif; color: var(--text);
}
[data-theme=light] { color-scheme: light }
[data-theme=dark] { color-scheme: dark }
* { box-sizing: border-box }
code, pre, .mono { font: 11px/1.55 ui-monospace, Menlo, Consolas, monospace }
:focus-visible { outline: 2px solid var(--accent); outline-offset: -1px }
.box, canvas { position: fixed }
canvas { inset: 0; width: 100%; height: 100% }
.box { background: #4a90e240; outline: 1px solid #1a73e8 }
.box.boundary { background: #9334e614; outline: 2px dashed #9334e6 }
.card { position: fixed; background: var(--back); border: 1px solid var(--line); border-radius: 6px; box-shadow: 0 4px 16px #0003; max-width: calc(100vw - 16px) }
.layer:has(.panel:focus-within) .label { display: none }
.label { padding: 4px 8px; overflow-wrap: anywhere }
.tag { color: var(--tag); font-weight: 600 }
.name { font-weight: 600 }
.faint { color: var(--faint) }
.value { color: var(--value) }
.bad { color: var(--bad) }
.row { display: flex; gap: 6px; align-items: center }
.wrap { flex-wrap: wrap }
.grow { flex: 1; min-width: 0; overflow-wrap: anywhere }
.layer { outline: none }
.panel, .bar, .toast { pointer-events: auto; overflow: auto }
.layer > * { overscroll-behavior: contain }
.see-through * { pointer-events: none !important }
.panel { width: 440px; max-height: calc(100vh - 64px); outline: none }
.panel header { position: sticky; top: 0; z-index: 1; padding: 6px 8px 6px 12px; background: var(--raised) }
section { padding: 8px 12px; border-top: 1px solid var(--line); display: grid; grid-template-columns: minmax(0, 1fr); gap: 4px }
h2 { margin: 0; font-size: 11px; font-weight: 600; color: var(--faint) }
p, ol, pre { margin: 0; padding: 0 }
ol { list-style: none; max-height: 150px; overflow: auto }
button, input, textarea { font: inherit; color: inherit; background: var(--back); border: 1px solid var(--line); border-radius: 4px; padding: 2px 8px }
input, textarea { min-width: 0; resize: vertical }
[type=checkbox] { margin: 0; accent-color: var(--accent) }
label { cursor: pointer; white-space: nowrap }
button { cursor: pointer; white-space: nowrap }
button:hover { background: var(--raised) }
button:disabled { opacity: .5; cursor: default }
button[aria-pressed=true] { background: var(--mark); color: var(--accent) }
button.plain, button.link { border-color: transparent; padding: 0 4px; text-align: left }
button.plain:not([aria-pressed=true]), button.link { background: none }
button.link, a { color: var(--accent); white-space: normal; overflow-wrap: anywhere }
button.link:hover { text-decoration: underline }
pre { overflow-x: auto; padding: 4px 8px 4px 0; background: var(--raised); border-radius: 4px; display: flex; gap: 10px; tab-size: 2 }
pre .faint { text-align: right; min-width: 30px; user-select: none }
mark { background: var(--mark); color: inherit; border-radius: 2px }
.key { width: 38px }
.in-place { pointer-events: auto; padding: 0 2px; min-width: 180px; min-height: calc(1lh + 4px); resize: none }
.drawer { right: 8px; bottom: 56px }
.notes { max-height: none; display: grid; gap: 6px; white-space: pre-wrap }
.status { padding: 0 6px; border-radius: 9px; background: var(--raised); color: var(--faint) }
.status:not([data-status=open]) { background: var(--mark); color: var(--accent) }
.answer { padding-left: 8px; border-left: 2px solid var(--accent); overflow-wrap: anywhere }
.tree { overflow-wrap: anywhere; padding-left: 12px }
summary { cursor: pointer; margin-left: -12px }
.bar { bottom: 12px; left: 50%; translate: -50%; padding: 6px 8px; width: max-content }
.toast { top: 12px; left: 50%; translate: -50%; padding: 8px 12px; width: max-content; max-width: min(520px, calc(100vw - 16px)); display: grid; gap: 4px }
`;
