import type { FileSource } from '../../tiled/files.ts';
import { ContentError } from '../../tiled/problem.ts';
import type { Content } from '../content/content.ts';
import { dataPath } from '../content/data-file.ts';
import type { Delve } from '../content/definitions/delve.ts';
import { World } from '../world/world.ts';
import { buildFloor } from './build-floor.ts';
import { contentOfFloor } from './floor-content.ts';
import { mapOfFloor, type FloorId } from './floor-id.ts';
import { loadKit, type Kit } from './kit.ts';
import { hasDelve, planFloor, type Plan } from './plan.ts';

/** A game's Delve. Its rooms are read when a floor is first asked for. */
export class Floors {
  private loading: Promise<Kit> | undefined;
  private latest: { map: string; content: Content } | undefined;

  constructor(
    private readonly files: FileSource,
    readonly campaign: Content,
  ) {}

  planOf(floor: FloorId): Plan {
    return planFloor(this.withDelve().delve, floor);
  }

  /** It is the same object for as long as the same floor is asked for. */
  contentOf(floor: FloorId): Content {
    const map = mapOfFloor(floor);
    if (this.latest?.map !== map) this.latest = { map, content: contentOfFloor(this.campaign, this.planOf(floor)) };
    return this.latest.content;
  }

  /** A read that failed, as on a lost connection, is tried again. */
  async kit(): Promise<Kit> {
    try {
      return await (this.loading ??= loadKit(this.files, this.withDelve()));
    } catch (error) {
      this.loading = undefined;
      throw error;
    }
  }

  async build(floor: FloorId): Promise<World> {
    const map = buildFloor(await this.kit(), this.planOf(floor));
    return new World(map.path, map, this.contentOf(floor));
  }

  private withDelve(): Content & { delve: Delve } {
    if (hasDelve(this.campaign)) return this.campaign;
    throw ContentError.of({
      file: dataPath('delve'),
      message: 'This game has no Delve: the file is missing or empty.',
    });
  }
}
