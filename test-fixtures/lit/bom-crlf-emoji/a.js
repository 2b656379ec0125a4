import { html } from "lit"; html`😀<p
  title="漢${"é"}">
😀${"😀"}<b></b></p>`;
