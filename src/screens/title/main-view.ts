import { html, type TemplateResult } from 'lit-html';
import { buttons, type Button } from '../parts/button.ts';

export interface MainModel {
  title: string;
  /** A URL. */
  logo?: string;
  tagline?: string;
  menu: { label: string; buttons: Button[] };
  footnote: string;
}

/** A logo is pixel art, so its size is counted in art pixels, of which there are ten to the rem. */
function sizeLogo({ target }: Event): void {
  if (target instanceof HTMLImageElement) target.style.width = `${target.naturalWidth / 10}rem`;
}

export const mainView = ({ title, logo, tagline, menu, footnote }: MainModel): TemplateResult =>
  html`<div class="title-main">
    <h1>${logo ? html`<img src=${logo} alt=${title} @load=${sizeLogo} />` : title}</h1>
    <p class="tagline">${tagline}</p>
    <nav aria-label=${menu.label}>${buttons(menu.buttons)}</nav>
    <small class="footnote">${footnote}</small>
  </div>`;
