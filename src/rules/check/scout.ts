import type { Content } from '../content/content.ts';
import type { Context } from '../context.ts';
import { has, type Placed, type With } from '../entities/entity.ts';
import { hasCaught } from '../explore/chase.ts';
import { thingInReach } from '../explore/interact.ts';
import { leaveIfAtExit } from '../explore/travel.ts';
import { newGame } from '../new-game.ts';
import { type Destination, type GameState } from '../state.ts';
import { add, clamp, distance, lerp, scale, type Point } from '../vector.ts';
import type { Worlds } from '../world/atlas.ts';
import { ring } from '../world/lattice.ts';
import type { World } from '../world/world.ts';
import { Reachable } from './reachable.ts';
import { mayGiveWay, type Walk } from './walks.ts';

/** In tiles: further than anything can be used from. */
const LOOKS_WITHIN = 2;
/** The most places that are tried along one side of a door or a map. */
const MOST_ALONG_A_SIDE = 4096;
/** The share of its range by which a roamer strays each way. */
const STRAY = 0.7;

/** Places along a line, some distance apart. */
export function along(from: Point, to: Point, spacing: number): Point[] {
  const steps = clamp(Math.ceil(distance(from, to) / spacing), 1, MOST_ALONG_A_SIDE);
  return Array.from({ length: steps + 1 }, (_, step) => lerp(from, to, step / steps));
}

/** Walks one map, and asks the rules of play themselves what the leader could do from where it gets to. */
export class Scout {
  readonly world: World;
  readonly reachable: Reachable;
  /** The ids of what blocks the way only for a time. */
  readonly lifted: string[];
  private readonly state: GameState;

  constructor(
    world: World,
    private readonly content: Content,
    private readonly worlds: Worlds,
    walks: readonly Walk[] = [],
  ) {
    this.lifted = world.layout.entities.filter((entity) => mayGiveWay(entity, walks)).map(({ id }) => id);
    this.world = world.without(this.lifted);
    this.reachable = new Reachable(this.world.terrain);
    this.state = newGame(content, { seed: 0, alone: true, start: { map: world.id } });
  }

  canReach(thing: Placed): boolean {
    if (has('door')(thing)) return this.canEnter(thing);
    return this.goalsFor(thing).some(({ position, reach, isUsable }) =>
      this.reachable.hasPlace(position, reach, isUsable),
    );
  }

  /** Each place where a thing may be, how far about it to look, and whether it can be used from somewhere. */
  goalsFor(thing: Placed): { position: Point; reach: number; isUsable: (place: Point) => boolean }[] {
    return this.hauntsOf(thing).map((position) => {
      const moved = { ...thing, position };
      const isUsable = (place: Point) => {
        const context = this.standingAt(place, [moved]);
        return has('foe')(moved) ? hasCaught(context, moved) : thingInReach(context) !== undefined;
      };
      return { position, reach: (thing.solid ?? 0) + LOOKS_WITHIN * this.world.terrain.tile, isUsable };
    });
  }

  /** Where the party would go, if it stood here and pressed on. */
  exitAt(place: Point, heading: Point, entities: Placed[] = []): Destination | undefined {
    const context = this.standingAt(place, entities);
    this.state.steering = heading;
    leaveIfAtExit(context);
    return this.state.activity.kind === 'travelling' ? this.state.activity.to : undefined;
  }

  private canEnter(thing: With<'door'>): boolean {
    const { area } = thing.door;
    const step = this.world.terrain.tile / 2;
    const leaves = (place: Point) => this.exitAt(place, { x: 0, y: 0 }, [thing]) !== undefined;
    return area.some((corner, index) =>
      along(corner, area.at(index - 1) ?? corner, step).some((edge) => this.reachable.hasPlace(edge, step, leaves)),
    );
  }

  /** Someone behind a fence may stroll up to it. */
  private hauntsOf({ position, roamer }: Placed): Point[] {
    const offsets = roamer?.range ? [1, 2].flatMap((radius) => ring({ x: 0, y: 0 }, radius)) : [];
    const strolls = offsets.map((offset) => add(position, scale(offset, ((roamer?.range ?? 0) * STRAY) / 2)));
    return [position, ...strolls.filter((place) => this.world.terrain.isClear(position, place))];
  }

  private standingAt(place: Point, entities: Placed[]): Context {
    const { state, content, worlds } = this;
    state.party[0].position = place;
    state.activity = { kind: 'exploring' };
    state.places = { [this.world.id]: { entities, away: [], lifted: this.lifted, gone: [] } };
    return { state, content, worlds, tell: () => {} };
  }
}
