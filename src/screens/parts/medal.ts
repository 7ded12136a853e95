import { html, type TemplateResult } from 'lit-html';

export const medalView = ({ kind, label }: { kind: string; label: string }): TemplateResult =>
  html`<span class="medal ${kind}" role="img" aria-label=${label}></span>`;
