import { html, nothing, type TemplateResult } from 'lit-html';
import { facts, panelView, type Fact, type PanelModel } from '../parts/panel-view.ts';

export interface Row {
  name: string;
  place?: string;
  about: string;
  when?: string;
  /** A URL. */
  picture?: string;
  isFaulty?: boolean;
}

export interface ListModel extends PanelModel {
  rows: (Row & { press: () => void })[];
  note?: { text: string; isTrouble?: boolean };
}

export interface CardModel extends PanelModel {
  fault?: string;
  /** What introduces the card. */
  lead?: string;
  card?: { picture?: string; facts: Fact[] };
  lines?: string[];
}

const snapshot = (url: string | undefined) =>
  html`<span class="snapshot">${url ? html`<img src=${url} alt="" />` : nothing}</span>`;

const row = ({ name, place, about, when, picture, isFaulty, press }: ListModel['rows'][number]) =>
  html`<li>
    <button type="button" class="save-row" @click=${press}>
      ${snapshot(picture)}
      <span class="name"><b>${name}</b> ${place}</span>
      <small class=${isFaulty ? 'trouble' : ''}>${about}</small>
      <small class="when">${when}</small>
    </button>
  </li>`;

export const listView = (model: ListModel): TemplateResult =>
  panelView(
    { ...model, look: 'saves' },
    html`<ul ?hidden=${model.rows.length === 0}>
        ${model.rows.map(row)}
      </ul>
      <p role="status" class=${model.note?.isTrouble ? 'trouble' : 'aside'}>${model.note?.text}</p>`,
  );

export const cardView = ({ fault, lead, card, lines, ...panel }: CardModel): TemplateResult =>
  panelView(
    { ...panel, look: 'saves' },
    html`${fault ? html`<p role="alert" class="trouble">${fault}</p>` : nothing}
    ${lead ? html`<p>${lead}</p>` : nothing}
    ${card ? html`<div class="save-card">${snapshot(card.picture)} ${facts(card.facts)}</div>` : nothing}
    ${
      lines
        ? html`<ul class="changes">
            ${lines.map((line) => html`<li tabindex="0">${line}</li>`)}
          </ul>`
        : nothing
    }`,
  );
