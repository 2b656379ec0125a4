import { html } from 'lit';

html`<p title=\"a > b\">\n<b lang=\'a\'\n>\` \${a} \\${html`<i></i>`}</b>\
<u title="\u{1F600}"></u></p>`;
html`\x3cs></s><q></q>`;
html`<a title="\unknown"></a>`;
