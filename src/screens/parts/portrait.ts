import { html, type TemplateResult } from 'lit-html';

export interface Face {
  name: string;
  /** A URL. Without one, the name's first letter stands in. */
  portrait?: string;
}

export const portrait = ({ name, portrait: url }: Face): TemplateResult =>
  html`<span class="portrait" aria-hidden="true">${url ? html`<img src=${url} alt="" />` : Array.from(name)[0]}</span>`;
