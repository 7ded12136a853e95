import { html, nothing, type TemplateResult } from 'lit-html';
import type { ToolAction } from '../../services/input/actions.ts';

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
  icon?: {
    url?: string;
    kind?:
      | 'pause'
      | 'satchel'
      | 'undo'
      | 'wait'
      | 'fight'
      | 'kindle'
      | 'set-lantern'
      | 'toolbox'
      | 'confirm'
      | 'nearby'
      | ToolAction;
  };
  key?: string;
  note?: string;
  /** How many are left, or how much it is. */
  count?: string;
  /** What it does, for whoever shows that while the mouse is over it. */
  about?: string;
  hover?: (isOver: boolean) => void;
  /** Its icon stands for its label. */
  isSmall?: boolean;
  /** It shows only where there is no room for the buttons that it stands for. */
  isSpare?: boolean;
  pressed?: boolean;
}

/** A click leaves the focus where it is, so that Enter still means what it meant. */
const keepFocus = (event: Event) => event.preventDefault();

export const hudButton = ({
  label,
  press,
  icon,
  key,
  note,
  count,
  hover,
  isSmall,
  isSpare,
  disabled,
  pressed,
}: HudButton): TemplateResult =>
  html`<button
    type="button"
    class="hud-button ${icon?.kind ?? ''} ${isSmall ? 'small' : ''} ${isSpare ? 'spare' : ''}"
    aria-label=${label}
    aria-pressed=${pressed ?? nothing}
    aria-description=${note ?? count ?? nothing}
    ?disabled=${disabled}
    @mousedown=${keepFocus}
    @click=${press}
    @pointerenter=${() => hover?.(true)}
    @pointerleave=${() => hover?.(false)}
  >
    ${icon?.url ? html`<img class="icon" src=${icon.url} alt="" />` : nothing}
    ${icon?.kind ? html`<span class="icon ${icon.kind}"></span>` : nothing}
    <span class="label">${label}${note ? html`<small>${note}</small>` : nothing}</span>
    ${count ? html`<span class="count">${count}</span>` : nothing} ${key ? html`<kbd>${key}</kbd>` : nothing}
  </button>`;
