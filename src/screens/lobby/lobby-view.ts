import { html, nothing, type TemplateResult } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { button, type Button } from '../parts/button.ts';
import { panelView, type PanelModel } from '../parts/panel-view.ts';
import { textRow, type Spelling, type TextField } from '../parts/text-row.ts';

export interface RoomRow {
  code: string;
  title: string;
  note: string;
  isShut: boolean;
  press: () => void;
}

export interface LobbyModel extends PanelModel {
  name: TextField;
  spelling: Spelling;
  rooms: { label: string; rows: RoomRow[]; note?: string; retry?: Button };
  trouble?: string;
}

const roomRow = ({ title, note, isShut, press }: RoomRow) =>
  html`<li>
    <button type="button" ?disabled=${isShut} @click=${press}><bdi>${title}</bdi> <small>${note}</small></button>
  </li>`;

export const lobbyView = (model: LobbyModel): TemplateResult =>
  panelView(
    model,
    html`${textRow(model.name, model.spelling)}
      <section class="well rooms" aria-label=${model.rooms.label}>
        <ul>
          ${repeat(model.rooms.rows, ({ code }) => code, roomRow)}
        </ul>
        <p role="status">${model.rooms.note}</p>
        ${model.rooms.retry ? button(model.rooms.retry) : nothing}
      </section>
      <p class="fault" role="alert">${model.trouble}</p>`,
  );
