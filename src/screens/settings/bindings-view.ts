import { html, nothing, type TemplateResult } from 'lit-html';
import { keyed } from 'lit-html/directives/keyed.js';

export interface BindingSlot {
  label: string;
  text: string;
  look: 'bound' | 'empty' | 'waiting' | 'conflict';
  press: () => void;
}

export interface BindingRow {
  name: string;
  conflict: string;
  slots: BindingSlot[];
}

const slot = ({ label, text, look, press }: BindingSlot, conflict: string, isFirst: boolean) =>
  html`<button
    type="button"
    class=${look}
    aria-label=${label}
    aria-description=${look === 'conflict' ? conflict : nothing}
    ?data-first=${isFirst}
    @click=${press}
  >
    ${text}
  </button>`;

const row = ({ name, conflict, slots }: BindingRow, line: number) =>
  html`<li data-line>
    <span>${name}${conflict ? html`<small>${conflict}</small>` : nothing}</span>
    ${slots.map((it, column) => slot(it, conflict, line === 0 && column === 0))}
  </li>`;

export const bindingsView = (label: string, rows: readonly BindingRow[]): TemplateResult =>
  // Keyed, so that one list does not open where the other was scrolled to.
  html`${keyed(
    label,
    html`<ul class="bindings" aria-label=${label}>
      ${rows.map(row)}
    </ul>`,
  )}`;
