import { html, type TemplateResult } from 'lit-html';
import { choices, type Choices } from '../parts/choices.ts';

interface Slider {
  label: string;
  /** From 0 to 1. */
  value: number;
  change: (value: number) => void;
}

interface Toggle {
  label: string;
  isOn: boolean;
  text: string;
  press: () => void;
}

export type Option = Slider | Choices | Toggle;

const slider = ({ label, value, change }: Slider, isFirst: boolean) =>
  html`<label class="row">
    <span>${label}</span>
    <input
      type="range"
      min="0"
      max="1"
      step="0.1"
      ?data-first=${isFirst}
      .value=${String(value)}
      @input=${(event: Event) => change((event.target as HTMLInputElement).valueAsNumber)}
    />
  </label>`;

const toggle = ({ label, isOn, text, press }: Toggle, isFirst: boolean) =>
  html`<div class="row" data-line>
    <span>${label}</span>
    <button type="button" role="switch" aria-label=${label} aria-checked=${isOn} ?data-first=${isFirst} @click=${press}>
      ${text}
    </button>
  </div>`;

function option(model: Option, index: number): TemplateResult {
  if ('options' in model) return choices(model);
  return 'value' in model ? slider(model, index === 0) : toggle(model, index === 0);
}

export const optionsView = (list: readonly Option[]): TemplateResult =>
  html`<div class="options">${list.map(option)}</div>`;
