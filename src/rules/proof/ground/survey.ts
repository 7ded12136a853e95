import { Footholds, type Foothold } from '../../check/footholds.ts';
import type { Scout } from '../../check/scout.ts';
import type { Placed } from '../../entities/entity.ts';
import { STEP } from '../../facing.ts';
import type { Point } from '../../vector.ts';
import { comesWithin, encloses, solidOf, type Solid } from '../../world/solid.ts';
import type { World } from '../../world/world.ts';
import type { Budget } from '../bounds.ts';

const WAYS = Object.values(STEP);

/** A stretch of floor that can always be walked about in, and all of which lies under the same things. */
export interface Zone {
  number: number;
  map: string;
  /** The triggers and doors that lie over it, and the gates and people that may stand on it. */
  under: Placed[];
  links: Link[];
  /** It is no place, but the way between lamps. Nothing else can be done on it. */
  isRoad?: boolean;
}

export interface Link {
  to: Zone;
  /** What must be out of the way. */
  past: Placed[];
}

interface Cover {
  entity: Placed;
  solid: Solid;
  /** How near a body must come. With none, its middle must be inside. */
  margin: number;
}

/** Divides the floor of one map into zones, as far as it can be walked to from where the party arrives. */
export class Survey {
  /** With everything in place that can come and go, and with none of it. */
  private readonly shut: Footholds;
  private readonly open: Footholds;
  private readonly covers: Cover[];
  private readonly obstacles: Cover[];

  /** `zones` has those of every map, by their numbers. */
  constructor(
    readonly scout: Scout,
    readonly world: World,
    private readonly zones: Zone[],
    private readonly budget: Budget,
  ) {
    const { layout, terrain } = world;
    const { bodyRadius, unit, nodeSpacing } = terrain;
    const movers = layout.entities.filter(({ id }) => scout.lifted.includes(id));
    this.obstacles = [...layout.solids, ...layout.gates].flatMap((solid) =>
      movers
        .filter(({ id }) => id === solid.owner)
        .map((entity) => ({ entity, solid, margin: bodyRadius - unit / 100 })),
    );
    const areas = layout.entities.flatMap((entity): Cover[] => {
      const points = (entity.trigger ?? entity.door)?.area;
      const solid = points && solidOf({ points, closed: true }, false);
      // A trigger that is drawn thin could lie between two rows of footholds.
      const isThin = solid && (solid.bounds.width <= nodeSpacing.x || solid.bounds.height <= nodeSpacing.y);
      return solid
        ? [{ entity, solid, margin: entity.door ? bodyRadius + unit : isThin ? nodeSpacing.x / 2 + unit / 100 : 0 }]
        : [];
    });
    this.covers = [...areas, ...this.obstacles];
    this.shut = new Footholds(world.without([]).terrain);
    this.open = new Footholds(scout.world.terrain);
  }

  /** The zone in which a body stands. All that can be walked to from there is divided up. */
  arriveAt(place: Point): Zone | undefined {
    const start = this.under(place);
    if (start && start.region < 0) this.spreadFrom(start);
    return start && this.zones[start.region];
  }

  /** The same, but only where the party has been found to come. */
  zoneAt(place: Point): Zone | undefined {
    return this.zones[this.under(place)?.region ?? -1];
  }

  /** The zones from which a thing can be used. */
  zonesAbout(thing: Placed): number[] {
    const found = new Set<number>();
    for (const { position, reach, isUsable } of this.scout.goalsFor(thing)) {
      for (const { node } of this.open.about(position, reach)) {
        const foothold = this.at(node.x, node.y);
        if (!foothold || foothold.region < 0 || found.has(foothold.region)) continue;
        if (this.shut.serves(foothold, position, isUsable)) found.add(foothold.region);
      }
    }
    return [...found];
  }

  private under(place: Point): Foothold | undefined {
    const near = this.open
      .about(place, this.world.terrain.tile / 2)
      .flatMap(({ node }) => this.at(node.x, node.y) ?? []);
    return [this.shut, this.open].flatMap((way) => near.find((it) => way.leadsTo(place, it.place)) ?? [])[0];
  }

  private at(x: number, y: number): Foothold | null {
    const foothold = this.shut.at(x, y);
    if (foothold) return foothold;
    const { nodeSpacing, tile } = this.world.terrain;
    const place = { x: x * nodeSpacing.x, y: y * nodeSpacing.y };
    return this.obstacles.some(({ solid }) => comesWithin(solid, place, place, tile)) ? this.open.at(x, y) : null;
  }

  private over({ place }: Foothold): Placed[] {
    const lies = ({ solid, margin }: Cover) =>
      margin > 0 ? comesWithin(solid, place, place, margin) : encloses(solid, place);
    return this.covers.filter(lies).map(({ entity }) => entity);
  }

  /** What must be out of the way for one step, or nothing if it can never be taken. */
  private stepPast(from: Foothold, to: Foothold): Placed[] | undefined {
    const near = (margin: number) =>
      this.obstacles.filter(({ solid }) => comesWithin(solid, from.place, to.place, margin));
    const { bodyRadius, unit, tile } = this.world.terrain;
    const crossed = near(bodyRadius - unit / 100);
    if (crossed.length === 0 && this.shut.isPlain(from, to)) return [];
    const isClear = (foothold: Foothold) => this.shut.at(foothold.node.x, foothold.node.y) === foothold;
    if (isClear(from) && isClear(to) && this.shut.leadsTo(from.place, to.place)) return [];
    const inTheWay = crossed.length > 0 ? crossed : near(tile / 2);
    return inTheWay.length > 0 && this.open.leadsTo(from.place, to.place)
      ? inTheWay.map(({ entity }) => entity)
      : undefined;
  }

  private spreadFrom(start: Foothold): void {
    const borders: [from: Foothold, to: Foothold, past: Placed[]][] = [];
    const seeds = [start];
    for (const seed of seeds) {
      if (seed.region >= 0) continue;
      const zone: Zone = { number: this.zones.length, map: this.world.id, under: this.over(seed), links: [] };
      this.zones.push(zone);
      seed.region = zone.number;
      const queue = [seed];
      for (const from of queue) {
        this.budget.spend('places');
        for (const way of WAYS) {
          const to = this.at(from.node.x + way.x, from.node.y + way.y);
          const past = to && to.region !== zone.number ? this.stepPast(from, to) : undefined;
          if (!to || !past) continue;
          if (to.region < 0 && isAmong(past, zone.under) && areSame(this.over(to), zone.under)) {
            to.region = zone.number;
            queue.push(to);
          } else {
            seeds.push(to);
            borders.push([from, to, past]);
          }
        }
      }
    }
    for (const [from, to, past] of borders) {
      const [here, there] = [this.zones[from.region], this.zones[to.region]];
      if (!here || !there || here === there) continue;
      link(here, there, past);
      link(there, here, past);
    }
  }
}

const isAmong = (some: Placed[], all: Placed[]) => some.every((it) => all.includes(it));
const areSame = (a: Placed[], b: Placed[]) => a.length === b.length && isAmong(a, b);

/** A party on which a gate has shut can still step out from under it. Of two ways, the one past less is kept. */
function link(from: Zone, to: Zone, crossed: Placed[]): void {
  const past = crossed.filter((it) => !from.under.includes(it));
  if (from.links.some((it) => it.to === to && isAmong(it.past, past))) return;
  from.links = [...from.links.filter((it) => it.to !== to || !isAmong(past, it.past)), { to, past }];
}
