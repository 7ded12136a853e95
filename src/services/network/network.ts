import type { Cleanup } from '../../framework/scope.ts';
import type { Ticket } from '../../rules/expedition/protocol.ts';
import type { Atlas } from '../../rules/world/atlas.ts';
import { HEALTH_ROUTE, ONLINE_META } from '../../tiled/manifest.ts';
import { fetchCode } from '../files/fetch-code.ts';
import { Parted } from './link.ts';
import type { Seat } from './seat.ts';
import type { Destination, LobbyListener } from './socket-link.ts';

const KEPT_PLACE = 'lanternfall:place';
const PROBE_MS = 8000;

type Place = Pick<Ticket, 'key' | 'name'> & { code: string };

const randomWords = (count: number) => Array.from(crypto.getRandomValues(new Uint32Array(count)));

const newKey = () =>
  randomWords(4)
    .map((word) => word.toString(16).padStart(8, '0'))
    .join('');

/** The page's way to rooms. Colyseus's client is fetched only once there is a server to speak to. */
export class Network {
  /** A static site has none, and asks for none. */
  readonly hasServer = document.querySelector(`meta[name="${ONLINE_META}"]`) !== null;
  private readonly server = new URL('.', location.href).href;

  /** `storage` is the tab's own, so that two tabs are two players, and a reload is one. */
  constructor(private readonly storage: () => Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>) {}

  /** The one that this tab had before it was reloaded. */
  get keptPlace(): Place | undefined {
    try {
      const { code, key, name } = JSON.parse(this.storage().getItem(KEPT_PLACE) ?? '{}') as Partial<Place>;
      return typeof code === 'string' && typeof key === 'string' && typeof name === 'string'
        ? { code, key, name }
        : undefined;
    } catch {
      return undefined;
    }
  }

  set keptPlace(place: Place | undefined) {
    try {
      if (place) this.storage().setItem(KEPT_PLACE, JSON.stringify(place));
      else this.storage().removeItem(KEPT_PLACE);
    } catch {
      // Play goes on, though it would not outlast a reload.
    }
  }

  async watchLobby(listener: LobbyListener): Promise<Cleanup> {
    return (await this.reach()).watchLobby(this.server, listener);
  }

  async enter(worlds: Atlas, destination: Destination | 'alone', name: string, seed?: number): Promise<Seat> {
    const { openVenue, dialLocally, Seat } = await fetchCode(import('./seating.ts'));
    const venue = await openVenue(worlds, __BUILD__.version);
    const fresh = { key: newKey(), name, edition: venue.edition };
    if (destination === 'alone') return Seat.take(venue, dialLocally(venue, fresh, seed ?? randomWords(1)[0] ?? 0));
    const { code, ...kept } = this.keptPlace ?? {};
    const ticket = 'code' in destination && destination.code === code ? { ...fresh, ...kept } : fresh;
    const seat = await Seat.take(venue, (await this.reach()).dialServer(this.server, destination, ticket));
    this.keptPlace = { code: seat.code ?? '', key: ticket.key, name: ticket.name };
    return seat;
  }

  /** The server is asked first, since a browser may never try again for a script that it once failed to fetch. */
  private async reach() {
    try {
      const health = await fetch(HEALTH_ROUTE, { cache: 'no-store', signal: AbortSignal.timeout(PROBE_MS) });
      if (health.ok) return await import('./socket-link.ts');
    } catch {
      // However it failed, the player is told the same.
    }
    throw new Parted('unreachable');
  }
}
