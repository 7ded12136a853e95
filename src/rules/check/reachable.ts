import FlatQueue from 'flatqueue';
import { lowest } from '../best.ts';
import { manhattan, type Point } from '../vector.ts';
import type { Terrain } from '../world/terrain.ts';
import { Footholds, type Foothold } from './footholds.ts';

/** Two regions that both outgrow this many footholds are taken to be joined. A 512×512 map cannot hold two. */
const MOST_SEARCHED = 600_000;
/** The same, when more than this many nodes lie between them, as on the open floor between far-apart chunks. */
const FAR = 20_000;

/** Ground that is known to be joined, as far as it has been explored. */
class Region {
  readonly frontier = new FlatQueue<Foothold>();
  /** Steps beside walls, which are slow to try, and so are left until there is no other way on. */
  readonly squeezes: [Foothold, Foothold][] = [];
  size = 0;
  mergedInto?: Region;

  constructor(readonly number: number) {}
}

/**
 * Which parts of a map can be walked to from where the party arrives. A question is searched from both ends, each
 * heading for the other and the smaller going first, so it costs little unless both are large and lie apart.
 */
export class Reachable {
  private readonly footholds: Footholds;
  private readonly regions: Region[] = [];
  private readonly arrivals: Foothold[] = [];

  constructor(private readonly terrain: Terrain) {
    this.footholds = new Footholds(terrain);
  }

  arriveAt(place: Point): void {
    const foothold = this.footholds
      .about(place, this.terrain.tile / 2)
      .find((near) => this.footholds.leadsTo(place, near.place));
    if (!foothold) return;
    this.arrivals.push(foothold);
    this.merge(this.regionOf(foothold), this.regionOf(this.arrivals[0] ?? foothold));
  }

  /** Whether the party can get to a place, within some distance of a goal, that passes a test. */
  hasPlace(goal: Point, reach: number, passes: (place: Point) => boolean): boolean {
    const { footholds } = this;
    return footholds.about(goal, reach).some((it) => footholds.serves(it, goal, passes) && this.includes(it));
  }

  private includes(foothold: Foothold): boolean {
    const arrival = lowest(this.arrivals, ({ node }) => manhattan(node, foothold.node));
    if (!arrival) return false;
    const limit = manhattan(arrival.node, foothold.node) > FAR ? FAR : MOST_SEARCHED;
    for (;;) {
      const [here, there] = [this.regionOf(foothold), this.regionOf(arrival)];
      if (here === there) return true;
      if (isClosed(here) || isClosed(there)) return false;
      if (Math.min(here.size, there.size) > limit) this.merge(here, there);
      else if (here.size <= there.size) this.grow(here, arrival.node);
      else this.grow(there, foothold.node);
    }
  }

  private grow(region: Region, toward: Point): void {
    const from = region.frontier.pop();
    if (from) {
      for (const to of this.footholds.beside(from)) {
        if (this.areInOneRegion(from, to)) continue;
        if (this.footholds.isPlain(from, to)) this.join(from, to, toward);
        else this.regionOf(from).squeezes.push([from, to]);
      }
      return;
    }
    const [start, end] = region.squeezes.pop() ?? [];
    if (!start || !end || this.areInOneRegion(start, end)) return;
    if (this.footholds.leadsTo(start.place, end.place)) this.join(start, end, toward);
  }

  private areInOneRegion(from: Foothold, to: Foothold): boolean {
    return to.region >= 0 && this.regionOf(to) === this.regionOf(from);
  }

  private join(from: Foothold, to: Foothold, toward: Point): void {
    if (to.region >= 0) this.merge(this.regionOf(from), this.regionOf(to));
    else this.claim(this.regionOf(from), to, manhattan(to.node, toward));
  }

  private claim(region: Region, foothold: Foothold, priority: number): Region {
    foothold.region = region.number;
    region.frontier.push(foothold, priority);
    region.size++;
    return region;
  }

  private regionOf(foothold: Foothold): Region {
    let region = foothold.region >= 0 ? this.regions[foothold.region] : undefined;
    if (!region) this.regions.push((region = this.claim(new Region(this.regions.length), foothold, 0)));
    while (region.mergedInto) region = region.mergedInto;
    return region;
  }

  private merge(a: Region, b: Region): void {
    if (a === b) return;
    const [small, large] = a.size < b.size ? [a, b] : [b, a];
    for (let next = small.frontier.peek(); next; next = small.frontier.peek()) {
      large.frontier.push(next, small.frontier.peekValue() ?? 0);
      small.frontier.pop();
    }
    for (const squeeze of small.squeezes.splice(0)) large.squeezes.push(squeeze);
    large.size += small.size;
    small.mergedInto = large;
  }
}

const isClosed = ({ frontier, squeezes }: Region) => frontier.length === 0 && squeezes.length === 0;
