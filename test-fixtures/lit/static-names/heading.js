import { html as core } from 'lit';
import { html, literal, unsafeStatic } from 'lit/static-html.js';

const tag = literal`button`;
html`<${tag} ${unsafeStatic('title')}=${1}><h${literal`2`}>a</h${literal`2`}><b></b></${tag}>`;
core`<p>1 <${2}</p><h${2}></h2>`;
