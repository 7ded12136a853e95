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

export interface GeneralModel {
  sliders: Slider[];
  speed: Choices;
  fullScreen: Toggle;
}

const slider = ({ label, value, change }: Slider, index: number) =>
  html`<label class="row">
    <span>${label}</span>
    <input
      type="range"
      min="0"
      max="1"
      step="0.1"
      ?data-first=${index === 0}
      .value=${String(value)}
      @input=${(event: Event) => change((event.target as HTMLInputElement).valueAsNumber)}
    />
  </label>`;

const toggle = ({ label, isOn, text, press }: Toggle) =>
  html`<div class="row" data-line>
    <span>${label}</span>
    <button type="button" role="switch" aria-label=${label} aria-checked=${isOn} @click=${press}>${text}</button>
  </div>`;

export const generalView = ({ sliders, speed, fullScreen }: GeneralModel): TemplateResult =>
  html`<div class="general">${sliders.map(slider)}${choices(speed)}${toggle(fullScreen)}</div>`;
