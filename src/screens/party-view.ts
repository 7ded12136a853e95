import { html, type TemplateResult } from 'lit-html';
import { panelView, type PanelModel } from './parts/panel-view.ts';
import { portrait, type Face } from './parts/portrait.ts';

export interface RosterModel {
  columns: string[];
  rows: (Face & { role?: string; figures: number[] })[];
}

export interface PartyModel extends PanelModel, RosterModel {
  bag: { title: string; empty: string; items: { name: string; icon?: string; bonus: string; description: string }[] };
}

/** Heroes down the side, and figures across. */
export const roster = ({ columns, rows }: RosterModel): TemplateResult =>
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

const bag = ({ title, empty, items }: PartyModel['bag']) =>
  html`<section class="bag" aria-label=${title}>
    <h3>${title}</h3>
    ${items.length === 0 ? html`<p>${empty}</p>` : ''}
    <ul>
      ${items.map(
        ({ name, icon, bonus, description }) =>
          html`<li class="who" title=${description}>
            <img class="icon" src=${icon ?? ''} alt="" /><span>${name}<small>${bonus}</small></span>
          </li>`,
      )}
    </ul>
  </section>`;

export const partyView = (model: PartyModel): TemplateResult =>
  panelView(model, html`<div class="columns">${roster(model)}${bag(model.bag)}</div>`);
