import { html, nothing, type TemplateResult } from 'lit-html';
import { styleMap } from 'lit-html/directives/style-map.js';
import { button, type Button } from '../parts/button.ts';
import { choices, type Choices } from '../parts/choices.ts';

export interface Label {
  label: string;
  /** A URL. */
  icon?: string;
  colour?: string;
}

export interface Line {
  text: string;
  tone?: 'good' | 'bad' | 'dim';
}

export interface Detail extends Label {
  subtitle?: string;
  lines?: Line[];
  /** Figures as they are, and as they would be. */
  changes?: Line[];
  picture?: TemplateResult;
}

export interface LedgerRow extends Label {
  note?: string;
  /** It can be looked at, but pressing it will be refused. */
  dim?: boolean;
  press?: () => void;
}

export interface LedgerModel {
  title: string;
  tabs?: Choices;
  pickers: Choices[];
  rows: (LedgerRow & { chosen: boolean; look: () => void; click: (isRepeat: boolean) => void })[];
  empty?: string;
  detail?: Detail;
  message?: Line;
  purse: string;
  close: Button;
}

export const labelled = ({ label, icon, colour }: Label): TemplateResult =>
  html`${icon ? html`<img class="icon" src=${icon} alt="" />` : nothing}<span
      class="name"
      style=${styleMap({ color: colour })}
      >${label}</span
    >`;

const row = (model: LedgerModel['rows'][number]) =>
  html`<li>
    <button
      type="button"
      class="entry silent ${model.dim ? 'dim' : ''} ${model.chosen ? 'chosen' : ''}"
      ?data-first=${model.chosen}
      aria-describedby=${model.chosen ? 'detail' : nothing}
      @focus=${model.look}
      @click=${(event: MouseEvent) => model.click(event.detail > 1)}
    >
      ${labelled(model)} <span class="note">${model.note}</span>
    </button>
  </li>`;

const line = ({ text, tone }: Line) => html`<li class=${tone ?? ''}>${text}</li>`;

export const detailView = (detail: Detail) =>
  html`<h3 class="who">${labelled(detail)}</h3>
    ${detail.subtitle ? html`<small>${detail.subtitle}</small>` : nothing}
    ${
      detail.changes?.length
        ? html`<ul class="changes">
            ${detail.changes.map(line)}
          </ul>`
        : nothing
    }
    <ul>
      ${detail.lines?.map(line)}
    </ul>
    ${detail.picture ?? nothing}`;

/** A list, and beside it all about the row that is looked at. */
export const ledgerView = ({
  title,
  tabs,
  pickers,
  rows,
  empty,
  detail,
  message,
  purse,
  close,
}: LedgerModel): TemplateResult =>
  html`<div class="screen">
    <section class="panel ledger" role="dialog" aria-label=${title}>
      ${
        tabs
          ? html`<header data-tabs>
              <h2 class="unseen">${title}</h2>
              ${choices(tabs)}
            </header>`
          : html`<h2>${title}</h2>`
      }
      ${pickers.length > 0 ? html`<div class="pickers">${pickers.map(choices)}</div>` : nothing}
      <div class="leaves">
        <ul class="entries">
          ${rows.length > 0 ? rows.map(row) : html`<li class="dim">${empty}</li>`}
        </ul>
        <div class="detail" id="detail" role=${detail ? 'tooltip' : nothing} data-reading>
          ${detail ? detailView(detail) : nothing}
        </div>
      </div>
      <footer>
        <span class="who"><span class="icon gold"></span>${purse}</span>
        <p role="status" class=${message?.tone ?? ''}>${message?.text}</p>
        ${button(close)}
      </footer>
    </section>
  </div>`;
