import { crossingsOf } from '../../check/exits.ts';
import { Scout } from '../../check/scout.ts';
import { walksIn, type Walk } from '../../check/walks.ts';
import { landingOf } from '../../explore/travel.ts';
import type { Destination } from '../../state.ts';
import type { Point } from '../../vector.ts';
import { nearestFloor } from '../../world/find-start.ts';
import type { World } from '../../world/world.ts';
import { Undecided, type Budget } from '../bounds.ts';
import type { Bench } from '../learn/bench.ts';
import { Survey, type Zone } from './survey.ts';

/** Every zone that the party could come to if nothing were ever locked. */
export class Ground {
  readonly zones: Zone[] = [];
  /** By map id, in the order in which the party can first come to them. */
  readonly surveys = new Map<string, Survey>();
  readonly start: Zone;
  /** The steps over the edges of maps that a world joins. */
  readonly crossings: { from: Zone; to: Zone }[] = [];
  private readonly landings = new Map<Zone, Zone>();
  private readonly walks: Walk[];

  constructor(
    private readonly bench: Bench,
    private readonly budget: Budget,
  ) {
    this.walks = walksIn(bench.source.draft.ink);
    this.start = this.landing({ ...bench.content.game.start, map: bench.start.state.map });
    for (let known = 0; known < this.zones.length;) {
      const found = this.zones.slice(known);
      known = this.zones.length;
      for (const { door } of found.flatMap(({ under }) => under)) if (door) this.landing(door);
      for (const map of new Set(found.map((zone) => zone.map))) this.goOnFrom(this.surveyOf(map), found);
    }
  }

  /** A party that arrives in a door must step out of it before it works, so that is a zone of its own. */
  landing(to: Destination): Zone {
    const survey = this.surveyOf(to.map);
    const zone = survey.arriveAt(landingOf(survey.world, to).position);
    if (!zone) throw new Undecided(`there is no floor where the party arrives in ${survey.world.map.path}`);
    if (!zone.under.some(({ door }) => door)) return zone;
    const under = zone.under.filter(({ door }) => !door);
    const landing = this.landings.get(zone) ?? { ...zone, number: this.zones.length, under };
    this.landings.set(zone, (this.zones[landing.number] = landing));
    return landing;
  }

  /** The zones of some numbers, and those in which a party stands there when it has just arrived. */
  withLandings(numbers: number[]): number[] {
    const landed = [...this.landings].filter(([zone]) => numbers.includes(zone.number));
    return [...numbers, ...landed.map(([, landing]) => landing.number)];
  }

  isLeader = (who: string): boolean => who === 'leader' || who === this.bench.start.state.party[0].id;

  /** The spots of a map to which a cutscene may send someone. */
  spotsFor({ layout }: World, isCalled: (who: string) => boolean): string[] {
    const walks = this.walks.filter(({ who }) => who === undefined || isCalled(who));
    const spots = [...layout.spots.keys(), ...layout.spawns.keys()];
    return spots.filter((name) => walks.some(({ spot = name }) => spot === name));
  }

  surveyOf(map: string): Survey {
    const { content, context } = this.bench;
    const { worlds } = context;
    const survey =
      this.surveys.get(map) ??
      new Survey(new Scout(worlds.get(map), content, worlds, this.walks), worlds.get(map), this.zones, this.budget);
    this.surveys.set(map, survey);
    return survey;
  }

  private goOnFrom(survey: Survey, found: Zone[]): void {
    for (const spot of this.spotsFor(survey.world, this.isLeader)) {
      const place = floorAtSpot(survey.world, spot);
      if (place) survey.arriveAt(place);
    }
    for (const { stand, to } of crossingsOf(survey.scout, this.bench.context.worlds)) {
      const from = survey.zoneAt(stand);
      const beyond = from && found.includes(from) && this.landing(to);
      if (beyond && !this.crossings.some((it) => it.from === from && it.to === beyond))
        this.crossings.push({ from, to: beyond });
    }
  }
}

export function floorAtSpot({ layout, terrain }: World, spot: string): Point | undefined {
  const place = layout.spots.get(spot) ?? layout.spawns.get(spot)?.position;
  return place && nearestFloor(terrain, place);
}
