import { lowest } from '../best.ts';
import type { Command } from '../commands.ts';
import type { Game } from '../context.ts';
import type { Placed } from '../entities/entity.ts';
import { verbFor } from '../explore/use-thing.ts';
import { waysOut, type Way } from '../explore/ways.ts';
import { timeOf, TIMES } from '../living/clock.ts';
import { goalMarker } from '../quests/goal-marker.ts';
import { entitiesHere, placeOn } from '../state.ts';
import { Bearings } from './bearings.ts';
import { Goals } from './goals.ts';
import { dressCommand, fortifyCommand, trainCommand } from './outfit.ts';
import { craftCommand, tradeCommand } from './shopping.ts';
import { Switches } from './switches.ts';
import { Tally } from './tally.ts';

/** A foe moves, and a route may fall short, so it sets out more than once before it gives something up. */
const MOST_TRIES = 6;

/**
 * Plays outside battle with no knowledge of any one game. It greets whoever it meets, opens what it finds, dresses and
 * trains the party, and follows the journal's marker. Where that is not enough it tries everything, and then wanders.
 */
export class Errands {
  private readonly tries = new Tally();
  private readonly doorUses = new Tally();
  private readonly choices = new Tally();
  private readonly greeted = new Set<string>();
  private readonly sold = new Set<string>();
  private readonly switches = new Switches();
  private readonly goals: Goals;
  private progress = '';
  private partySize = 0;
  /** Defeats since it last got anywhere. */
  private setbacks = 0;
  private isSmarting = false;

  /** A thorough one also does the side quests, looks in at every door and fights every foe that was placed on a map. */
  constructor(private readonly isThorough = false) {
    this.goals = new Goals(isThorough);
  }

  /** With no dice, a lost battle would be lost again, so it falls back and comes again rested, fed and rearmed. */
  afterDefeat(): Command {
    this.setbacks += 1;
    this.isSmarting = true;
    return { type: 'retreat' };
  }

  /** The next command outside battle, or none when it has only to wait for time to pass. */
  next(game: Game): Command | undefined {
    const { activity, party, directions } = game.state;
    if (activity.kind === 'trading') return dressCommand(game) ?? tradeCommand(game, activity.shop, this.sold);
    if (activity.kind === 'resting') return this.atLamp(game);
    if (directions.length > 0) return { type: 'skip' };
    if (activity.kind === 'talking') return { type: 'continue', choice: this.choose(activity.line.choices) };
    if (activity.kind !== 'exploring' || party[0].route) return undefined;
    this.takeStock(game);
    return (
      dressCommand(game) ??
      trainCommand(game, this.setbacks) ??
      craftCommand(game) ??
      this.goals.follow(game) ??
      this.switches.carryOn(game) ??
      this.setOut(game, new Bearings(game))
    );
  }

  private takeStock({ state }: Game): void {
    const thrown = Object.values(state.places).flatMap(({ entities }) =>
      entities.flatMap(({ lever }) => (lever ? [lever.flag, ...(lever.also ?? [])] : [])),
    );
    const progress = [...state.flags.filter((flag) => !thrown.includes(flag)), ...state.had].join();
    if (progress === this.progress) return;
    this.progress = progress;
    // People have more to say to a larger party.
    if (this.isThorough && state.party.length !== this.partySize) this.greeted.clear();
    this.partySize = state.party.length;
    if (!this.isSmarting) this.setbacks = 0;
    this.tries.clear();
    this.goals.forget();
    this.switches.forget();
  }

  private setOut(game: Game, bearings: Bearings): Command | undefined {
    const entities = entitiesHere(game.state);
    if (this.isSmarting) {
      this.isSmarting = false;
      const lamp = bearings.nearest(entities.filter((it) => it.lamp && it.on));
      if (lamp) return { type: 'approach', entity: lamp.id };
    }
    const isSearching = this.isThorough || this.goals.isBaulked(game);
    const thing = bearings.nearest(entities.filter((it) => this.isWorthATry(it, isSearching)));
    // The door that the party arrived in works only once it has stepped out.
    const outside = game.state.standingInDoor && !thing ? bearings.placeOutsideDoors() : undefined;
    const ways = waysOut(game).filter((way) => bearings.canLeaveBy(way));
    return (
      (this.setbacks > 0 ? fortifyCommand(game) : undefined) ??
      (thing && this.walkUpTo(thing)) ??
      (outside && { type: 'walk-to', place: outside }) ??
      (isSearching ? this.switches.begin(game, bearings) : undefined) ??
      (this.isThorough && !this.goals.isOnSideQuest(game) ? this.lookIn(game, ways) : undefined) ??
      this.goals.pursue(game, bearings) ??
      this.wander(game, ways)
    );
  }

  /** What a spawner made comes back, so to seek it out would be grinding. */
  private isWorthATry(thing: Placed, isSearching: boolean): boolean {
    const { id, on, talker, gate, lever, foe, container, spawnedBy } = thing;
    if (on || lever || !(foe ?? verbFor(thing)) || this.tries.of(id) >= (gate ? 1 : MOST_TRIES)) return false;
    if (talker) return !this.greeted.has(id) && (isSearching || talker.person !== undefined);
    if (foe) return isSearching && spawnedBy === undefined;
    if (container?.gathered) return isSearching && !this.greeted.has(id);
    return isSearching || !thing.brazier;
  }

  private walkUpTo({ id, talker, container }: Placed): Command {
    this.tries.add(id);
    if (talker ?? container?.gathered) this.greeted.add(id);
    return { type: 'approach', entity: id };
  }

  /** At a door to somewhere new that the marker does not point to. */
  private lookIn(game: Game, ways: readonly Way[]): Command | undefined {
    const marked = goalMarker(game)?.place;
    const isNew = ({ map, exit }: Way) =>
      !placeOn(game.state, map) && this.tries.of(map) < MOST_TRIES && (exit.x !== marked?.x || exit.y !== marked.y);
    const way = ways.find(isNew);
    if (way) this.tries.add(way.map);
    return way && { type: 'walk-to', place: way.exit };
  }

  /** With no goal left to follow, it takes the way that it has used least, and will try everyone afresh. */
  private wander({ state }: Game, ways: readonly Way[]): Command | undefined {
    const keyOf = ({ map }: Way) => `${state.map} ${map}`;
    const way = lowest(ways, (it) => this.doorUses.of(keyOf(it)));
    if (!way || this.doorUses.of(keyOf(way)) > 0) {
      for (const { id } of entitiesHere(state)) this.greeted.delete(id);
      this.tries.clear();
    }
    if (!way) return undefined;
    this.doorUses.add(keyOf(way));
    if (this.doorUses.of(keyOf(way)) % MOST_TRIES === 0) this.goals.forget({ everything: true });
    return { type: 'walk-to', place: way.exit };
  }

  private atLamp(game: Game): Command {
    const { destination: lamp } = this.goals;
    this.goals.destination = undefined;
    if (lamp !== undefined) return { type: 'travel', lamp };
    return { type: 'rest', until: TIMES[(TIMES.indexOf(timeOf(game)) + 1) % TIMES.length] ?? 'day' };
  }

  private choose(choices: readonly string[]): number | undefined {
    const choice = lowest(choices, (text) => this.choices.of(text));
    if (choice === undefined) return undefined;
    this.choices.add(choice);
    return choices.indexOf(choice);
  }
}
