import type { Command } from '../../rules/commands.ts';
import type { Entity, Hero, Item } from '../../rules/entities/entity.ts';
import { definitionOf, heldItems } from '../../rules/filters/subjects.ts';
import { checkEquip, checkSocket, wornIn } from '../../rules/items/equipment.ts';
import { checkUse } from '../../rules/items/use-item.ts';
import type { Desk, Entry } from '../ledger/desk.ts';

/** An entry that gives an order, and shows beforehand what that would do to a hero. */
function action(desk: Desk, label: string, command: Command, shown: Item, hero: Hero | undefined, done: string): Entry {
  return {
    label,
    note: hero?.hero.name,
    detail: () => ({ ...desk.words.item(shown), changes: hero && desk.compare(command, hero) }),
    press: () => desk.order(command, done),
  };
}

const wearerOf = ({ game }: Desk, item: Entity) =>
  game.state.party.find(({ contents = [] }) => contents.some((it) => it === item));

export function equipEntry(desk: Desk, hero: Hero, item: Item): Entry {
  const { game, words } = desk;
  const names = { name: hero.hero.name, item: words.label(item).label };
  const refusal = checkEquip(game, hero, item);
  const entry = action(
    desk,
    words.say('action.equip', names),
    { type: 'equip', hero: hero.id, item: item.id },
    item,
    hero,
    words.say('action.equip.done', names),
  );
  const old = wornIn(game, hero, definitionOf(game.content, item).slot);
  const swap = old ? [{ text: words.say('action.equip.replaces', { item: words.label(old).label }) }] : [];
  const warning = refusal ? [{ text: words.say(`refusal.${refusal}`), tone: 'bad' as const }] : [];
  const detail = () => {
    const usual = entry.detail();
    return { ...usual, lines: [...warning, ...(usual.lines ?? []), ...swap] };
  };
  return { ...entry, note: undefined, dim: refusal !== undefined, detail };
}

function unsocketEntries(desk: Desk, item: Item): Entry[] {
  const gem = item.contents?.at(-1);
  if (!gem) return [];
  const { say } = desk.words;
  const names = { item: desk.words.label(gem).label };
  return [
    action(
      desk,
      say('action.unsocket', names),
      { type: 'unsocket', item: item.id },
      item,
      wearerOf(desk, item),
      say('action.stowed', names),
    ),
  ];
}

export function wornEntries(desk: Desk, hero: Hero, item: Item): Entry[] {
  const { say } = desk.words;
  const names = { item: desk.words.label(item).label };
  return [
    action(desk, say('action.unequip'), { type: 'unequip', item: item.id }, item, hero, say('action.stowed', names)),
    ...unsocketEntries(desk, item),
  ];
}

/** All that can be done with an item in the bag. Only the targets that suit it are offered. */
export function bagEntries(desk: Desk, item: Item): Entry[] {
  const { game, words } = desk;
  const { say } = words;
  const { party } = game.state;
  const what = words.label(item).label;
  const onItem = (verb: 'socket' | 'coat', target: Item, command: Command): Entry => {
    const names = { what, item: words.label(target).label };
    const entry = action(
      desk,
      say(`action.${verb}`, names),
      command,
      target,
      wearerOf(desk, target),
      say(`action.${verb}.done`, names),
    );
    return { ...entry, icon: words.label(target).icon };
  };
  const give = (hero: Hero): Entry => {
    const names = { what, name: hero.hero.name };
    const command: Command = { type: 'use-item', item: item.id, target: hero.id };
    return {
      ...action(desk, say('action.give', names), command, item, hero, say('action.give.done', names)),
      note: undefined,
    };
  };
  const held = heldItems(game.state).toReversed();
  return [
    ...(definitionOf(game.content, item).slot
      ? party.map((hero) => equipEntry(desk, hero, item)).sort((a, b) => Number(a.dim) - Number(b.dim))
      : []),
    ...held
      .filter((it) => !checkSocket(game, item, it))
      .map((it) => onItem('socket', it, { type: 'socket', gem: item.id, item: it.id })),
    ...held
      .filter((it) => !checkUse(game, item, it))
      .map((it) => onItem('coat', it, { type: 'use-item', item: item.id, target: it.id })),
    ...party.filter((hero) => !checkUse(game, item, hero)).map(give),
    ...unsocketEntries(desk, item),
  ];
}
