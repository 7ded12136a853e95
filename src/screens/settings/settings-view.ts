import { html, nothing, type TemplateResult } from 'lit-html';
import { buttons, type Button } from '../parts/button.ts';
import { choices, type Choices } from '../parts/choices.ts';

export interface SettingsModel {
  title: string;
  tabs: Choices;
  body: TemplateResult;
  note?: string;
  warning?: string;
  buttons: Button[];
}

export const settingsView = (model: SettingsModel): TemplateResult =>
  html`<div class="screen">
    <section class="panel settings" role="dialog" aria-label=${model.title}>
      <h2>${model.title}</h2>
      <header data-tabs>${choices(model.tabs)}</header>
      <div class="leaf">${model.body}</div>
      <p class="aside" role="status">${model.note}</p>
      ${model.warning ? html`<p>${model.warning}</p>` : nothing}
      <footer data-line>${buttons(model.buttons)}</footer>
    </section>
  </div>`;
