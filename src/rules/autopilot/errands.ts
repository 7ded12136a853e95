import { lowest } from '../best.ts';
import type { Command } from '../commands.ts';
import { worldOf, type Game } from '../context.ts';
import type { Placed } from '../entities/entity.ts';
import { doorAt } from '../explore/exits.ts';
import { verbFor } from '../explore/use-thing.ts';
import { entitiesHere } from '../state.ts';
import { boundsOf, centreOfRect, distance, type Point } from '../vector.ts';
import { floorFrom, nodePlace, nodeUnder } from '../world/lattice.ts';

/** A foe moves, and a route may fall short, so it sets out more than once before it gives something up. */
const MOST_TRIES = 6;
const NODES_NEAR_DOOR = 1000;

/**
 * Explores as a thorough player would, with no knowledge of the game: it tries everything on the map, takes the
 * door that it has used least, and tries everyone again whenever the story has moved on.
 */
export class Errands {
  private readonly tries = new Map<string, number>();
  private readonly doorUses = new Map<string, number>();
  private readonly choices = new Map<string, number>();
  private progress = '';

  /** The next command outside battle, or none when it has only to wait for time to pass. */
  next(game: Game): Command | undefined {
    const { state } = game;
    const { activity, party, flags, bag, directions } = state;
    if (activity.kind === 'trading' || activity.kind === 'resting') return { type: 'leave' };
    if (directions.length > 0) return { type: 'skip' };
    if (activity.kind === 'talking') return { type: 'continue', choice: this.choose(activity.line.choices) };
    if (activity.kind !== 'exploring' || party[0].route) return undefined;
    const progress = [...flags, ...new Set(bag.map(({ kind }) => kind))].join();
    if (progress !== this.progress) this.tries.clear();
    this.progress = progress;

    const gap = ({ position }: Placed) => distance(position, party[0].position);
    const isWorthATry = (it: Placed) =>
      !it.on && (it.foe ?? verbFor(it)) && count(this.tries, it.id) < ((it.talker ?? it.gate) ? 1 : MOST_TRIES);
    const thing = lowest(entitiesHere(state).filter(isWorthATry), gap);
    if (thing) {
      tally(this.tries, thing.id);
      return { type: 'approach', entity: thing.id };
    }
    // The door that the party arrived in works only once it has stepped out.
    const outside = state.standingInDoor ? placeOutsideDoors(game) : undefined;
    if (outside) return { type: 'walk-to', place: outside };
    const doors = entitiesHere(state).filter((entity) => entity.door);
    const exit = lowest(doors, ({ id }) => count(this.doorUses, id));
    if (!exit?.door) return undefined;
    tally(this.doorUses, exit.id);
    return { type: 'walk-to', place: centreOfRect(boundsOf(exit.door.area)) };
  }

  private choose(choices: readonly string[]): number | undefined {
    const choice = lowest(choices, (text) => count(this.choices, text));
    if (choice === undefined) return undefined;
    tally(this.choices, choice);
    return choices.indexOf(choice);
  }
}

function placeOutsideDoors(game: Game): Point | undefined {
  const { terrain } = worldOf(game);
  const start = nodeUnder(terrain, game.state.party[0].position);
  const places = (start ? floorFrom(terrain, start, NODES_NEAR_DOOR) : []).map((node) => nodePlace(terrain, node));
  // Not the very nearest, since a route may end a step short.
  return places
    .filter((place) => !doorAt(game, place))
    .slice(0, 20)
    .at(-1);
}

const count = (counts: Map<string, number>, key: string) => counts.get(key) ?? 0;
const tally = (counts: Map<string, number>, key: string) => counts.set(key, count(counts, key) + 1);
