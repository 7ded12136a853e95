import { html, type TemplateResult } from 'lit-html';
import { choices, type Choices } from './parts/choices.ts';
import { panelView, type PanelModel } from './parts/panel-view.ts';

export interface Slider {
  label: string;
  /** From 0 to 1. */
  value: number;
  change: (value: number) => void;
}

export interface SettingsModel extends PanelModel {
  sliders: Slider[];
  speed: Choices;
}

const slider = ({ label, value, change }: Slider) =>
  html`<label class="row">
    <span>${label}</span>
    <input
      type="range"
      min="0"
      max="1"
      step="0.1"
      .value=${String(value)}
      @input=${(event: Event) => change((event.target as HTMLInputElement).valueAsNumber)}
    />
  </label>`;

export const settingsView = (model: SettingsModel): TemplateResult =>
  panelView(model, html`${model.sliders.map(slider)}${choices(model.speed)}`);
