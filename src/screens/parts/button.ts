import { html, nothing, type TemplateResult } from 'lit-html';

export interface Button {
  label: string;
  press: () => void;
  /** Has the focus when its screen first opens. */
  isDefault?: boolean;
  disabled?: boolean;
}

export const button = ({ label, press, isDefault, disabled }: Button): TemplateResult =>
  html`<button type="button" ?data-default=${isDefault} ?disabled=${disabled} @click=${press}>${label}</button>`;

export const buttons = (list: readonly Button[]): TemplateResult =>
  html`<div class="buttons">${list.map(button)}</div>`;

export interface HudButton extends Button {
  /** A URL, or one of the engine's own icons by its class. */
  icon?: { url?: string; kind?: 'pause' | 'satchel' | 'undo' | 'wait' };
  key?: string;
  note?: string;
  pressed?: boolean;
}

/** A click leaves the focus where it is, so that Enter still means what it meant. */
const keepFocus = (event: Event) => event.preventDefault();

export const hudButton = ({ label, press, icon, key, note, disabled, pressed }: HudButton): TemplateResult =>
  html`<button
    type="button"
    class="hud-button ${icon?.kind ?? ''}"
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    aria-description=${note ?? nothing}
    ?disabled=${disabled}
    @mousedown=${keepFocus}
    @click=${press}
  >
    ${icon?.url ? html`<img class="icon" src=${icon.url} alt="" />` : nothing}
    ${icon?.kind ? html`<span class="icon ${icon.kind}"></span>` : nothing}
    <span class="label">${label}${note ? html`<small>${note}</small>` : nothing}</span>
    ${key ? html`<kbd>${key}</kbd>` : nothing}
  </button>`;
