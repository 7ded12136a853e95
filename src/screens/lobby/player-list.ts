import { html, nothing, type TemplateResult } from 'lit-html';
import { repeat } from 'lit-html/directives/repeat.js';
import { defined } from '../../rules/content/content.ts';
import type { Player } from '../../rules/expedition/room.ts';
import type { Seat } from '../../services/network/seat.ts';
import type { Services } from '../../services/services.ts';
import type { Button } from '../parts/button.ts';
import { portrait, type Face } from '../parts/portrait.ts';
import { pictureOf } from '../pictures.ts';

export interface PlayerCard extends Face {
  id: string;
  role: string;
  isYou: boolean;
  standing: string;
  /** A class, which gives the standing its mark. */
  look: 'owner' | 'ready' | 'waiting' | 'away';
  dismiss?: Button;
}

export interface PlayerListModel {
  label: string;
  cards: PlayerCard[];
}

/** All of a card but how its player stands. */
export function faceOfPlayer(
  { catalogue, library }: Services,
  seat: Seat,
  { id, name, hero }: Pick<Player, 'id' | 'name' | 'hero'>,
): Omit<PlayerCard, 'standing' | 'look'> {
  const { role, name: usual, figure } = defined(seat.venue.content.heroes, hero);
  return {
    id,
    name,
    role: catalogue.translate(role ?? usual),
    portrait: pictureOf(library, 'portrait', figure),
    isYou: id === seat.you,
  };
}

const playerCard = (card: PlayerCard) =>
  html`<li class="who ${card.look}" aria-current=${card.isYou || nothing}>
    ${portrait(card)}
    <span><bdi>${card.name}</bdi> <small>${card.role}</small> <small class="standing">${card.standing}</small></span>
    ${card.dismiss && html`<button type="button" aria-label=${card.dismiss.label} @click=${card.dismiss.press}>×</button>`}
  </li>`;

export const playerList = ({ label, cards }: PlayerListModel): TemplateResult =>
  html`<ul class="players" aria-label=${label} data-line>
    ${repeat(cards, ({ id }) => id, playerCard)}
  </ul>`;
