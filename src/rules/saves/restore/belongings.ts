import { emptyInto, keptAside, putAside, refill, takeBack, type ItemAside } from '../../aside.ts';
import { reconcileParty } from '../../explore/reconcile.ts';
import type { Item } from '../../entities/entity.ts';
import { definitionOf, heldItems } from '../../filters/subjects.ts';
import { contentsOf, remove } from '../../items/bag.ts';
import { checkSocket, wornIn } from '../../items/equipment.ts';
import { stockOf } from '../../items/trade.ts';
import { own } from '../../own.ts';
import type { GameState } from '../../state.ts';
import { mentionsIn, nameIn, TABLES } from '../names.ts';
import type { Loading } from './loading.ts';

/** The party and its things. Items go aside before their wearers do, and come back after them. */
export function restoreBelongings(loading: Loading): void {
  const { content, state } = loading;
  const { activity } = state;
  reportDefinitions(loading);
  for (const { id, contents = [] } of state.party) sift(loading, contents, { holder: id });
  sift(loading, state.bag, {});
  if (activity.kind === 'fighting') sift(loading, activity.spoils?.items ?? [], {});
  for (const { id, contents = [] } of state.shops) sift(loading, contents, { shop: id });
  restoreParty(loading);
  // Last out, first in, so that each finds its old place.
  const back = takeBack(state, 'items', ({ item }) => Object.hasOwn(content.items, item.kind)).toReversed();
  for (const entry of back) {
    refill(entry.item, entry.held, looseIn(state, entry.shop));
    homeFor(loading, entry).splice(entry.at, 0, entry.item);
  }
}

/** What is had of an affix, a skill, a quest, a shop or a foe stays where it is, since the rules pass it over. */
function reportDefinitions({ content, state, save, report }: Loading): void {
  const mentions = mentionsIn(state);
  for (const what of TABLES) {
    for (const id of new Set(mentions[what])) {
      const [then, now] = [own(own(save.names, what) ?? {}, id), nameIn(content, what, id)];
      if (then !== undefined && now === undefined) report({ kind: 'kept-aside', what, name: then });
      if (then === undefined && now !== undefined) report({ kind: 'brought-back', what, name: now });
    }
  }
}

export function restoreParty(loading: Loading): void {
  const { state, report } = loading;
  const [before, away] = [state.party, keptAside(state, 'heroes')];
  reconcileParty(loading);
  const isAmong = (those: readonly { id: string }[], id: string) => those.some((it) => it.id === id);
  for (const { id, hero } of before) {
    if (!isAmong(state.party, id)) report({ kind: 'kept-aside', what: 'hero', name: hero.name });
  }
  for (const { id, hero } of state.party.filter((it) => !isAmong(before, it.id))) {
    const { name } = hero;
    report(isAmong(away, id) ? { kind: 'brought-back', what: 'hero', name } : { kind: 'joined', name });
  }
}

const looseIn = (state: GameState, shop?: string) => (shop === undefined ? state.bag : stockOf(state, shop));

function sift(loading: Loading, items: Item[], from: Pick<ItemAside, 'holder' | 'shop'>): void {
  const { content, state } = loading;
  for (const item of items.slice()) {
    sift(loading, item.contents ?? [], { ...from, holder: item.id });
    if (Object.hasOwn(content.items, item.kind)) continue;
    const at = items.indexOf(item);
    remove(items, item);
    putAside(state, 'items', { id: item.id, item, held: emptyInto(looseIn(state, from.shop), item), at, ...from });
  }
}

/** Where it was, if that place is still free and still its owner's. */
function homeFor(loading: Loading, { item, holder, shop }: ItemAside): Item[] {
  const { content, state } = loading;
  const { slot } = definitionOf(content, item);
  const wearer = state.party.find(({ id }) => id === holder);
  if (wearer && slot && !wornIn(loading, wearer, slot)) return contentsOf(wearer);
  const setting = (shop === undefined ? heldItems(state) : stockOf(state, shop)).find(({ id }) => id === holder);
  return setting && !checkSocket(loading, item, setting) ? contentsOf(setting) : looseIn(state, shop);
}
