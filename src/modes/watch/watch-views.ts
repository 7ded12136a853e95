import { html, nothing, type TemplateResult } from 'lit-html';
import { buttons, type Button } from '../../screens/parts/button.ts';
import { panelView, type PanelModel } from '../../screens/parts/panel-view.ts';

export interface WatchBarModel {
  label: string;
  /** What is going on, where the picture does not show it. */
  note?: string;
  progress: { label: string; share: number };
  buttons: Button[];
}

export const watchBarView = (model: WatchBarModel): TemplateResult =>
  html`<section class="watch-bar" aria-label=${model.label}>
    <h2>${model.label}</h2>
    ${model.note ? html`<p>${model.note}</p>` : nothing}
    <progress aria-label=${model.progress.label} .value=${model.progress.share}></progress>
    ${buttons(model.buttons)}
  </section>`;

export interface VerdictModel extends PanelModel {
  file: string;
  verdict: string;
  isAsRecorded: boolean;
}

export const verdictView = (model: VerdictModel): TemplateResult =>
  panelView(
    { ...model, look: 'verdict' },
    html`<p class="aside">${model.file}</p>
      <p role="alert" class=${model.isAsRecorded ? 'sound' : 'faulty'}>${model.verdict}</p>`,
  );
