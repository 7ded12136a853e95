import { ViewController } from '../../framework/ui/view-controller.ts';
import { LIMITS } from '../../rules/expedition/limits.ts';
import type { Listing } from '../../rules/expedition/protocol.ts';
import { checkName } from '../../rules/expedition/text.ts';
import { Parted } from '../../services/network/link.ts';
import type { Network } from '../../services/network/network.ts';
import type { Services } from '../../services/services.ts';
import type { LobbyStart } from '../../services/signals.ts';
import { ContentError } from '../../tiled/problem.ts';
import { backButton } from '../back-button.ts';
import type { Button } from '../parts/button.ts';
import { Speller } from '../parts/text-row.ts';
import { lobbyView, type LobbyModel, type RoomRow } from './lobby-view.ts';
import { RoomList } from './room-list.ts';
import { describeParting, describeRoute } from './words.ts';

type Way = Parameters<Network['enter']>[1];

/** Takes a name, and finds or makes a room. */
export class LobbyScreen extends ViewController<LobbyModel> {
  protected readonly view = lobbyView;
  private readonly speller = new Speller(() => this.refresh());
  private readonly list: RoomList;
  private name: string;
  private trouble: string | undefined;
  private isEntering = false;

  constructor(
    private readonly services: Services,
    private readonly start: LobbyStart,
    private readonly seed: number | undefined,
  ) {
    super();
    const { catalogue, settings, network } = services;
    this.list = this.scope.own(new RoomList(network));
    this.name = settings.values.playerName ?? catalogue.say('lobby.usual-name');
    this.trouble = start.parting && describeParting(catalogue.say, start.parting);
    this.scope.defer(() => (catalogue.typed = []));
  }

  protected model(): LobbyModel {
    const { services, list, name } = this;
    const { catalogue } = services;
    const { say } = catalogue;
    const fault = checkName(name);
    const change = (text: string) => {
      this.name = text;
      this.refresh();
    };
    catalogue.typed = list.rooms?.map(({ owner }) => owner) ?? [];
    return {
      title: say('lobby.title'),
      look: 'lobby',
      paragraphs: [say(this.isInvited ? 'lobby.invited' : 'lobby.about')],
      name: { label: say('lobby.name'), value: name, change, fault: fault && describeParting(say, fault) },
      spelling: this.speller.model(say, name, change),
      rooms: {
        label: say('lobby.rooms'),
        rows: list.rooms?.map((listing) => this.rowOf(listing)) ?? [],
        note: this.noteOnRooms(),
        retry: list.trouble && { label: say('retry'), press: () => list.watch() },
      },
      trouble: this.trouble,
      buttons: [...this.ways().map((way, index) => ({ ...way, isDefault: index === 0 })), backButton(services)],
    };
  }

  private get isInvited(): boolean {
    return this.start.invitation !== undefined && this.services.network.hasServer;
  }

  private ways(): Button[] {
    const { say } = this.services.catalogue;
    const way = (label: string, destination: Way) => ({ label, press: () => void this.enter(destination) });
    const online = [
      ...(this.isInvited ? [way(say('lobby.join'), { code: this.start.invitation ?? '' })] : []),
      way(say('lobby.create'), { isPrivate: false }),
      way(say('lobby.create-private'), { isPrivate: true }),
    ];
    return [...(this.services.network.hasServer ? online : []), way(say('lobby.alone'), 'alone')];
  }

  private noteOnRooms(): string | undefined {
    const { catalogue, network } = this.services;
    const { rooms, trouble } = this.list;
    if (this.isEntering) return catalogue.say('lobby.entering');
    if (!network.hasServer) return catalogue.say('lobby.no-server');
    if (trouble) return describeParting(catalogue.say, trouble);
    return rooms?.length ? undefined : catalogue.say(rooms ? 'lobby.no-rooms' : 'lobby.looking');
  }

  private rowOf({ code, owner, people, depths, isUnderWay }: Listing): RoomRow {
    const { say } = this.services.catalogue;
    const count = say('lobby.people', { people, most: LIMITS.players });
    return {
      code,
      title: say('room.title', { name: owner }),
      note: `${isUnderWay ? say('lobby.under-way') : describeRoute(say, depths)} · ${count}`,
      isShut: isUnderWay || people >= LIMITS.players,
      press: () => void this.enter({ code }),
    };
  }

  private async enter(destination: Way): Promise<void> {
    const { network, library, settings, signals, audio, catalogue } = this.services;
    if (this.isEntering || checkName(this.name)) return audio.play('refuse');
    Object.assign(this, { isEntering: true, trouble: undefined });
    settings.change({ playerName: this.name });
    try {
      const seat = await network.enter(library.edition.worlds, destination, this.name, this.seed);
      if (this.scope.signal.aborted) seat.leave('left');
      else signals.raise('enter-room', seat);
    } catch (error) {
      if (error instanceof Parted) this.trouble = describeParting(catalogue.say, error.why);
      else if (error instanceof ContentError) this.trouble = error.message;
      else throw error;
    } finally {
      this.isEntering = false;
    }
  }
}
