import { html, type TemplateResult } from 'lit-html';
import { panelView, type PanelModel } from './panel-view.ts';
import { portrait, type Face } from './portrait.ts';

export interface RosterModel {
  columns: string[];
  rows: (Face & { role?: string; figures: number[] })[];
}

/** Heroes down the side, and figures across. */
const roster = ({ columns, rows }: RosterModel): TemplateResult =>
  html`<table class="roster">
    <tr>
      ${columns.map((name) => html`<th scope="col">${name}</th>`)}
    </tr>
    ${rows.map(
      (row) =>
        html`<tr>
          <th scope="row">
            <span class="who"
              >${portrait(row)}<span>${row.name}<small>${row.role}</small></span></span
            >
          </th>
          ${row.figures.map((figure) => html`<td>${figure}</td>`)}
        </tr>`,
    )}
  </table>`;

export const rosterView = (model: PanelModel & RosterModel): TemplateResult => panelView(model, roster(model));
