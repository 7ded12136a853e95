import { highest } from '../best.ts';
import type { RoomKind } from '../content/definitions/delve.ts';
import { FACINGS, STEP } from '../facing.ts';
import { pick, roll, type HasRandom } from '../random.ts';
import { add, boundsOf, manhattan, same, type Point } from '../vector.ts';
import { chanceFor, draw, nth, shuffled } from './chance.ts';
import type { Plan } from './plan.ts';

/** A room's place on a coarse grid. */
export interface Slot extends Point {
  kind: RoomKind;
  wing: number;
}

/** A corridor between two slots that are side by side. */
export interface Link {
  from: Slot;
  to: Slot;
  /** The wing whose key opens it, or the boss. Gates are drawn from the front, so such a link runs up or down. */
  lock?: number | 'boss';
}

/** A floor as a graph. Nothing but its gate joins a wing to the next, and a wing holds the key to that gate. */
export interface Chart {
  slots: Slot[];
  links: Link[];
}

/** How often, in a hundred, rooms of a wing that have come to lie side by side are joined as well. */
const LOOPS = 70;
const UP_AND_DOWN = [STEP.up, STEP.down];
const EVERY_WAY = FACINGS.map((way) => STEP[way]);

export function chartFloor(plan: Plan): Chart {
  const chance = chanceFor(plan, 'chart');
  const last = plan.wings.length - 1;
  // A wing may be grown into a corner, with no way out up or down. Another try is simpler than foreseeing that.
  for (;;) {
    const chart: Chart = { slots: [], links: [] };
    const isLaid = plan.wings.every((listed, wing) => {
      const prize: RoomKind = wing < last ? 'key' : plan.boss ? 'boss' : 'stairs';
      return layWing(chart, chance, wing, listed, prize);
    });
    const lair = chart.slots.filter(({ kind }) => kind === 'boss');
    if (isLaid && (!plan.boss || sprout(chart, chance, lair, last + 1, 'boss', 'stairs'))) return chart;
  }
}

/** Adds a slot beside one of some others, keeping the floor compact. */
function sprout(chart: Chart, chance: HasRandom, parents: Slot[], wing: number, lock?: Link['lock'], kind?: RoomKind) {
  const ways = parents
    .flatMap((from) => (lock === undefined ? EVERY_WAY : UP_AND_DOWN).map((step) => ({ from, at: add(from, step) })))
    .filter(({ at }) => !chart.slots.some((slot) => same(slot, at)));
  const way = pick(chance, ways, ({ at }) => {
    const [before, after] = [boundsOf(chart.slots), boundsOf([...chart.slots, at])];
    return after.width + after.height === before.width + before.height ? 12 : after.height > after.width ? 1 : 3;
  });
  if (!way) return undefined;
  const to: Slot = { ...way.at, wing, kind: kind ?? 'passage' };
  chart.slots.push(to);
  chart.links.push({ from: way.from, to, lock });
  return to;
}

/** Every floor begins with four rooms in a ring, so it has a loop whatever chance brings. */
function layRing({ slots, links }: Chart, chance: HasRandom): Slot {
  slots.push(...[0, 1, 3, 2].map((bits): Slot => ({ x: bits & 1, y: bits >> 1, wing: 0, kind: 'passage' })));
  links.push(...slots.map((from, index) => ({ from, to: nth(slots, index + 1) })));
  return draw(chance, slots);
}

function layWing(chart: Chart, chance: HasRandom, wing: number, listed: RoomKind[], prize: RoomKind): boolean {
  const { slots, links } = chart;
  const inWing = (index: number) => slots.filter((slot) => slot.wing === index);
  // The gate is not in its key's room, so that there is a way to find between them.
  const before = inWing(wing - 1).filter(({ kind }, _, all) => kind !== 'key' || all.length === 1);
  const entry = wing === 0 ? layRing(chart, chance) : sprout(chart, chance, before, wing, wing - 1);
  if (!entry) return false;
  while (inWing(wing).length < listed.length + (wing === 0 ? 2 : 1)) {
    if (!sprout(chart, chance, inWing(wing), wing)) return false;
  }
  for (const from of inWing(wing)) {
    for (const to of inWing(wing).filter((it) => manhattan(from, it) === 1 && it.x + it.y > from.x + from.y)) {
      if (!beside(chart, from).includes(to) && roll(chance, 1, 100) <= LOOPS) links.push({ from, to });
    }
  }
  furnish(chart, chance, entry, listed, prize);
  return true;
}

const beside = ({ links }: Chart, slot: Slot): Slot[] =>
  links.flatMap(({ from, to, lock }) => (lock !== undefined ? [] : from === slot ? to : to === slot ? from : []));

/** The prize lies furthest in, battles on the way to it, and treasure out of the way. */
function furnish(chart: Chart, chance: HasRandom, entry: Slot, listed: RoomKind[], prize: RoomKind): void {
  const ways = new Map([[entry, [entry]]]);
  for (const [slot, way] of ways) {
    for (const next of shuffled(chance, beside(chart, slot))) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  const free = new Set(ways.keys());
  const assign = (kind: RoomKind, worth: (slot: Slot) => number) => {
    const slot = highest(free, worth) ?? entry;
    free.delete(slot);
    return Object.assign(slot, { kind });
  };
  if (entry.wing === 0) assign('entrance', (slot) => Number(slot === entry));
  const way = ways.get(assign(prize, (slot) => ways.get(slot)?.length ?? 0)) ?? [];
  const traffic = (slot: Slot) => (way.includes(slot) ? 10 : 0) + beside(chart, slot).length;
  for (const kind of listed.filter((it) => it === 'battle')) assign(kind, traffic);
  for (const kind of listed.filter((it) => it === 'treasure')) assign(kind, (slot) => -traffic(slot));
  for (const kind of listed.filter((it) => it === 'rest')) assign(kind, traffic);
}
