import type { FileSource } from '../../tiled/files.ts';
import { loadMap } from '../../tiled/load-map.ts';
import { ContentError } from '../../tiled/problem.ts';
import type { Content } from '../content/content.ts';
import { suggest } from '../content/suggest.ts';
import { floorOf, floorOfMap, type Whereabouts } from '../dungeons/floor-id.ts';
import { Floors } from '../dungeons/floors.ts';
import { hasDelve } from '../dungeons/plan.ts';
import { isVisited } from './conventions.ts';
import { hasRoomToWalk, surveyFloor } from './find-start.ts';
import { World, type Neighbour } from './world.ts';

/** The maps that are loaded. Rules ask for them at once, so whoever runs the rules loads them first. */
export interface Worlds {
  get(id: string): World;
  /** Whether it is loaded. Only what is shown may ask, since the answer differs from page to page. */
  has?(id: string): boolean;
  /** Where the content that a game has is a floor's, the campaign's that it was made from. */
  readonly campaign?: Content;
}

export class Atlas implements Worlds {
  readonly floors: Floors;
  private readonly worlds = new Map<string, World>();
  private readonly surveyed = new Set<string>();

  constructor(
    private readonly files: FileSource,
    readonly campaign: Content,
  ) {
    this.floors = new Floors(files, campaign);
  }

  /** What a game is played by: the campaign's content, or in the Delve that of the party's floor. */
  contentFor(state: Whereabouts): Content {
    const floor = floorOf(state);
    return floor && hasDelve(this.campaign) ? this.floors.contentOf(floor) : this.campaign;
  }

  /** Whether there is such a map to load. */
  canLoad(id: string): boolean {
    return this.campaign.maps.has(id) || (hasDelve(this.campaign) && floorOfMap(id) !== undefined);
  }

  get(id: string): World {
    const world = this.worlds.get(id);
    if (!world) throw new Error(`The map "${id}" has not been loaded.`);
    return world;
  }

  has(id: string): boolean {
    return this.worlds.has(id);
  }

  /** Loads a map ready to be walked on, and those that one can walk onto from it. */
  async load(id: string): Promise<World> {
    const world = await this.loadOne(id);
    await Promise.all(world.neighbours.map((neighbour) => this.loadNeighbour(world, neighbour)));
    if (!this.surveyed.has(id)) surveyFloor(world);
    this.surveyed.add(id);
    return world;
  }

  /** Loads every map, for running without a screen. */
  async loadAll(): Promise<this> {
    for (const id of this.campaign.maps.keys()) await this.loadOne(id);
    return this;
  }

  /** A stranger's map that cannot be read should not keep anyone from the one beside it: that edge is just shut. */
  private async loadNeighbour(world: World, neighbour: Neighbour): Promise<void> {
    try {
      await this.loadOne(neighbour.map);
    } catch (error) {
      if (!(error instanceof ContentError && isVisited(world.map))) throw error;
      world.neighbours = world.neighbours.filter((other) => other !== neighbour);
    }
  }

  /** Enough to read a map's objects by, though not to walk on it. */
  async loadOne(id: string): Promise<World> {
    const world = this.worlds.get(id) ?? (await this.read(id));
    this.worlds.set(id, world);
    return world;
  }

  private async read(id: string): Promise<World> {
    const floor = floorOfMap(id);
    if (floor) return soundOrThrow(await this.floors.build(floor));
    const { maps } = this.campaign;
    const path = maps.get(id);
    if (path === undefined) {
      const message = `There is no map "${id}" (${id}.tmx or ${id}.tmj).`;
      throw ContentError.of({ file: 'maps', message, cure: suggest(id, maps.keys()) });
    }
    const map = await loadMap(this.files, path);
    const world = new World(id, map, this.campaign);
    if (isVisited(map)) {
      // A stranger's Door or Chest was written for another game, so it is no fault. Nor is a map without a floor.
      return hasRoomToWalk(world) ? world : new World(id, map, this.campaign, { walkOnEmpty: true });
    }
    return soundOrThrow(world);
  }
}

function soundOrThrow(world: World): World {
  if (world.problems.length > 0) throw new ContentError(world.problems);
  return world;
}
