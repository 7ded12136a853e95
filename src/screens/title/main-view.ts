import { html, type TemplateResult, nothing } from 'lit-html';
import { buttons, type Button, button } from '../parts/button.ts';

export interface MainModel {
  title: string;
  /** A URL. */
  logo?: string;
  tagline?: string;
  menu: { label: string; buttons: Button[] };
  update?: Button & { note?: string };
  footnote: string;
  /** As in a crash report, so it is never translated. */
  build: string;
}

/** A logo is pixel art, so its size is counted in art pixels, of which there are ten to the rem. */
function sizeLogo({ target }: Event): void {
  if (target instanceof HTMLImageElement) target.style.width = `${target.naturalWidth / 10}rem`;
}

export const mainView = ({ title, logo, tagline, menu, update, footnote, build }: MainModel): TemplateResult =>
  html`<div class="title-main">
    <h1>${logo ? html`<img src=${logo} alt=${title} @load=${sizeLogo} />` : title}</h1>
    <p class="tagline">${tagline}</p>
    <nav aria-label=${menu.label}>${buttons(menu.buttons)}</nav>
    ${
      update
        ? html`<div class="update">
            ${button(update)}
            <p role="status">${update.note}</p>
          </div>`
        : nothing
    }
    <small class="footnote">${footnote}</small>
    <small class="build" lang="en" translate="no">${build}</small>
  </div>`;
