import { html, nothing, type TemplateResult } from 'lit-html';
import { Presenter, ViewController, type Screen, type View } from '../../framework/ui/view-controller.ts';
import { unready } from '../../rules/expedition/gathering.ts';
import { LIMITS } from '../../rules/expedition/limits.ts';
import type { RoomCommand } from '../../rules/expedition/protocol.ts';
import { ownerOf, playerIn, type Player } from '../../rules/expedition/room.ts';
import { classesOf } from '../../rules/expedition/venue.ts';
import type { Seat } from '../../services/network/seat.ts';
import type { Services } from '../../services/services.ts';
import type { Button } from '../parts/button.ts';
import { choices, type Choices } from '../parts/choices.ts';
import { LinkCopier } from '../parts/link-copier.ts';
import { panelView, type PanelModel } from '../parts/panel-view.ts';
import { chatView, type Chat, type ChatModel } from './chat.ts';
import { faceOfPlayer, playerList, type PlayerCard, type PlayerListModel } from './player-list.ts';
import { describeAnswer, describeRoute, namesOf } from './words.ts';

interface RoomModel extends PanelModel {
  players: PlayerListModel;
  chat?: ChatModel;
  hero: Choices;
  /** Only the owner chooses. */
  route?: Choices;
  status: string;
  link?: TemplateResult;
}

const roomView: View<RoomModel> = (model) =>
  panelView(
    model,
    html`<div class="company">${playerList(model.players)}${model.chat ? chatView(model.chat) : nothing}</div>
      ${choices(model.hero)} ${model.route ? choices(model.route) : nothing}
      <p class="aside" role="status">${model.status}</p>
      ${model.link}`,
  );

/** Where players gather, choose and talk before they set out. */
export class RoomScreen extends ViewController<RoomModel> {
  protected readonly view = roomView;
  private readonly link: LinkCopier;
  /** Choices that have been sent and not answered, which are shown as made. */
  private readonly unanswered: RoomCommand[] = [];
  private refusal: string | undefined;

  constructor(
    private readonly services: Services,
    private readonly seat: Seat,
    private readonly chat: Chat,
  ) {
    super();
    this.link = new LinkCopier('room', services.catalogue.say, () => {});
    this.scope.defer(seat.changes.subscribe(() => (this.refusal = undefined)));
  }

  protected model(): RoomModel {
    const { services, seat, unanswered } = this;
    const { say } = services.catalogue;
    const { room, venue, code } = seat;
    const hero = unanswered.findLast((it) => it.type === 'choose-hero')?.hero ?? playerIn(room, seat.you)?.hero;
    const route = unanswered.findLast((it) => it.type === 'choose-route')?.route ?? room.route;
    const title = room.isPrivate ? 'room.title.private' : 'room.title';
    return {
      title: code === undefined ? say('room.title.alone') : say(title, { name: ownerOf(room)?.name ?? '' }),
      look: 'room',
      players: { label: say('room.players'), cards: room.players.map((player) => this.cardOf(player)) },
      chat: code === undefined ? undefined : this.chat.model(),
      hero: {
        label: say('room.class'),
        options: classesOf(venue).map((id) => ({
          id,
          label: faceOfPlayer(services, seat, { id, name: id, hero: id }).role,
          chosen: id === hero,
          choose: () => void this.ask({ type: 'choose-hero', hero: id }),
        })),
      },
      route: this.isOwner
        ? {
            label: say('room.route'),
            options: venue.routes.map((depths, index) => ({
              label: describeRoute(say, depths),
              chosen: index === route,
              choose: () => void this.ask({ type: 'choose-route', route: index }),
            })),
          }
        : undefined,
      status: this.refusal ?? this.statusOf(),
      link: code === undefined ? undefined : this.link.status(code),
      buttons: this.buttons(),
    };
  }

  private get isOwner(): boolean {
    return ownerOf(this.seat.room)?.id === this.seat.you;
  }

  private cardOf(player: Player): PlayerCard {
    const { services, seat } = this;
    const { say } = services.catalogue;
    const { id, name, awaySince, isReady, isCompanion } = player;
    const look =
      awaySince !== undefined ? 'away' : player === ownerOf(seat.room) ? 'owner' : isReady ? 'ready' : 'waiting';
    const dismiss = {
      label: say('room.dismiss', { name }),
      press: () => void this.ask({ type: 'dismiss', player: id }),
    };
    return {
      ...faceOfPlayer(services, seat, player),
      look,
      standing: say(isCompanion ? 'player.companion' : `player.${look}`),
      dismiss: this.isOwner && id !== seat.you ? dismiss : undefined,
    };
  }

  private statusOf(): string {
    const { say } = this.services.catalogue;
    const { room, venue, isInStep, you } = this.seat;
    const late = unready(room);
    const route = describeRoute(say, venue.routes[room.route] ?? []);
    if (!isInStep) return say('expedition.reconnecting');
    if (late.some(({ id }) => id === you)) return say('room.say-ready', { route });
    if (late.length > 0) return say('room.waiting', { names: namesOf(late) });
    if (!this.isOwner) return say('room.owner-starts', { route, name: ownerOf(room)?.name ?? '' });
    return say(room.players.length > 1 ? 'room.all-ready' : 'room.lonely');
  }

  private buttons(): Button[] {
    const { services, seat } = this;
    const { say } = services.catalogue;
    const isReady = playerIn(seat.room, seat.you)?.isReady ?? false;
    const asking = (label: string, command: RoomCommand) => ({ label, press: () => void this.ask(command) });
    const main = this.isOwner
      ? asking(say('new-game.start'), { type: 'start' })
      : asking(say(isReady ? 'room.not-ready' : 'room.ready'), { type: 'ready', isReady: !isReady });
    const companion = {
      ...asking(say('room.add-companion'), { type: 'add-companion' }),
      disabled: seat.room.players.length >= LIMITS.players,
    };
    return [
      { ...main, isDefault: true },
      ...(this.isOwner ? [companion] : []),
      ...(seat.code === undefined ? [] : [this.link.button(seat.code)]),
      { label: say('pause.leave'), press: () => services.signals.raise('ask-to-quit') },
    ];
  }

  private async ask(command: RoomCommand): Promise<void> {
    const { catalogue, audio } = this.services;
    this.unanswered.push(command);
    const answer = await this.seat.ask(command);
    this.unanswered.splice(this.unanswered.indexOf(command), 1);
    this.refusal = answer && describeAnswer(catalogue.say, answer);
    if (answer) audio.play('refuse');
  }
}

export function leaveScreen({ catalogue, signals }: Services, seat: Seat, leave: () => void): Screen {
  const { say } = catalogue;
  return new Presenter<PanelModel>(panelView, () => ({
    title: say('room.leave-question'),
    paragraphs: seat.room.expedition ? [say(seat.code === undefined ? 'room.leave-alone' : 'room.leave-warning')] : [],
    buttons: [
      { label: say('pause.stay'), press: () => signals.raise('back') },
      { label: say('pause.leave'), press: leave },
    ],
  }));
}
