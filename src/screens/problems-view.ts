import { html, nothing, type TemplateResult } from 'lit-html';
import { panelView, type PanelModel } from './parts/panel-view.ts';

export interface ProblemsModel extends PanelModel {
  problems: readonly { file: string; place?: string; message: string; cure?: string }[];
}

export const problemsView = (model: ProblemsModel): TemplateResult =>
  panelView(
    { ...model, look: 'problems' },
    html`<div role="alert">
      <ul>
        ${model.problems.map(
          ({ file, place, message, cure }) =>
            html`<li><b>${file}</b> ${place ? html`<i>(${place})</i>` : nothing}<br />${message} ${cure}</li>`,
        )}
      </ul>
    </div>`,
  );
