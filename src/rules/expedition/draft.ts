import { bestUpgrade } from '../autopilot/outfit.ts';
import { lowest } from '../best.ts';
import { draw, nth } from '../dungeons/chance.ts';
import type { Hero, Item } from '../entities/entity.ts';
import type { Facts } from '../filters/facts.ts';
import { checkEquip, equip } from '../items/equipment.ts';
import { drawRarity, makeItem } from '../items/make-item.ts';
import { rollLoot } from '../loot/roll-loot.ts';
import { factsOf } from './company.ts';
import type { RoomRefusal } from './protocol.ts';
import type { Expedition, Member, RoomContext } from './room.ts';

export const SLOTS = 6;
/** One for each place where something is worn. */
export const PICKS = 3;
/** Of the floors' own tables, before any item that fits will do. */
const MOST_ROLLS = 40;

export const heroOf = ({ game }: Expedition, id: string): Hero | undefined => game.party.find((it) => it.id === id);

const stillPicking = (expedition: Expedition): Hero[] =>
  expedition.members.flatMap(({ id, picks }) => (picks > 0 && heroOf(expedition, id)) || []);

const onOffer = ({ slots }: Expedition): Item[] => slots.flatMap(({ item }) => item ?? []);

function rollFor(game: Facts, hero: Hero, tables: readonly string[], shown: readonly Item[]): Item | undefined {
  const isFit = (item: Item) => !checkEquip(game, hero, item);
  for (let rolls = 0; rolls < MOST_ROLLS; rolls++) {
    const { items } = rollLoot(game, [draw(game.state, tables)]);
    const fresh = items.find((item) => isFit(item) && shown.every(({ kind }) => kind !== item.kind));
    if (fresh) return fresh;
  }
  const kinds = Object.entries(game.content.items).flatMap(([kind, it]) => (it.slot && !it.unique ? kind : []));
  const fitting = kinds.map((kind) => makeItem(game, kind, drawRarity(game))).filter(isFit);
  return fitting.length > 0 ? draw(game.state, fitting) : undefined;
}

/** Each slot whose time has come gets something for whoever has the least to choose from. */
export function refillSlots({ venue, now }: RoomContext, expedition: Expedition): void {
  const { slots, seed, depths } = expedition;
  const game = factsOf(venue, expedition);
  const { loot } = venue.floors.planOf({ seed, depth: nth(depths, 0) }).theme;
  slots.forEach((slot, index) => {
    if (slot.item || slot.refillAt > now) return;
    const shown = onOffer(expedition);
    const hero = lowest(stillPicking(expedition), (it) => shown.filter((item) => !checkEquip(game, it, item)).length);
    const item = hero && rollFor(game, hero, loot, shown);
    slots[index] = item ? { item } : { refillAt: expedition.until };
  });
}

/** What nobody who is still picking could wear makes way for something else. */
function sweepSlots({ venue, room, now }: RoomContext, expedition: Expedition): void {
  const [game, heroes] = [factsOf(venue, expedition), stillPicking(expedition)];
  expedition.slots = expedition.slots.map((slot) =>
    slot.item && heroes.every((hero) => checkEquip(game, hero, slot.item))
      ? { refillAt: now + room.pace.refill }
      : slot,
  );
}

/** The item is put on at once, and whatever it replaces is gone. */
export function pick(context: RoomContext, expedition: Expedition, member: Member, slot: number): RoomRefusal | void {
  const { venue, room, now, tell } = context;
  const [game, hero, item] = [factsOf(venue, expedition), heroOf(expedition, member.id), expedition.slots[slot]?.item];
  if (member.picks === 0 || !hero) return 'no-picks';
  if (!item) return 'taken';
  const refusal = checkEquip(game, hero, item);
  if (refusal) return refusal;
  game.state.bag = [item];
  equip(game, hero, item);
  game.state.bag = [];
  member.picks -= 1;
  expedition.slots[slot] = { refillAt: now + room.pace.refill };
  tell({ type: 'picked', name: member.name, item });
  sweepSlots(context, expedition);
}

export function pass(context: RoomContext, expedition: Expedition, member: Member): RoomRefusal | void {
  if (member.picks === 0) return 'no-picks';
  member.picks = 0;
  sweepSlots(context, expedition);
}

/** Picks that are left at the end are made for their owners, so that nobody is the worse for having dropped. */
export function closeDraft(context: RoomContext, expedition: Expedition): void {
  const { content, state } = factsOf(context.venue, expedition);
  const atTheEnd = { ...context, now: Infinity, tell: () => {} };
  for (let round = 0; round < PICKS; round++) {
    for (const member of expedition.members) {
      const hero = heroOf(expedition, member.id);
      if (!hero || member.picks === 0) continue;
      refillSlots(atTheEnd, expedition);
      const best = bestUpgrade({ content, state: { ...state, party: [hero] } }, onOffer(expedition));
      const slot = expedition.slots.findIndex(({ item }) => item !== undefined && item === best?.item);
      if (slot >= 0) pick(atTheEnd, expedition, member, slot);
    }
  }
  expedition.slots = [];
}
