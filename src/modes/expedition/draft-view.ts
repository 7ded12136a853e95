import { html, nothing, type TemplateResult } from 'lit-html';
import { detailView, labelled, type Detail, type Label } from '../../screens/ledger/ledger-view.ts';
import { panelView, type PanelModel } from '../../screens/parts/panel-view.ts';

export interface Offer extends Label {
  note?: string;
  /** It can be looked at, but not taken. */
  isDim: boolean;
  look: () => void;
  press: () => void;
}

export interface DraftModel extends PanelModel {
  timer: { label: string; text: string; share: number };
  offers: { label: string; lines: Offer[][] };
  detail?: Detail;
  worn: { label: string; items: Label[] };
  status: string;
  waiting: string;
}

const offer = (model: Offer, isFirst: boolean) =>
  html`<button
    type="button"
    class="silent"
    aria-disabled=${model.isDim}
    ?data-first=${isFirst}
    @focus=${model.look}
    @click=${model.press}
  >
    ${labelled(model)} <small>${model.note}</small>
  </button>`;

export const draftView = (model: DraftModel): TemplateResult =>
  panelView(
    model,
    html`<div class="sand" role="timer" aria-label=${model.timer.label}>
        <progress aria-hidden="true" .value=${model.timer.share}></progress>${model.timer.text}
      </div>
      <div class="stall">
        <div class="offers" role="group" aria-label=${model.offers.label}>
          ${model.offers.lines.map((line, row) => html`<div data-line>${line.map((it, at) => offer(it, row + at === 0))}</div>`)}
        </div>
        <div class="detail" data-reading>${model.detail ? detailView(model.detail) : nothing}</div>
      </div>
      <ul class="worn" aria-label=${model.worn.label}>
        <li aria-hidden="true"><small>${model.worn.label}</small></li>
        ${model.worn.items.map((item) => html`<li class="who">${labelled(item)}</li>`)}
      </ul>
      <p role="status">${model.status}<small>${model.waiting}</small></p>`,
  );
