import { html, nothing } from 'lit-html';
import { Presenter, type Screen } from '../../framework/ui/view-controller.ts';
import { backButton } from '../../screens/back-button.ts';
import { chatView, type ChatModel } from '../../screens/lobby/chat.ts';
import { playerList, type PlayerListModel } from '../../screens/lobby/player-list.ts';
import { panelView, type PanelModel } from '../../screens/parts/panel-view.ts';
import type { Outing } from './outing.ts';
import { companyOf } from './standing.ts';

const sheetView = (model: PanelModel & { players?: PlayerListModel; chat: ChatModel }) =>
  panelView(
    model,
    html`<div class="company">${model.players ? playerList(model.players) : nothing}${chatView(model.chat)}</div>`,
  );

/** How everyone stands, and what they have said. */
export function chatSheet(outing: Outing): Screen {
  const { services, seat, chat } = outing;
  return new Presenter(sheetView, () => {
    const model = chat.model();
    return {
      title: model.label,
      look: 'room',
      players: seat.room.expedition && companyOf(outing, seat.room.expedition),
      chat: { ...model, field: { ...model.field, isFirst: true } },
      buttons: [backButton(services)],
    };
  });
}
